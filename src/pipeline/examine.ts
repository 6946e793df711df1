import { analyse } from './analysis/analyse';
import type { Analysis } from './analysis/analysis';
import { type KnownFindings, openKnownFindings } from './known/known-findings';
import type { Run } from './run';

/** What the rules say of one state of the project, and which of it the team has seen before. */
export interface Examination {
  readonly analysis: Analysis;
  readonly known: KnownFindings;
}

/** Opens the baseline and the revision of `since`, and gives a function that lints the files as they are by then. */
export async function examinerFor(run: Run): Promise<() => Promise<Examination>> {
  const knownIn = await openKnownFindings(run);
  return async () => {
    const analysis = await analyse(run, { workspace: run.workspace });
    return { analysis, known: await knownIn(analysis) };
  };
}

export async function examine(run: Run): Promise<Examination> {
  return (await examinerFor(run))();
}
