import * as v from 'valibot';
import { type OptionSpec, SEVERITIES, shortId } from '../rules/metadata';
import { LABEL_TYPES } from '../rules/policy';
import { ALL_RULES } from '../rules/registry';
import type { Rule } from '../rules/rule';
import { BASE_IMAGES_SCHEMA } from './base-images';
import { POLICY_SCHEMA } from './custom/policy-schema';
import { describe, either, keys, levelOf, oneOf, SWITCH, TEXT, TEXTS } from './schema-parts';
import { COPY_POLICIES, FAIL_LEVELS, PRESETS } from './settings';
import { isObject } from './yaml-file';

// The one definition of `.dockerlint.yaml`: it validates the file, and the JSON Schema is made from it.

const COUNT = v.pipe(
  v.number('Expected a number.'),
  v.integer('Expected a whole number.'),
  v.minValue(0, 'Expected 0 or more.'),
);
const RULE_SEVERITY = levelOf([...SEVERITIES, 'off', 'on']);

const FILES = v.pipe(v.array(TEXT, 'Expected a list of files.'), v.minLength(1, 'Expected at least one file.'));
const FILES_WITH_SETTINGS = keys({
  files: describe(FILES, 'In the order in which they are merged, from this file’s folder.'),
  set: v.optional(describe(TEXTS, 'Overrides, as `docker buildx bake --set` takes them.')),
  vars: v.optional(describe(v.record(TEXT, TEXT, 'Expected a map from variables to values.'), 'Variables.')),
});
const FILE_LIST = either(FILES, FILES_WITH_SETTINGS, (input) => isObject(input) && !Array.isArray(input));

function optionSchema({ default: fallback, description }: OptionSpec): v.GenericSchema {
  const schemas = { number: COUNT, boolean: SWITCH, string: TEXT };
  const type = typeof fallback;
  return v.optional(
    describe(
      type === 'number' || type === 'boolean' || type === 'string' ? schemas[type] : v.array(TEXT, 'Expected a list.'),
      description,
    ),
  );
}

export type RuleEntry =
  | v.InferOutput<typeof RULE_SEVERITY>
  | { readonly severity?: v.InferOutput<typeof RULE_SEVERITY>; readonly exclude?: string | string[] };

function ruleEntry(options: Rule['options'] = {}): v.GenericSchema<unknown, RuleEntry> {
  return either(
    RULE_SEVERITY,
    keys({
      ...Object.fromEntries(Object.entries(options).map(([name, spec]) => [name, optionSchema(spec)])),
      severity: v.optional(RULE_SEVERITY),
      exclude: v.optional(describe(TEXTS, 'Files that the rule leaves alone.')),
    }),
  );
}

function rulesSchema(rules: readonly Rule[]): v.GenericSchema<unknown, Partial<Record<string, RuleEntry>>> {
  const withOptions = rules.flatMap(({ id, name, options }) =>
    options ? [id, shortId(id), name].map((key) => [key, v.optional(ruleEntry(options))] as const) : [],
  );
  const schema = v.objectWithRest(
    Object.fromEntries(withOptions),
    ruleEntry(),
    'Expected a map from rules to severities.',
  );
  return describe(schema, 'A severity for each rule, or a map with `severity`, `exclude` and its options.');
}

/** `plugins` may have options too. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- The config's type is inferred from this.
export function configSchema(plugins: readonly Rule[] = []) {
  const preset = v.nullish(describe(oneOf(PRESETS), 'The set of rules to start from.'));
  const failLevel = v.nullish(describe(levelOf(FAIL_LEVELS), 'The lowest severity that fails a run.'));
  const rules = v.nullish(rulesSchema([...ALL_RULES, ...plugins]));
  const override = keys({
    files: describe(TEXTS, 'Globs, from this file’s folder.'),
    preset,
    'fail-level': failLevel,
    rules,
  });
  return keys({
    $schema: v.optional(TEXT),
    extends: v.nullish(describe(TEXTS, 'Config files of this project to build on.')),
    preset,
    'fail-level': failLevel,
    exclude: v.nullish(describe(TEXTS, 'Files and folders not to lint, as in .gitignore.')),
    rules,
    overrides: v.nullish(
      describe(v.array(override, 'Expected a list.'), 'Settings for some files only. Later ones win.'),
    ),
    directives: v.nullish(describe(SWITCH, 'Whether comments may hide findings.')),
    baseline: v.nullish(describe(TEXT, 'The baseline file, from this file’s folder.')),
    copies: v.nullish(
      describe(oneOf(COPY_POLICIES), 'Whether the findings in a copy of an accepted file are new, or accepted too.'),
    ),
    'build-files': v.nullish(
      describe(v.array(FILE_LIST, 'Expected a list.'), 'Lists of Bake or Compose files that are merged, as with `-f`.'),
    ),
    'custom-rules': v.nullish(
      describe(
        v.array(either(TEXT, POLICY_SCHEMA), 'Expected a list.'),
        'Rules of your own, or the paths of `dockerfile_lint` rule files.',
      ),
    ),
    'base-images': v.nullish(describe(BASE_IMAGES_SCHEMA, 'What your own base images hold, by their names.')),
    'trusted-registries': v.nullish(describe(TEXTS, 'The only registries that base images may come from.')),
    'label-schema': v.nullish(
      describe(
        v.record(TEXT, oneOf(LABEL_TYPES), 'Expected a map from labels to types.'),
        'Labels that an image must have.',
      ),
    ),
    'strict-labels': v.nullish(describe(SWITCH, 'Whether labels outside `label-schema` are forbidden.')),
  });
}

export type ConfigData = v.InferOutput<ReturnType<typeof configSchema>>;
