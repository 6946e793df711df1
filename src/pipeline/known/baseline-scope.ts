import type { Entry } from '../../baseline/entry';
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
import type { Run } from '../run';

// What a run can say about the baseline: an entry is stale only if its finding would have been seen.

/** With one of these findings, no other rule has looked at the file. */
const STOPPERS = new Set([invalidHcl, invalidJson, invalidYaml, limitExceeded, unreadableFile].map(({ id }) => id));

/** Tells whether the run's paths and `--exclude` take in a file, whether or not it exists. */
export function pathScope({ paths, options, cwd }: Run): (path: string) => boolean {
  const named = new Set(paths);
  const globs = paths.filter(isGlob).map((glob) => parseGlob(glob, 'user'));
  const isExcluded = pathMatcher(options.exclude ?? [], cwd);
  const isNamed = (path: string): boolean => named.has(path) || globs.some((glob) => matchesWhole(glob, path));
  return (path) => [path, ...ancestorsOf(path)].some(isNamed) && !isExcluded(path);
}

/** A Dockerfile goes by its real path, so it is gone too if a link or another letter case has taken its place. */
export function isGone(workspace: Workspace, path: string): boolean {
  if (workspace.kindOf(path) === 'missing') return true;
  return kindByEnding(path) === 'dockerfile' && workspace.realPath(path) !== path;
}

export function ruleRan({ rules, ignored, twinsOf }: Settings, rule: string): boolean {
  const id = rule as RuleId;
  return rules.has(id) && !twinsOf(id).some((twin) => ignored.has(twin.id));
}

export function judgedIn(file: LintedFile, { failures }: Analysis): (entry: Entry) => boolean {
  const isBlind = file.isPartial || file.findings.some(({ rule }) => STOPPERS.has(rule.id));
  return ({ rule }) => !isBlind && ruleRan(file.settings, rule) && !failures.some((failure) => failure.rule === rule);
}

/** Of a file that is gone, a run that leaves nothing out judges every entry, also those of rules that are off. */
export async function judgedWhenGone(
  { options, configuration }: Run,
  path: string,
): Promise<(entry: Entry) => boolean> {
  const { select, ignore, targets, services, profiles } = options;
  const settings = await configuration.settingsFor(path);
  const leavesOutBuilds = [targets, services, profiles].some((names) => names?.length);
  const leavesOutRules = [select, ignore].some((names) => names?.length);
  const skipsKind = ignoresBuildFiles(options) && kindByEnding(path) !== 'dockerfile';
  return ({ rule }) => !leavesOutBuilds && !skipsKind && (!leavesOutRules || ruleRan(settings, rule));
}
