// The commands `baseline accept`, `baseline prune` and `baseline list`.
import { type Baseline, entriesOf, type BaselineEntry } from '../../baseline/entry';
import type { Origin } from '../../baseline/trace';
import { accept, type Acceptance, type Comparison, prune, type Update } from '../../baseline/update';
import { UserError } from '../../messages/user-error';
import { hasExpired } from '../../source/dates';
import { isWithin } from '../../workspace/paths';
import { analyse } from '../analysis/analyse';
import type { Analysis } from '../analysis/analysis';
import { openRun } from '../engine';
import { failsForNoFiles } from '../exit-codes';
import type { Host } from '../host';
import type { LintOptions } from '../options';
import type { LintRun } from '../run';
import { compareWithBaseline } from './baseline-comparison';
import { type BaselineFile, checkPresence, loadBaseline, readBaselineFile, saveBaseline } from './baseline-file';
import { pathScope } from './baseline-scope';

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

async function examine(run: LintRun, baseline: Baseline): Promise<{ analysis: Analysis; comparison: Comparison }> {
  const { workspace } = run;
  // The user may name a deleted file, in order to prune its entries.
  const isOnlyInBaseline = (path: string): boolean =>
    workspace.kindOf(path) === 'missing' && [...baseline.keys()].some((file) => isWithin(path, file));
  const analysis = await analyse(run, { workspace, paths: run.paths.filter((path) => !isOnlyInBaseline(path)) });
  const [failure] = analysis.failures;
  if (failure) {
    const where = run.project.toDisplayPath(failure.path);
    throw new UserError(`${failure.rule} failed on ${where}, so the baseline is left as it is: ${failure.cause}`);
  }
  return { analysis, comparison: await compareWithBaseline(run, baseline, analysis) };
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

/** Adds the present findings to the baseline. With no file to lint, it creates none. */
export async function acceptFindings(
  host: Host,
  options: LintOptions,
  notes: Omit<Acceptance, 'today'>,
): Promise<Upkeep> {
  const run = await openRun(host, options);
  if (run.stdinPath !== undefined && options.stdinFilename === undefined)
    throw new UserError('A baseline entry needs a path. Give stdin one with --stdin-filename.');
  if (hasExpired(notes.until, run.today)) throw new UserError('--until is in the past, so it would accept nothing.');
  const file = readBaselineFile(run);
  const { analysis, comparison } = await examine(run, file.baseline);
  const findings = analysis.files.flatMap((linted) => linted.findings);
  const update = accept(file.baseline, findings, comparison, { ...notes, today: run.today });
  if (file.exists || analysis.files.length > 0) saveBaseline(run, file, update.baseline);
  return toUpkeep(run, file, update, analysis, comparison.stale.size);
}

/** Removes the stale entries of the files and rules that run. */
export async function pruneBaseline(host: Host, options: LintOptions): Promise<Upkeep> {
  const run = await openRun(host, options);
  const file = readBaselineFile(run);
  checkPresence(run, file);
  const { analysis, comparison } = await examine(run, file.baseline);
  const update = prune(file.baseline, comparison);
  if (file.exists) saveBaseline(run, file, update.baseline);
  return toUpkeep(run, file, update, analysis, 0);
}

export interface ListedEntry extends BaselineEntry {
  readonly isExpired: boolean;
}

/** The entries under the paths, of the rules that `select` and `ignore` leave. Nothing is linted. */
export async function listBaseline(host: Host, options: LintOptions): Promise<ListedEntry[]> {
  const run = await openRun(host, options);
  const isInScope = pathScope(run);
  const idsOf = (names: readonly string[] = []): Set<string> =>
    new Set(names.flatMap((name) => [name, ...(run.configuration.index.resolve(name) ?? [])]));
  const [selected, ignored] = [idsOf(options.select), idsOf(options.ignore)];
  const entries = entriesOf(new Map([...loadBaseline(run)].filter(([path]) => isInScope(path)))).filter(
    ({ rule }) => (selected.size === 0 || selected.has(rule)) && !ignored.has(rule),
  );
  return forDisplay(run, entries).map((entry) => ({ ...entry, isExpired: hasExpired(entry.until, run.today) }));
}
