// Compares findings with a baseline from an older release. To learn what that release would have failed on, it lints
// the files in doubt a second time, under the older ruleset. The findings that only today's lint has are pending.
import type { BaselineEntry } from '../../baseline/entry';
import type { StoredBaseline } from '../../baseline/format';
import { findingUnder, hasRule, isDroppedSince } from '../../baseline/rulesets/lookup';
import { type Comparison, newPathsIn } from '../../baseline/update';
import type { FailLevel } from '../../config/settings';
import type { Finding } from '../../rules/finding';
import { isAtLeast } from '../../rules/metadata';
import { hasExpired } from '../../source/dates';
import { groupBy } from '../../source/group-by';
import { analyse } from '../analysis/analyse';
import type { Analysis } from '../analysis/analysis';
import type { LintRun } from '../run';
import { compareWithBaseline } from './baseline-comparison';
import { runUnder } from './older-run';
import type { RulesetComparison } from './ruleset-comparison';

const findingsOf = ({ files }: Analysis): Finding[] => files.flatMap(({ findings }) => findings);

/** Another build may give a finding another subject, and a twin may point at another word of the instruction. */
function keysOf({ file, rule, twins, span, instruction, subject }: Finding): string[][] {
  const ids = [rule.id, ...twins];
  const places = [`${span.start}\n${subject}`, `${(instruction ?? span).start}\n${subject}`, `${span.start}`];
  return places.map((place, closeness) => ids.map((id) => [closeness, file.path, id, place].join('\n')));
}

/** Makes a function that gives the findings of the older lint that are about the same problem as one of today's. */
function counterpartsAmong(older: readonly Finding[]): (finding: Finding) => Finding[] {
  const pairs = older.flatMap((finding) => keysOf(finding).flatMap((keys) => keys.map((key) => ({ key, finding }))));
  const byKey = groupBy(pairs, ({ key }) => key);
  return (finding) =>
    keysOf(finding)
      .map((keys) => keys.flatMap((key) => byKey.get(key) ?? []).map((pair) => pair.finding))
      .find((found) => found.length > 0) ?? [];
}

const fails = ({ severity }: Finding, level: FailLevel): boolean => level !== 'none' && isAtLeast(severity, level);

/** Parts the stale entries into those that the older lint has no use for either, and those that only it needs. */
function partStale(
  { stale }: Comparison,
  { matches }: Comparison,
  isDropped: (entry: BaselineEntry) => boolean,
): Pick<RulesetComparison, 'stale' | 'outdated'> {
  const uses = groupBy(matches.values(), (entry) => entry);
  const parts = { stale: new Map<BaselineEntry, number>(), outdated: new Map<BaselineEntry, number>() };
  for (const [entry, unused] of stale) {
    const unusedByBoth = isDropped(entry)
      ? 0
      : Math.min(unused, Math.max(0, entry.count - (uses.get(entry)?.length ?? 0)));
    if (unusedByBoth > 0) parts.stale.set(entry, unusedByBoth);
    if (unusedByBoth < unused) parts.outdated.set(entry, unused - unusedByBoth);
  }
  return parts;
}

/** `first` is the plain comparison, and `preexisting` are the findings that the revision of `since` has too. */
export async function compareUnderOlderRuleset(
  run: LintRun,
  { baseline, ruleset }: StoredBaseline,
  analysis: Analysis,
  { first, preexisting }: { readonly first: Comparison; readonly preexisting: ReadonlySet<Finding> },
): Promise<RulesetComparison> {
  const unmatched = findingsOf(analysis).filter((finding) => !first.matches.has(finding));
  const hasOlderRule = ({ rule, twins }: Finding): boolean => [rule.id, ...twins].some((id) => hasRule(ruleset, id));
  const newPaths = newPathsIn(first.origins);
  const inDoubt = new Set([
    ...unmatched.filter(hasOlderRule).map(({ file }) => file.path),
    ...[...first.stale.keys()].map(({ file }) => newPaths.get(file) ?? file),
  ]);
  if (inDoubt.size === 0) return { ...first, pending: new Set(unmatched), outdated: new Map() };

  const olderRun = runUnder(ruleset, run);
  const olderAnalysis = await analyse(olderRun, { workspace: olderRun.workspace, isPast: true, only: inDoubt });
  const older = await compareWithBaseline(olderRun, baseline, olderAnalysis);
  const counterpartsOf = counterpartsAmong(findingsOf(olderAnalysis));
  const wasAccepted = (finding: Finding): boolean => {
    const entry = older.matches.get(finding);
    return entry !== undefined && !hasExpired(entry.until, run.today);
  };
  // Of several equal findings, an entry must go to the one that it was written for, and not to one of a new build.
  const accepted = findingsOf(analysis).filter((finding) => counterpartsOf(finding).some(wasAccepted));
  const comparison = await compareWithBaseline(run, baseline, analysis, new Set([...preexisting, ...accepted]));

  const isPending = (finding: Finding, failLevel: FailLevel): boolean => {
    const reported = counterpartsOf(finding)
      .filter((each) => !wasAccepted(each))
      .flatMap((each) => findingUnder(ruleset, each) ?? []);
    return fails(finding, failLevel) ? !reported.some((each) => fails(each, failLevel)) : reported.length === 0;
  };
  const pending = analysis.files.flatMap(({ findings, settings }) =>
    findings.filter((finding) => !comparison.matches.has(finding) && isPending(finding, settings.failLevel)),
  );
  const texts = new Map(analysis.files.map(({ source }) => [source.path, source.text]));
  const isDropped = (entry: BaselineEntry): boolean =>
    texts.has(entry.file) && isDroppedSince(ruleset, entry, texts.get(entry.file) ?? '');
  return { ...comparison, ...partStale(comparison, older, isDropped), pending: new Set(pending) };
}
