// Connects `traceFindings` to a run, for both the baseline and `--since`.
import type { PastFinding } from '../../baseline/match';
import type { RuleKey } from '../../baseline/profiles';
import { type Trace, traceFindings, type TraceRequest } from '../../baseline/trace';
import type { RuleId } from '../../rules/metadata';
import { cached, memoize } from '../../source/memoize';
import { loadSource } from '../../workspace/load-source';
import { analyse } from '../analysis/analyse';
import type { LintedFile } from '../analysis/analysis';
import { type LintRun, withoutProgress } from '../run';
import { isGone, ruleRan } from './baseline-scope';

const wholeProject = memoize((run: LintRun) =>
  analyse(withoutProgress(run), { workspace: run.workspace, paths: ['.'] }),
);

export function coversWholeProject({ paths }: LintRun): boolean {
  return paths.includes('.');
}

/** Where a file went must not depend on the run's paths: its new place, or a copy of it, may lie beyond them. */
export async function withRestOfProject(run: LintRun, files: readonly LintedFile[]): Promise<LintedFile[]> {
  const own = new Map(files.map((file) => [file.source.path, file]));
  const all = new Map((await wholeProject(run)).files.map((file) => [file.source.path, file]));
  return [...new Map([...all, ...own]).values()];
}

function ruleKeyIn({ configuration }: LintRun, files: readonly LintedFile[]): RuleKey {
  const allSettings = [...new Set(files.map(({ settings }) => settings))];
  const keys = new Map<string, string | undefined>();
  return (rule) =>
    cached(keys, rule, () => {
      const ids = [rule, ...configuration.index.twinsOf(rule as RuleId).map(({ id }) => id)].sort();
      return allSettings.some((settings) => ids.some((id) => ruleRan(settings, id))) ? ids[0] : undefined;
    });
}

export function traceIn<Past extends PastFinding>(
  run: LintRun,
  files: readonly LintedFile[],
  history: Pick<TraceRequest<Past>, 'past' | 'oldPaths' | 'match'>,
): Trace<Past> {
  const { workspace, configuration } = run;
  const linted = new Set(files.map(({ source }) => source.path));
  return traceFindings({
    ...history,
    files,
    isGone: (path) => !linted.has(path) && isGone(workspace, path),
    sourceOf(path) {
      const loaded = loadSource(workspace, path);
      return loaded.kind === 'text' ? loaded.file : undefined;
    },
    ruleKey: ruleKeyIn(run, files),
    copiesInherit: configuration.copies === 'inherit',
  });
}
