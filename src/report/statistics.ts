import { compareText } from '../messages/compare';
import { type FixSafety, type RuleId, SEVERITIES, type Severity } from '../rules/metadata';
import { groupBy } from '../source/group-by';
import type { ReportEntry } from './entries';
import { FIX_FLAGS } from './labels';

/** The findings of one rule at one severity. A rule can have several, as configs differ between folders. */
export interface RuleCount {
  readonly rule: RuleId;
  readonly severity: Severity;
  readonly count: number;
  /** How many of them have a fix of each kind. */
  readonly fixable: Readonly<Record<FixSafety, number>>;
}

/** The worst first, and within a severity the most frequent. */
export function countByRule(entries: readonly ReportEntry[]): RuleCount[] {
  const violations = entries.map(({ violation }) => violation);
  const counts = [...groupBy(violations, ({ rule, severity }) => `${rule} ${severity}`).values()].map((group) => {
    const [{ rule, severity }] = group;
    const withFix = (safety: FixSafety): number => group.filter(({ fix }) => fix?.safety === safety).length;
    return { rule, severity, count: group.length, fixable: { safe: withFix('safe'), unsafe: withFix('unsafe') } };
  });
  const rank = ({ severity }: RuleCount): number => SEVERITIES.indexOf(severity);
  return counts.sort(
    (left, right) => rank(left) - rank(right) || right.count - left.count || compareText(left.rule, right.rule),
  );
}

/** "3 fixable with --fix, 1 with --fix-unsafe", or nothing. */
export function fixableLabel({ fixable }: RuleCount): string {
  return (['safe', 'unsafe'] as const)
    .filter((safety) => fixable[safety] > 0)
    .map((safety, index) => `${fixable[safety]} ${index === 0 ? 'fixable ' : ''}with ${FIX_FLAGS[safety]}`)
    .join(', ');
}
