import { literalArgument } from '../../shell/argument';
import type { MappedText } from '../../source/mapped-text';
import { basename, dirname } from '../../source/posix-path';
import { UNKNOWN_MARK, valueOf } from '../../source/value';
import type { Workspace } from '../../workspace/workspace';
import { withExtraFlags } from '../commands/build-command';
import { onMachine } from '../commands/checkout';
import type { Collector } from '../commands/collector';
import { replaced } from '../commands/fill';
import { resolveYamlFiles } from '../commands/resolve-yaml-files';
import { plainSite } from '../commands/site';
import { plainBuild } from '../commands/written-build';
import type { YamlFile } from '../commands/yaml-files';
import { YamlSettings } from '../commands/yaml-settings';
import type { Resolution } from '../resolution';
import { childOf, type YamlScalar } from '../yaml/nodes';
import { mappedTextOf } from '../yaml/scalar-text';

/** `${localEnv:NAME:default}` takes its default. `project` is the folder that the editor opens. */
function expand(scalar: YamlScalar, project: string): MappedText {
  return replaced(mappedTextOf(scalar), /\$\{([^{}]*)\}/g, ([, variable = '']) => {
    if (variable === 'localWorkspaceFolder') return onMachine(project).shape;
    return /^(?:localEnv|env):[^:]*:(.+)$/.exec(variable)?.[1] ?? UNKNOWN_MARK;
  });
}

function readDevContainer(workspace: Workspace, { file, roots: [root] }: YamlFile, collector: Collector): void {
  const project = dirname(file.path.replace(/\.devcontainer\/(?:[^/]+\/)?[^/]+$/i, '.devcontainer'));
  const settings = new YamlSettings((scalar) => expand(scalar, project));
  const folder = dirname(file.path);
  const name = /^\.devcontainer$|^\.$/.test(basename(folder)) ? 'devcontainer' : basename(folder);
  const followsChanges = childOf(root, 'initializeCommand') !== undefined;
  const site = { ...plainSite(workspace, file, name, folder), followsChanges };

  const files = settings.list(root, 'dockerComposeFile');
  if (files[0]) {
    const names = [...settings.list(root, 'service'), ...settings.list(root, 'runServices')].map(({ value }) => value);
    collector.call({ tool: 'compose', at: files[0].at, files, names, overrides: [], variables: [] }, site);
    return;
  }
  const build = childOf(root, 'build');
  // `dockerFile` and `context` at the top are the older spelling.
  const dockerfile = settings.one(build, 'dockerfile') ?? settings.one(root, 'dockerFile');
  if (dockerfile === undefined) return;
  const { at } = dockerfile;
  const context = settings.one(build, 'context') ?? settings.one(root, 'context') ?? { value: valueOf('.'), at };
  const own = { dockerfile, target: settings.one(build, 'target'), args: settings.pairs(build, 'args') };
  const options = settings.texts(build, 'options').map(literalArgument);
  collector.build(withExtraFlags({ ...plainBuild('docker', at, context), ...own }, options), site);
}

/** The builds of `devcontainer.json` files. Their paths start at the file. */
export function resolveDevContainers(workspace: Workspace, paths: readonly string[]): Resolution {
  return resolveYamlFiles('devcontainer', workspace, paths, readDevContainer);
}
