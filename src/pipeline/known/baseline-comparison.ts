// Compares a baseline with the findings of a run: which findings it accepts, and which of its entries are stale.
import type { Baseline, BaselineEntry } from '../../baseline/entry';
import { matchFindings, oldestFirst, type PresentFile } from '../../baseline/match';
import { hasLeft } from '../../baseline/profiles';
import type { Trace } from '../../baseline/trace';
import { type Comparison, newPathsIn } from '../../baseline/update';
import { findBuildFiles } from '../../discovery/build-files';
import type { Finding } from '../../rules/finding';
import { groupBy } from '../../source/group-by';
import type { Analysis, LintedFile } from '../analysis/analysis';
import { ignoresBuildFiles } from '../plan/flag-build';
import type { LintRun } from '../run';
import { checkedIn, checkedWhenGone, isGone, pathScope } from './baseline-scope';
import { coversWholeProject, traceIn, withRestOfProject } from './tracing';

/** Whether a file beyond the run's paths could be where some entries have gone, or where some findings come from. */
function dependsOnOtherFiles(
  baseline: Baseline,
  files: readonly LintedFile[],
  { matches, origins }: Trace<BaselineEntry>,
): boolean {
  const used = new Set(matches.values());
  return (
    origins.some(({ kind }) => kind === 'moved-file' || kind === 'moved-stage') ||
    files.some(({ source }) => baseline.get(source.path)?.some((entry) => !used.has(entry) && hasLeft(entry, source)))
  );
}

/** A run that ignores the project's Bake and Compose files misses what only their builds show. */
async function missesBuilds({ options, workspace, project }: LintRun, { files }: Analysis): Promise<boolean> {
  if (options.files?.length) return true;
  if (!ignoresBuildFiles(options)) return false;
  const near = files.map(({ source }) => source.path);
  return (await findBuildFiles(workspace, project, near, options.exclude ?? [], 'disk')).length > 0;
}

/** `gone` are the files of the baseline that lie within the run's paths, and no longer exist. */
async function staleEntries(
  run: LintRun,
  baseline: Baseline,
  analysis: Analysis,
  { matches, origins, gone }: Trace<BaselineEntry> & { readonly gone: readonly string[] },
): Promise<Map<BaselineEntry, number>> {
  const uses = groupBy(matches.values(), (entry) => entry);
  const stale = new Map<BaselineEntry, number>();
  const addUnused = (path: string, wasChecked: (entry: BaselineEntry) => boolean): void => {
    for (const entry of baseline.get(path) ?? []) {
      const unused = entry.count - (uses.get(entry)?.length ?? 0);
      if (unused > 0 && wasChecked(entry)) stale.set(entry, unused);
    }
  };
  const newPaths = newPathsIn(origins);
  const oldPaths = new Map([...newPaths].map(([from, to]) => [to, from]));
  for (const file of analysis.files)
    addUnused(oldPaths.get(file.source.path) ?? file.source.path, checkedIn(file, analysis));
  if (stale.size > 0 && (await missesBuilds(run, analysis))) stale.clear();
  for (const path of gone) if (!newPaths.has(path)) addUnused(path, await checkedWhenGone(run, path));
  return stale;
}

/** `older` are findings that are known to be old. Of several equal findings, they are the accepted ones. */
export async function compareWithBaseline(
  run: LintRun,
  baseline: Baseline,
  analysis: Analysis,
  older: ReadonlySet<Finding> = new Set(),
): Promise<Comparison> {
  const match = (entries: readonly BaselineEntry[], { findings, stages }: PresentFile): Map<Finding, BaselineEntry> => {
    const olderFirst = (left: Finding, right: Finding): number => Number(older.has(right)) - Number(older.has(left));
    return matchFindings(entries, { findings: oldestFirst(entries, findings).sort(olderFirst), stages });
  };
  const { files } = analysis;
  const linted = new Set(files.map(({ source }) => source.path));
  const isInScope = pathScope(run);
  const gone = [...baseline.keys()].filter(
    (path) => !linted.has(path) && isInScope(path) && isGone(run.workspace, path),
  );

  let trace = traceIn(run, files, { past: baseline, match });
  if (!coversWholeProject(run) && (gone.length > 0 || dependsOnOtherFiles(baseline, files, trace)))
    trace = traceIn(run, await withRestOfProject(run, files), { past: baseline, match });
  return {
    matches: new Map([...trace.matches].filter(([{ file }]) => linted.has(file.path))),
    origins: trace.origins.filter(({ path }) => linted.has(path)),
    stale: await staleEntries(run, baseline, analysis, { ...trace, gone }),
  };
}
