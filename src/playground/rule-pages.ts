// What the playground and the generated rule pages must agree on.
import type { FixSafety, RuleId } from '../rules/metadata';

export const SAFETY_MEANINGS: Readonly<Record<FixSafety, string>> = {
  safe: 'It cannot change what is built.',
  unsafe: 'It may change what is built, so read the result.',
};

/** From the root of the site. */
export function rulePagePath(id: RuleId): string {
  return `rules/${id}.html`;
}

/** Messages and the rules' metadata put code in backticks. */
export function mapCodeSpans<Part>(text: string, toCode: (code: string) => Part): (string | Part)[] {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? toCode(part) : part));
}
