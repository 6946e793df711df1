import { code } from '../../messages/wording';
import type { RuleId } from '../metadata';
import type { LabelType } from '../policy';
import { defineRule, type Rule } from '../rule';
import { labelEntries } from './label-entries';
import { isEmail, isGitHash, isSemanticVersion, isSpdxExpression, isTimestamp, isUrl } from './value-formats';

interface ValueFormat {
  readonly id: RuleId;
  readonly type: LabelType;
  readonly description: string;
  readonly isValid: (text: string) => boolean;
  readonly example: readonly [label: string, bad: string, good: string];
}

const FORMATS: readonly ValueFormat[] = [
  {
    id: 'hadolint/DL3052',
    type: 'url',
    description: 'an absolute URL',
    isValid: isUrl,
    example: ['docs', 'example.com/docs', 'https://example.com/docs'],
  },
  {
    id: 'hadolint/DL3053',
    type: 'rfc3339',
    description: 'an RFC 3339 time',
    isValid: isTimestamp,
    example: ['created', '31.01.2025', '2025-01-31T09:30:00Z'],
  },
  {
    id: 'hadolint/DL3054',
    type: 'spdx',
    description: 'an SPDX licence id',
    isValid: isSpdxExpression,
    example: ['license', 'Apache2', 'Apache-2.0'],
  },
  {
    id: 'hadolint/DL3055',
    type: 'hash',
    description: 'a git commit hash',
    isValid: isGitHash,
    example: ['revision', 'main', '4f9a1c7'],
  },
  {
    id: 'hadolint/DL3056',
    type: 'semver',
    description: 'a semantic version',
    isValid: isSemanticVersion,
    example: ['version', 'v1.4', '1.4.0'],
  },
  {
    id: 'hadolint/DL3058',
    type: 'email',
    description: 'an email address',
    isValid: isEmail,
    example: ['contact', 'shop-team', 'shop@example.com'],
  },
];

function valueRule({ id, type, description, isValid, example: [label, bad, good] }: ValueFormat): Rule {
  return defineRule({
    id,
    name: `label-not-${type}`,
    category: 'maintainability',
    severity: 'warning',
    hadolintSeverity: 'warning',
    summary: `Give a label of the type \`${type}\` ${description}.`,
    why: 'The label schema promises that format to the tools that read the label. A value that only the build knows is not judged.',
    examples: {
      bad: `LABEL ${label}="${bad}"`,
      good: `LABEL ${label}="${good}"`,
      files: { '.hadolint.yaml': `label-schema:\n  ${label}: ${type}\n` },
    },

    check({ steps, policy: { labelSchema }, report }) {
      if (labelSchema.size === 0) return;
      for (const { step, name, value } of steps('LABEL').flatMap(labelEntries)) {
        if (name === undefined || labelSchema.get(name) !== type) continue;
        const { exact } = step.expand(value);
        // An empty value is another rule's finding.
        if (!exact || isValid(exact)) continue;
        const message = `Give the label ${code(name)} ${description}, such as ${code(good)}.`;
        report({ at: value, subject: name, message });
      }
    },
  });
}

export const labelValueRules: readonly Rule[] = FORMATS.map(valueRule);
