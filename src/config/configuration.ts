import { type TimeLimiter, withTimeLimit } from '../rules/custom/user-pattern';
import { ALL_RULES } from '../rules/registry';
import { RuleIndex } from '../rules/rule-index';
import { uniqueBy } from '../source/group-by';
import { cached } from '../source/memoize';
import * as posix from '../source/posix-path';
import { askOnce, Memo } from '../workspace/cache/cached-workspace';
import { leavesProject } from '../workspace/paths';
import { CONFIG_NAMES, type ConfigFile, type ConfigReader, readConfigFile } from './config-files';
import type { ConfigLayer } from './layer';
import { misnamedConfigsIn } from './misnamed';
import { readRemembered, type Remembered } from './remembered';
import { checkRuleNames, flagAdjustments, resolveSettings, type RuleFlags } from './resolve-settings';
import type { Configuration, Settings } from './settings';

export interface ConfigRequest extends ConfigReader {
  /** The working directory, as a workspace path. */
  readonly cwd: string;
  /** A workspace path or a ready layer for every file; false for none; undefined for the nearest of each file. */
  readonly config: string | ConfigLayer | false | undefined;
  readonly flags: RuleFlags;
  readonly limitTime?: TimeLimiter | undefined;
}

/** The config files that hold in some folders, read and checked. */
class ConfigStack {
  readonly index: RuleIndex;
  private readonly settings = new Map<string, Settings>();

  constructor(
    readonly layers: readonly ConfigLayer[],
    private readonly request: ConfigRequest,
  ) {
    const custom = [...layers.flatMap(({ customRules }) => customRules ?? []), ...request.plugins];
    const limited = uniqueBy(custom, ({ id }) => id).map((rule) => withTimeLimit(rule, request.limitTime));
    this.index = new RuleIndex([...ALL_RULES, ...limited]);
    checkRuleNames(
      layers.flatMap(({ rules }) => rules ?? []),
      this.index,
    );
  }

  /** With no path, the layers that hold for some files only are left out. */
  settingsFor(path: string | undefined): Settings {
    const applies = this.layers.map(
      ({ appliesTo }) => appliesTo === undefined || (path !== undefined && appliesTo(path)),
    );
    return cached(this.settings, applies.map(Number).join(''), () => {
      const layers = this.layers.filter((_, index) => applies[index]);
      return resolveSettings(layers, this.request.flags, this.index);
    });
  }
}

/** A repository that has only a hadolint config gets hadolint's rules, so that it stays green. */
function layersOf(files: readonly ConfigFile[]): ConfigLayer[] {
  const formats = files.map(({ format }) => format);
  const isHadolintOnly = formats.includes('hadolint') && !formats.includes('dockerlint');
  const own = files.flatMap(({ format, layers }) =>
    format === 'hadolint' ? layers.map((layer) => ({ ...layer, preset: undefined })) : layers,
  );
  return isHadolintOnly ? [{ preset: 'hadolint' }, ...own] : own;
}

/** For each format, the name of its file in a folder. Other files may come and go there without changing the answer. */
const configNamesIn = askOnce((workspace, folder) => {
  const present = new Set(workspace.list(folder).map(({ name }) => name));
  return Object.values(CONFIG_NAMES).map((names: readonly string[]) => names.find((name) => present.has(name)));
});

/** For each format, the nearest file at or above a folder. */
function configFinder({ workspace, cwd, warn }: ConfigRequest): (folder: string) => readonly (string | undefined)[] {
  const known = new Map<string, readonly (string | undefined)[]>();
  return function nearest(folder): readonly (string | undefined)[] {
    // A file outside the project is judged as one in the working directory.
    if (leavesProject(folder)) return nearest(cwd);
    let paths = known.get(folder);
    if (paths === undefined) {
      const above = folder === '.' ? [] : nearest(posix.dirname(folder));
      paths = configNamesIn(workspace, folder).map((name, format) =>
        name === undefined ? above[format] : posix.join(folder, name),
      );
      const hasOurConfig = paths.some((path) => CONFIG_NAMES.dockerlint.some((name) => path?.endsWith(name)));
      for (const path of hasOurConfig ? [] : misnamedConfigsIn(workspace, folder))
        warn(`${path} is not read. Rename it to ${CONFIG_NAMES.dockerlint[0]}, or name it with --config.`);
      known.set(folder, paths);
    }
    return paths;
  };
}

const knownStacks = new Memo<Remembered<ConfigStack>>();

function readStack(request: ConfigRequest, paths: readonly string[]): Promise<ConfigStack> {
  const { config, plugins } = request;
  return readRemembered(knownStacks, { key: paths.join('\n'), given: plugins }, request, async (reader) => {
    const files: ConfigFile[] = [];
    for (const path of paths) files.push(await readConfigFile({ ...reader, plugins }, path));
    return new ConfigStack(typeof config === 'object' ? [config] : layersOf(files), request);
  });
}

export async function loadConfiguration(request: ConfigRequest): Promise<Configuration> {
  const { config, cwd, flags } = request;
  const nearest = configFinder(request);
  const stacks = new Map<string, Promise<ConfigStack>>();

  function stackIn(folder: string): Promise<ConfigStack> {
    const paths = (config === undefined ? nearest(folder) : [config]).filter((path) => typeof path === 'string');
    return cached(stacks, paths.join('\n'), () => readStack(request, paths));
  }

  const home = await stackIn(cwd);
  // A flag may name a custom rule that only the config of a subfolder defines.
  checkRuleNames(
    flagAdjustments(flags).filter(({ name }) => !/^custom\//i.test(name)),
    home.index,
  );
  const root = await stackIn('.');
  const layers = [...root.layers, ...home.layers];
  return {
    failLevel: home.settingsFor(undefined).failLevel,
    baseline: layers.findLast(({ baseline }) => baseline !== undefined)?.baseline,
    copies: layers.findLast(({ copies }) => copies !== undefined)?.copies ?? 'new',
    fileLists: root.layers.flatMap(({ fileLists = [] }) => fileLists),
    index: home.index,
    // The root's exclusions come first, so that the configs inside an excluded folder are never read.
    isExcluded: async (path) => excludes(root, path) || excludes(await stackIn(posix.dirname(path)), path),
    settingsFor: async (path) => (await stackIn(posix.dirname(path))).settingsFor(path),
  };
}

function excludes({ layers }: ConfigStack, path: string): boolean {
  return layers.some((layer) => layer.excludes?.(path));
}
