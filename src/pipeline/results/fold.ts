import type { Finding } from '../../rules/finding';
import { groupBy } from '../../source/group-by';

/** Findings of one rule in one command, which are shown as one: say, three unpinned packages of one install. */
export type Fold = readonly [Finding, ...Finding[]];

/** A `pending` finding does not fail, so it is never folded with one that does. */
export function fold(findings: readonly Finding[], pending?: ReadonlySet<Finding>): Fold[] {
  const keyOf = (finding: Finding): unknown => {
    const { rule, group, severity, invocations } = finding;
    return rule.fold && group
      ? [
          rule.id,
          group.start,
          severity,
          pending?.has(finding),
          ...invocations.map(({ file, name }) => `${file}\n${name}`),
        ].join('\n')
      : finding;
  };
  return [...groupBy(findings, keyOf).values()];
}
