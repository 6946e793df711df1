import type { BaselineEntry } from '../../baseline/entry';
import type { Settings } from '../../config/settings';
import { isGlob, parseGlob } from '../../discovery/glob';
import { kindByEnding } from '../../discovery/names';
import { pathMatcher } from '../../discovery/path-matcher';
import { matchesWhole } from '../../discovery/wildcards';
import type { RuleId } from '../../rules/metadata';
import { invalidHcl, invalidJson, invalidYaml, limitExceeded, unreadableFile } from '../../rules/syntax/files';
import { ancestorsOf } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import type { Analysis, LintedFile } from '../analysis/analysis';
import { ignoresBuildFiles } from '../plan/flag-build';
import type { LintRun } from '../run';

// Says which baseline entries a run has checked. An entry is stale only if the run would have reported its finding, so
// a run on some files, rules or builds leaves the other entries alone.

/** With one of these findings, no other rule has looked at the file. */
const WHOLE_FILE_FAULTS = new Set(
  [invalidHcl, invalidJson, invalidYaml, limitExceeded, unreadableFile].map(({ id }) => id),
);

/** Tells whether the run's paths and `--exclude` take in a file, whether or not it exists. */
export function pathScope({ paths, options, cwd }: LintRun): (path: string) => boolean {
  const named = new Set(paths);
  const globs = paths.filter(isGlob).map((glob) => parseGlob(glob, 'user'));
  const isExcluded = pathMatcher(options.exclude ?? [], cwd);
  const isNamed = (path: string): boolean => named.has(path) || globs.some((glob) => matchesWhole(glob, path));
  return (path) => [path, ...ancestorsOf(path)].some(isNamed) && !isExcluded(path);
}

/** A Dockerfile is known by its real path. So it is also gone if only a link, or a name in another case, leads there. */
export function isGone(workspace: Workspace, path: string): boolean {
  if (workspace.kindOf(path) === 'missing') return true;
  return kindByEnding(path) === 'dockerfile' && workspace.realPath(path) !== path;
}

export function ruleRan({ rules, ignored, twinsOf }: Settings, rule: string): boolean {
  const id = rule as RuleId;
  return rules.has(id) && !twinsOf(id).some((twin) => ignored.has(twin.id));
}

/** For the entries of a file that was linted. */
export function checkedIn(file: LintedFile, { failures }: Analysis): (entry: BaselineEntry) => boolean {
  const needsAnswers = (rule: string): boolean => file.settings.rules.get(rule as RuleId)?.rule.online === 'findings';
  const isIncomplete =
    file.isPartial || file.hasAllAnswers === false || file.findings.some(({ rule }) => WHOLE_FILE_FAULTS.has(rule.id));
  return ({ rule }) =>
    !isIncomplete &&
    ruleRan(file.settings, rule) &&
    (file.hasAllAnswers === true || !needsAnswers(rule)) &&
    !failures.some((failure) => failure.rule === rule);
}

/** For the entries of a deleted file. Unless flags narrow the run, all count, also those of rules that are off. */
export async function checkedWhenGone(
  { options, configuration }: LintRun,
  path: string,
): Promise<(entry: BaselineEntry) => boolean> {
  const { select, ignore, targets, services, profiles, files } = options;
  const settings = await configuration.settingsFor(path);
  const leavesOutBuilds = [targets, services, profiles, files].some((names) => names?.length);
  const leavesOutRules = [select, ignore].some((names) => names?.length);
  const skipsKind = ignoresBuildFiles(options) && kindByEnding(path) !== 'dockerfile';
  return ({ rule }) => !leavesOutBuilds && !skipsKind && (!leavesOutRules || ruleRan(settings, rule));
}
