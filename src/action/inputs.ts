import { HADOLINT_FORMATS, THRESHOLDS } from '../config/hadolint-settings';
import { FAIL_LEVELS, PRESETS } from '../config/settings';
import { UserError } from '../messages/user-error';
import { SEVERITIES } from '../rules/metadata';
import {
  buildArgs,
  fileOrFalse,
  flag,
  InvalidValue,
  oneOf,
  optional,
  type Parser,
  reportFiles,
  text,
  variables,
  words,
} from './input-values';

interface InputSpec {
  readonly parse: Parser<unknown>;
  /**
   * As in action.yml. It is here too because a `docker://` step has no action.yml, and an empty input gets no default.
   */
  readonly default?: string;
}

/** The inputs that only hadolint-action has. None has a default, since setting one asks for that action's behaviour. */
export const HADOLINT_INPUTS = {
  dockerfile: { parse: optional(text) },
  recursive: { parse: optional(flag) },
  format: { parse: optional(oneOf(HADOLINT_FORMATS)) },
  'output-file': { parse: optional(text) },
  'failure-threshold': { parse: optional(oneOf(THRESHOLDS)) },
  'no-fail': { parse: optional(flag) },
  'no-color': { parse: optional(flag) },
  verbose: { parse: optional(flag) },
  'override-error': { parse: optional(words) },
  'override-warning': { parse: optional(words) },
  'override-info': { parse: optional(words) },
  'override-style': { parse: optional(words) },
  'trusted-registries': { parse: optional(words) },
} as const satisfies Record<string, InputSpec>;

export const INPUTS = {
  // Lists of paths stay text here: how they split depends on the files in the working directory.
  paths: { parse: text },
  exclude: { parse: text },
  'working-directory': { parse: text, default: '.' },
  'allow-empty': { parse: flag, default: 'false' },

  'fail-level': { parse: optional(oneOf(FAIL_LEVELS)) },
  config: { parse: optional(fileOrFalse) },
  preset: { parse: optional(oneOf(PRESETS)) },
  select: { parse: optional(words) },
  'extend-select': { parse: optional(words) },
  ignore: { parse: optional(words) },
  directives: { parse: optional(flag) },
  plugins: { parse: text },

  files: { parse: text },
  set: { parse: text },
  targets: { parse: optional(words) },
  services: { parse: optional(words) },
  profiles: { parse: optional(words) },
  variables: { parse: optional(variables) },
  'var-files': { parse: text },
  'env-files': { parse: text },
  'use-env': { parse: flag, default: 'false' },
  standalone: { parse: flag, default: 'false' },
  'build-args': { parse: optional(buildArgs) },
  'build-target': { parse: optional(text) },
  context: { parse: optional(text) },
  platforms: { parse: optional(words) },

  online: { parse: flag, default: 'false' },
  registries: { parse: optional(words) },
  'registry-mirror': { parse: optional(text) },
  image: { parse: optional(text) },

  baseline: { parse: optional(fileOrFalse) },
  'fail-on-stale': { parse: flag, default: 'false' },
  since: { parse: optional(text) },

  show: { parse: optional(oneOf(SEVERITIES)) },
  statistics: { parse: flag, default: 'false' },
  annotations: { parse: flag, default: 'true' },
  summary: { parse: flag, default: 'true' },
  'sarif-file': { parse: optional(text) },
  'sarif-category': { parse: text, default: 'dockerlint' },
  reports: { parse: reportFiles },

  'only-new': { parse: flag, default: 'false' },
  comment: { parse: flag, default: 'false' },
  suggestions: { parse: flag, default: 'false' },
  'upload-sarif': { parse: flag, default: 'false' },
  'github-token': { parse: optional(text) },

  ...HADOLINT_INPUTS,
} as const satisfies Record<string, InputSpec>;

export type Inputs = { readonly [Name in keyof typeof INPUTS]: ReturnType<(typeof INPUTS)[Name]['parse']> };

/** Throws a `UserError` that names the first input that is not valid. */
export function parseInputs(read: (name: string) => string): Inputs {
  const entries = Object.entries<InputSpec>(INPUTS).map(([name, spec]) => {
    try {
      return [name, spec.parse(read(name) || (spec.default ?? ''))];
    } catch (error) {
      throw error instanceof InvalidValue ? new UserError(`Input \`${name}\`: ${error.message}`) : error;
    }
  });
  const inputs = Object.fromEntries(entries) as Inputs;
  if (inputs['only-new'] && inputs.since !== undefined) {
    throw new UserError('The inputs `only-new` and `since` each choose what to compare with. Set one of them.');
  }
  return inputs;
}
