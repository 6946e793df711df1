import { UserError } from '../messages/user-error';
import type { Rule } from '../rules/rule';
import { LIMITS } from '../source/limits';
import * as posix from '../source/posix-path';
import type { SourceFile } from '../source/source-file';
import { loadSource } from '../workspace/load-source';
import type { Workspace } from '../workspace/workspace';
import { dockerfilelintLayer } from './dockerfilelint-config';
import { HADOLINT_CONFIG_NAMES, parseHadolintConfig, toConfigLayer } from './hadolint-config';
import type { ConfigLayer } from './layer';
import { isObject, readYaml } from './yaml-file';

/** The weakest first: where a project has several, each is laid over the ones before. */
export const CONFIG_NAMES = {
  dockerfilelint: ['.dockerfilelintrc'],
  hadolint: HADOLINT_CONFIG_NAMES,
  dockerlint: ['.dockerlint.yaml', '.dockerlint.yml'],
} as const;

/** A `dockerfile_lint` rule file has no usual name. */
export type ConfigFormat = keyof typeof CONFIG_NAMES | 'rule-file';

export interface ConfigFile {
  readonly format: ConfigFormat;
  readonly layers: readonly ConfigLayer[];
}

export interface ConfigReader {
  readonly workspace: Workspace;
  readonly plugins: readonly Rule[];
  readonly warn: (message: string) => void;
}

const HADOLINT_ONLY_KEYS = [
  'ignored',
  'override',
  'trustedRegistries',
  'failure-threshold',
  'disable-ignore-pragma',
  'no-fail',
];

const RULE_FILE_KEYS = ['line_rules', 'required_instructions', 'profile'];

function formatOf({ path }: SourceFile, data: unknown): ConfigFormat {
  const hasAny = (keys: readonly string[]): boolean => isObject(data) && keys.some((key) => key in data);
  if (hasAny(RULE_FILE_KEYS)) return 'rule-file';
  const name = posix.basename(path).toLowerCase();
  const named = (['dockerlint', 'dockerfilelint', 'hadolint'] as const).find((format) => name.includes(format));
  return named ?? (hasAny(HADOLINT_ONLY_KEYS) ? 'hadolint' : 'dockerlint');
}

/** `extenders` are the files whose `extends` led here, and `origin` is the line of the last one. */
export async function readConfigFile(
  reader: ConfigReader,
  path: string,
  extenders: readonly string[] = [],
  origin?: string,
): Promise<ConfigFile> {
  const { workspace, plugins, warn } = reader;
  const refuse = (cause: string): UserError =>
    new UserError(`${origin === undefined ? '' : `${origin}: `}Cannot read the config ${path}: ${cause}.`);
  if (extenders.includes(path)) throw refuse('it extends itself');
  if (extenders.length > LIMITS.includeDepth)
    throw refuse(`\`extends\` goes more than ${LIMITS.includeDepth} files deep`);
  const loaded = loadSource(workspace, path);
  if (loaded.kind !== 'text') throw refuse(loaded.cause);
  const { file } = loaded;
  const yaml = await readYaml(file);
  const format = formatOf(file, yaml.data);
  if (format === 'hadolint') return { format, layers: [toConfigLayer(await parseHadolintConfig(file, warn))] };
  if (format === 'dockerfilelint') return { format, layers: [dockerfilelintLayer(file, yaml, warn)] };

  const extend = async (base: string, line: string): Promise<readonly ConfigLayer[]> =>
    (await readConfigFile(reader, base, [...extenders, path], line)).layers;
  const layers =
    format === 'rule-file'
      ? await (await import('./custom/rule-file')).ruleFileLayers({ file, yaml }, extend)
      : await (await import('./dockerlint-config')).dockerlintLayers({ file, yaml, plugins, extend });
  // Files that extend the same base twice over would double the work at each level.
  if (layers.length > LIMITS.configLayers)
    throw refuse(`with all that it extends, it has more than ${LIMITS.configLayers} groups of settings`);
  return { format, layers };
}
