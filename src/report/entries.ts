import { compareText } from '../messages/compare';
import type { FileResult, LintResult, Violation } from '../pipeline/result';
import { type RuleId, type RuleMetadata, SEVERITIES } from '../rules/metadata';
import { memoize } from '../source/memoize';

/** A violation with the file that it is in. */
export interface ReportEntry {
  readonly file: FileResult;
  readonly violation: Violation;
}

export function entriesOf(files: readonly FileResult[]): ReportEntry[] {
  return files.flatMap((file) => file.violations.map((violation) => ({ file, violation })));
}

/** Pending entries come after the others of their severity. Apart from that, the order is kept. */
export function worstFirst(entries: readonly ReportEntry[]): ReportEntry[] {
  const rank = ({ violation }: ReportEntry): number => SEVERITIES.indexOf(violation.severity);
  return entries.toSorted(
    (left, right) => rank(left) - rank(right) || Number(left.violation.isPending) - Number(right.violation.isPending),
  );
}

/** Rules or files with their counts. Equal counts go by name. */
export function mostFrequentFirst<Name extends string>(
  counts: Iterable<readonly [Name, number]>,
): (readonly [Name, number])[] {
  return [...counts].sort(([leftName, left], [rightName, right]) => right - left || compareText(leftName, rightName));
}

export const rulesById = memoize(
  ({ rules }: LintResult): ReadonlyMap<RuleId, RuleMetadata> => new Map(rules.map((rule) => [rule.id, rule])),
);
