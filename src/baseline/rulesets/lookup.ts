// Answers what a ruleset could find, from the table.
import type { Finding } from '../../rules/finding';
import { isAtLeast, type RuleId, SEVERITIES, type Severity, shortId, sourceOf } from '../../rules/metadata';
import { memoize } from '../../source/memoize';
import { wordSet } from '../../source/word-set';
import type { BaselineEntry } from '../entry';
import { type BuildOrigin, type Ruleset, RULESETS } from './table';

/** That of a baseline whose header names none. */
export const FIRST_RULESET = 1;
export const LATEST_RULESET = RULESETS.length;

const severitiesIn = memoize(
  ({ rules }: Ruleset): ReadonlyMap<string, Severity | 'off'> =>
    new Map(
      [...SEVERITIES, 'off' as const].flatMap((severity) =>
        [...wordSet(rules[severity] ?? '')].map((id) => [id, severity] as const),
      ),
    ),
);

/** The rule's severity in the `recommended` preset of that ruleset. Undefined if the table does not list it by then. */
export function severityUnder(ruleset: number, id: RuleId): Severity | 'off' | undefined {
  if (sourceOf(id) === 'custom') return undefined;
  return RULESETS.slice(0, ruleset)
    .map((each) => severitiesIn(each).get(shortId(id)))
    .findLast((severity) => severity !== undefined);
}

/** A team's own rules, and those that only a real ShellCheck has, do not come with a release. They are in every one. */
export function hasRule(ruleset: number, id: RuleId): boolean {
  if (ruleset >= LATEST_RULESET || severityUnder(ruleset, id) !== undefined) return true;
  return sourceOf(id) === 'custom' || (sourceOf(id) === 'shellcheck' && !severityUnder(LATEST_RULESET, id));
}

export function hasBuildsFrom(ruleset: number, origin: BuildOrigin): boolean {
  return !RULESETS.slice(ruleset).some(({ builds }) => builds.includes(origin));
}

const isFor = ({ rules }: { readonly rules: string }, id: RuleId): boolean => wordSet(rules).has(shortId(id));

/** The finding of an older rule as that ruleset would have reported it. Undefined if it is a case that came later. */
export function findingUnder(ruleset: number, finding: Finding): Finding | undefined {
  const newCase = RULESETS.slice(ruleset)
    .flatMap(({ newCases }) => newCases)
    .find((each) => isFor(each, finding.rule.id) && each.applies(finding));
  if (newCase === undefined) return finding;
  const { severityBefore: severity } = newCase;
  return severity && (isAtLeast(severity, finding.severity) ? finding : { ...finding, severity });
}

/** Whether that ruleset may still report the entry's finding in this text, though a later one does not. */
export function isDroppedSince(ruleset: number, { rule, subject }: BaselineEntry, text: string): boolean {
  return RULESETS.slice(ruleset).some(({ droppedCases }) =>
    droppedCases.some((each) => isFor(each, rule as RuleId) && each.applies(subject, text)),
  );
}
