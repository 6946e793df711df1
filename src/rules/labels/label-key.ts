import { code } from '../../messages/wording';
import { defineRule } from '../rule';
import { labelEntries, type LabelEntry } from './label-entries';

/** Docker Desktop's extensions have to use two of Docker's namespaces. */
const RESERVED = /^(?:com\.docker\.(?!(?:desktop\.)?extension\.)|io\.docker\.|org\.dockerproject\.)/;

const FAULTS: readonly (readonly [pattern: RegExp, advice: string])[] = [
  [RESERVED, 'its namespace is reserved for Docker'],
  [/[^a-z0-9._/-]/, 'use only lower-case letters, digits, `.`, `-`, `_` and `/`'],
  [/^[^a-z]|[^a-z0-9]$/, 'start with a letter, and end with a letter or a digit'],
  [/\.\.|--/, 'do not repeat `.` or `-`'],
];

/** A `$` that starts no declared variable is a stray character in the key. */
function keyText({ step, key, name }: LabelEntry): string | undefined {
  return step.references(key).some((reference) => !step.state.variables.get(reference.name)) ? key.text : name;
}

export const invalidLabelKey = defineRule({
  id: 'hadolint/DL3048',
  name: 'invalid-label-key',
  category: 'maintainability',
  severity: 'style',
  hadolintSeverity: 'style',
  summary: 'Write label keys in lower case, and outside Docker’s namespaces.',
  why: 'Docker accepts any key, but tools that read labels expect its naming convention.',
  examples: { bad: 'LABEL Team_Name=shop', good: 'LABEL com.example.team=shop' },

  check({ steps, report }) {
    for (const entry of steps('LABEL').flatMap(labelEntries)) {
      const text = keyText(entry);
      const [, advice] = FAULTS.find(([pattern]) => pattern.test(text ?? '')) ?? [];
      if (text === undefined || advice === undefined) continue;
      const message = `Rename the label ${code(text)}: ${advice}.`;
      report({ at: entry.key, subject: text, message });
    }
  },
});
