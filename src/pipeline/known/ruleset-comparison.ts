import type { BaselineEntry } from '../../baseline/entry';
import type { StoredBaseline } from '../../baseline/format';
import { LATEST_RULESET } from '../../baseline/rulesets/lookup';
import type { Comparison } from '../../baseline/update';
import type { Finding } from '../../rules/finding';
import type { Analysis } from '../analysis/analysis';
import type { LintRun } from '../run';
import { compareWithBaseline } from './baseline-comparison';

export interface RulesetComparison extends Comparison {
  /** Findings without an entry that only a later ruleset than the baseline's can find, or fails on. */
  readonly pending: ReadonlySet<Finding>;
  /** Entries that match a finding only under the baseline's own ruleset, with how many do. They are not stale yet. */
  readonly outdated: ReadonlyMap<BaselineEntry, number>;
}

/** Compares as `compareWithBaseline` does, and sets apart what is only due to a baseline from an older release. */
export async function compareUnderRuleset(
  run: LintRun,
  stored: StoredBaseline,
  analysis: Analysis,
  preexisting: ReadonlySet<Finding> = new Set(),
): Promise<RulesetComparison> {
  const first = await compareWithBaseline(run, stored.baseline, analysis, preexisting);
  if (stored.ruleset >= LATEST_RULESET) return { ...first, pending: new Set(), outdated: new Map() };
  return (await import('./older-ruleset')).compareUnderOlderRuleset(run, stored, analysis, { first, preexisting });
}
