// The commands `baseline accept` and `baseline prune`.
import type { BaselineEntry } from '../../baseline/entry';
import type { StoredBaseline } from '../../baseline/format';
import { LATEST_RULESET } from '../../baseline/rulesets/lookup';
import type { Origin } from '../../baseline/trace';
import { accept, type Acceptance, prune, type Update } from '../../baseline/update';
import { UserError } from '../../messages/user-error';
import { hasExpired } from '../../source/dates';
import { isWithin } from '../../workspace/paths';
import { analyse } from '../analysis/analyse';
import type { Analysis } from '../analysis/analysis';
import { openRun } from '../engine';
import { failsForNoFiles } from '../exit-codes';
import type { Host } from '../host';
import type { LintOptions } from '../options';
import type { FileResult } from '../result';
import { toResult } from '../results/to-result';
import type { LintRun } from '../run';
import { type BaselineFile, checkPresence, readBaselineFile, saveBaseline } from './baseline-file';
import { compareUnderRuleset, type RulesetComparison } from './ruleset-comparison';
import { coversWholeProject } from './tracing';

export interface UpkeepRequest {
  /** Works out the changes, and writes nothing. */
  readonly isDryRun?: boolean | undefined;
}

/** What `accept` or `prune` has done. Paths are from the working directory. */
export interface Upkeep {
  readonly file: string;
  /** The entries that were added or removed. */
  readonly changes: readonly BaselineEntry[];
  /** The moves and inheriting copies whose entries were written under their new paths. */
  readonly origins: readonly Origin[];
  readonly wasConflicted: boolean;
  /** Entries that are still stale. */
  readonly stale: number;
  /** There was nothing to lint, and the options do not allow that. */
  readonly lacksFiles: boolean;
  readonly warnings: readonly string[];
}

function forDisplay({ project }: LintRun, entries: readonly BaselineEntry[]): BaselineEntry[] {
  return entries.map((entry) => ({ ...entry, file: project.toDisplayPath(entry.file) }));
}

async function examine(
  run: LintRun,
  stored: StoredBaseline,
): Promise<{ analysis: Analysis; comparison: RulesetComparison }> {
  const { workspace } = run;
  const { baseline } = stored;
  // The user may name a deleted file, in order to prune its entries.
  const isOnlyInBaseline = (path: string): boolean =>
    workspace.kindOf(path) === 'missing' && [...baseline.keys()].some((file) => isWithin(path, file));
  const analysis = await analyse(run, { workspace, paths: run.paths.filter((path) => !isOnlyInBaseline(path)) });
  const [failure] = analysis.failures;
  if (failure) {
    const where = run.project.toDisplayPath(failure.path);
    throw new UserError(`${failure.rule} failed on ${where}, so the baseline is left as it is: ${failure.cause}`);
  }
  return { analysis, comparison: await compareUnderRuleset(run, stored, analysis) };
}

function toUpkeep(
  run: LintRun,
  file: BaselineFile,
  { changes, origins }: Update,
  analysis: Analysis,
  stale: number,
): Upkeep {
  const shown = (path: string): string => run.project.toDisplayPath(path);
  return {
    file: file.shownAs,
    changes: forDisplay(run, changes),
    origins: origins.map((origin) => ({ ...origin, path: shown(origin.path), from: shown(origin.from) })),
    wasConflicted: file.conflictLine !== undefined,
    stale,
    lacksFiles: failsForNoFiles(analysis.files.length, run.options),
    warnings: [...run.warnings],
  };
}

/** Whether the run leaves out some of the project's files, rules or builds. */
function isNarrowed(run: LintRun): boolean {
  const { select, targets, services, profiles, files } = run.options;
  const picksByName = [select, targets, services, profiles, files].some((names) => names?.length);
  return picksByName || !coversWholeProject(run);
}

/** After a narrowed `accept`, a later ruleset would make the pending findings of the rest of the project fail. */
async function leavesPending({ host, options, project }: LintRun, stored: StoredBaseline): Promise<boolean> {
  const everything = { select: [], targets: [], services: [], profiles: [], files: [], stdin: undefined };
  const whole = await openRun(host, { ...options, ...everything, paths: [project.toDisplayPath('.')] });
  const { pending, outdated } = (await examine(whole, stored)).comparison;
  return pending.size + outdated.size > 0;
}

export interface AcceptRequest extends UpkeepRequest, Pick<Acceptance, 'reason' | 'until'> {}

export interface Accepted extends Upkeep {
  /** The added findings as a lint reports them. One of them may stand for several entries. */
  readonly report: readonly FileResult[];
  /** The ruleset that the header named before, and the one that it names now. */
  readonly rulesets: { readonly before: number; readonly after: number };
}

/** The files with the findings that `accept` adds, as a lint would report them. */
function reportOfAdded(run: LintRun, analysis: Analysis, { matches }: RulesetComparison): readonly FileResult[] {
  const baselined = new Set(
    [...matches].flatMap(([finding, { until }]) => (hasExpired(until, run.today) ? [] : [finding])),
  );
  return toResult(run, analysis, { baselined, preexisting: new Set(), pending: new Set(), stale: [], origins: [] }, 0)
    .files;
}

/** Adds the present findings to the baseline, and moves it on to the latest ruleset. With no file to lint, it creates none. */
export async function acceptFindings(
  host: Host,
  options: LintOptions,
  { reason, until, isDryRun }: AcceptRequest,
): Promise<Accepted> {
  const run = await openRun(host, options);
  if (run.stdinPath !== undefined && options.stdinFilename === undefined)
    throw new UserError('A baseline entry needs a path. Give stdin one with --stdin-filename.');
  if (hasExpired(until, run.today)) throw new UserError('--until is in the past, so it would accept nothing.');
  const file = readBaselineFile(run);
  const { analysis, comparison } = await examine(run, file);
  const findings = analysis.files.flatMap((linted) => linted.findings);
  const dropped = isNarrowed(run) ? undefined : comparison.outdated;
  const update = accept(file.baseline, findings, comparison, { reason, until, today: run.today, dropped });
  const { baseline } = update;
  const keepsRuleset =
    file.ruleset >= LATEST_RULESET || (isNarrowed(run) && (await leavesPending(run, { ...file, baseline })));
  const ruleset = keepsRuleset ? file.ruleset : LATEST_RULESET;
  if (!isDryRun && (file.exists || analysis.files.length > 0)) saveBaseline(run, file, { baseline, ruleset });
  return {
    ...toUpkeep(run, file, update, analysis, comparison.stale.size),
    report: reportOfAdded(run, analysis, comparison),
    rulesets: { before: file.ruleset, after: ruleset },
  };
}

/** Removes the stale entries of the files and rules that run. */
export async function pruneBaseline(
  host: Host,
  options: LintOptions,
  { isDryRun }: UpkeepRequest = {},
): Promise<Upkeep> {
  const run = await openRun(host, options);
  const file = readBaselineFile(run);
  checkPresence(run, file);
  const { analysis, comparison } = await examine(run, file);
  const update = prune(file.baseline, comparison);
  if (file.exists && !isDryRun) saveBaseline(run, file, { ...file, baseline: update.baseline });
  return toUpkeep(run, file, update, analysis, 0);
}
