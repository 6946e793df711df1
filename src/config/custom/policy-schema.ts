import * as v from 'valibot';
import { KEYWORDS } from '../../dockerfile/nodes';
import { CUSTOM_ID } from '../../rules/custom/custom-rule';
import { CATEGORIES, SEVERITIES } from '../../rules/metadata';
import { describe, either, keys, levelOf, oneOf, TEXT, TEXTS } from '../schema-parts';

const KEYWORD = oneOf(KEYWORDS);

/** The keys that say what a rule checks. A rule has exactly one of them. */
export const POLICY_ENTRIES = {
  'forbid-pattern': v.optional(describe(TEXT, 'A regular expression that no instruction may match.')),
  'require-pattern': v.optional(describe(TEXT, 'A regular expression that each `instruction` must match.')),
  'require-instruction': v.optional(describe(KEYWORD, 'An instruction that the final stage must have.')),
  'forbid-command': v.optional(describe(TEXTS, 'Programs, each with any arguments, that no RUN may call.')),
  'forbid-package': v.optional(describe(TEXTS, 'Packages that no package manager may install.')),
  'allow-base-images': v.optional(describe(TEXTS, 'The only images that FROM may name.')),
};

export const POLICY_SCHEMA = keys({
  id: describe(
    v.pipe(TEXT, v.regex(CUSTOM_ID, 'Use only letters, digits, `.`, `_` and `-`.')),
    'The rule becomes `custom/` and this.',
  ),
  message: v.optional(describe(TEXT, 'What a finding says.')),
  why: v.optional(describe(TEXT, 'What `dockerlint explain` says.')),
  severity: v.optional(levelOf([...SEVERITIES, 'off'])),
  category: v.optional(oneOf(CATEGORIES)),
  ...POLICY_ENTRIES,
  instruction: v.optional(
    describe(either(KEYWORD, v.array(KEYWORD, 'Expected an instruction or a list.')), 'What a pattern is tried on.'),
  ),
  matching: v.optional(describe(TEXT, 'A regular expression that `require-instruction` must match.')),
});

export type PolicyData = v.InferOutput<typeof POLICY_SCHEMA>;
