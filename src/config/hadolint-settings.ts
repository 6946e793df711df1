import { bySeverity, SEVERITIES, type Severity } from '../rules/metadata';
import { LABEL_TYPES, type LabelType } from '../rules/policy';
import type { FailLevel } from './settings';

/** The release of hadolint whose rules, flags and formats we follow. */
export const HADOLINT_VERSION = '2.15.1';

export const HADOLINT_FORMATS = [
  'tty',
  'json',
  'checkstyle',
  'codeclimate',
  'gitlab_codeclimate',
  'gnu',
  'codacy',
  'sonarqube',
  'sarif',
  'junit',
] as const;
export type HadolintFormat = (typeof HADOLINT_FORMATS)[number];

/** The engines of Code Climate and Codacy take exit code 1 for a crash, so with their formats no finding fails. */
export function isEngineFormat(format: HadolintFormat): boolean {
  return format === 'codeclimate' || format === 'codacy';
}

/** To hadolint, `ignore` and `none` are the level below `style`, so with them every finding fails. */
export const THRESHOLDS = [...SEVERITIES, 'ignore', 'none'] as const;
export type Threshold = (typeof THRESHOLDS)[number];

/** What one source of hadolint's settings says: its flags, a config file or the environment. */
export interface HadolintConfig {
  readonly ignored?: readonly string[];
  readonly overrides?: Readonly<Partial<Record<Severity, readonly string[]>>>;
  readonly trustedRegistries?: readonly string[];
  readonly labelSchema?: ReadonlyMap<string, LabelType>;
  readonly formats?: readonly HadolintFormat[];
  readonly failureThreshold?: Threshold;
  readonly strictLabels?: boolean;
  readonly disableIgnorePragma?: boolean;
  readonly noFail?: boolean;
  readonly noColor?: boolean;
  readonly verbose?: boolean;
}

/** The lowest severity that fails. */
export function hadolintFailLevel({ noFail, failureThreshold }: HadolintConfig): FailLevel | undefined {
  if (noFail) return 'none';
  return failureThreshold === 'ignore' || failureThreshold === 'none' ? 'style' : failureThreshold;
}

/** `name:type`, where a missing type is `text`. Undefined if the type is unknown. */
export function parseRequiredLabel(text: string): [string, LabelType] | undefined {
  const [name = '', ...rest] = text.split(':');
  const type = LABEL_TYPES.find((each) => each === (rest.join(':') || 'text'));
  return type && [name, type];
}

/** `sources` start with the strongest. Its single values win, and lists add up. */
export function mergeHadolintConfigs(sources: readonly HadolintConfig[]): HadolintConfig {
  const first = <Key extends keyof HadolintConfig>(key: Key): HadolintConfig[Key] | undefined =>
    sources.find((source) => source[key] !== undefined)?.[key];
  return {
    ignored: sources.flatMap(({ ignored }) => ignored ?? []),
    overrides: bySeverity((severity) => sources.flatMap(({ overrides }) => overrides?.[severity] ?? [])),
    trustedRegistries: sources.flatMap(({ trustedRegistries }) => trustedRegistries ?? []),
    labelSchema: new Map(sources.toReversed().flatMap(({ labelSchema }) => [...(labelSchema ?? [])])),
    // Adding these up would print two reports where a script expects one.
    formats: sources.find(({ formats }) => formats?.length)?.formats ?? [],
    failureThreshold: first('failureThreshold'),
    strictLabels: first('strictLabels'),
    disableIgnorePragma: first('disableIgnorePragma'),
    noFail: first('noFail'),
    noColor: first('noColor'),
    verbose: first('verbose'),
  };
}
