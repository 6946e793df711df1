import { analyse } from './analysis/analyse';
import type { Analysis } from './analysis/analysis';
import { type KnownFindings, openKnownFindings } from './known/known-findings';
import type { LintRun } from './run';

/** What the rules say of one state of the project, and which of it the team has seen before. */
export interface Examination {
  readonly analysis: Analysis;
  readonly known: KnownFindings;
}

/** Opens the baseline and the revision of `since`, and gives a function that lints the files as they are by then. */
export async function examinerFor(run: LintRun): Promise<() => Promise<Examination>> {
  const knownIn = await openKnownFindings(run);
  return async () => {
    const analysis = await analyse(run, { workspace: run.workspace });
    return { analysis, known: await knownIn(analysis) };
  };
}

export async function examine(run: LintRun): Promise<Examination> {
  return (await examinerFor(run))();
}
