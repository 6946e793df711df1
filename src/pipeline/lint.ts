import { analyse } from './analysis/analyse';
import type { Analysis } from './analysis/analysis';
import { fixInPasses, type Verdict } from './fixing/fix-passes';
import { writeFixes } from './fixing/write-fixes';
import type { Host } from './host';
import { openKnownFindings } from './known/known-findings';
import type { LintOptions } from './options';
import type { LintResult } from './result';
import { toResult } from './results/to-result';
import { openRun, type Run } from './run';

export interface Linting {
  readonly run: Run;
  readonly verdict: Verdict;
  /** Tells the new findings from the known ones, also in a later state of the files. */
  readonly judge: (analysis: Analysis) => Promise<Verdict>;
}

/** Lints the files as they are. */
export async function startLinting(host: Host, options: LintOptions): Promise<Linting> {
  const run = await openRun(host, options);
  const knownIn = await openKnownFindings(run);
  const judge = async (analysis: Analysis): Promise<Verdict> => ({ analysis, known: await knownIn(analysis) });
  return { run, judge, verdict: await judge(await analyse(run, { workspace: run.workspace })) };
}

/** Lints files, folders and globs. Rejects with a `UserError` for misuse, or a bad config or baseline. */
export async function lintOnce(host: Host, options: LintOptions): Promise<LintResult> {
  const { run, verdict, judge } = await startLinting(host, options);
  if (options.fix === undefined) return toResult(run, verdict.analysis, verdict.known, 0);
  const { analysis, known, changes, fixed } = await fixInPasses(run, verdict, { safety: options.fix, judge });
  writeFixes(run, changes);
  return toResult(run, analysis, known, fixed);
}
