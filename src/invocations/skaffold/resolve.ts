import { literalArgument } from '../../shell/argument';
import { UNKNOWN_MARK, valueOf } from '../../source/value';
import { ancestorsOf } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import { withExtraFlags } from '../commands/build-command';
import type { Collector } from '../commands/collector';
import { replaced } from '../commands/fill';
import { resolveYamlFiles } from '../commands/resolve-yaml-files';
import { plainSite, type Site } from '../commands/site';
import { readFromBestFolder } from '../commands/start-folder';
import { plainBuild } from '../commands/written-build';
import { scalarIn, type YamlFile } from '../commands/yaml-files';
import { YamlSettings } from '../commands/yaml-settings';
import type { Resolution } from '../resolution';
import { childOf, itemsOf, type YamlNode } from '../yaml/nodes';
import { mappedTextOf } from '../yaml/scalar-text';

const OTHER_BUILDERS = ['bazel', 'buildpacks', 'custom', 'jib', 'jibGradle', 'jibMaven', 'ko', 'plugin'];
const OWN_ARGS = ['SKAFFOLD_RUN_MODE', 'SKAFFOLD_GO_GCFLAGS'];

/** Go templates are filled from the environment. */
function newSettings(): YamlSettings {
  return new YamlSettings((scalar) => replaced(mappedTextOf(scalar), /\{\{[^{}]*\}\}/g, () => UNKNOWN_MARK));
}

function readArtifact(artifact: YamlNode, build: YamlNode | undefined, site: Site, collector: Collector): void {
  const settings = newSettings();
  const image = settings.one(artifact, 'image');
  const keys = artifact.kind === 'mapping' ? artifact.entries : undefined;
  const block = childOf(artifact, 'docker') ?? childOf(artifact, 'kaniko');
  if (!image || OTHER_BUILDERS.some((key) => keys?.has(key)) || childOf(block, 'contextSubPath')) return;
  const { at } = image;
  const secrets = itemsOf(childOf(block, 'secrets') ?? childOf(block, 'secret')).flatMap((item) =>
    settings.list(item, 'id'),
  );
  const required = itemsOf(childOf(artifact, 'requires'));
  const platforms = settings.list(artifact, 'platforms');
  const written = {
    ...plainBuild('skaffold', at, settings.one(artifact, 'context') ?? { value: valueOf('.'), at }),
    dockerfile: settings.one(block, 'dockerfile'),
    target: settings.one(block, 'target'),
    args: settings.pairs(block, 'buildArgs'),
    ownArgs: [
      ...OWN_ARGS,
      ...required.flatMap((each) => (scalarIn(each, 'alias') ?? scalarIn(each, 'image'))?.text ?? []),
    ],
    platforms: platforms.length > 0 ? platforms : settings.list(build, 'platforms'),
    secrets: secrets.map((id) => ({ ...id, value: valueOf(`id=${id.value.shape}`) })),
    ssh: settings.list(block, 'ssh'),
    tags: [{ value: valueOf(`${image.value.shape}:${UNKNOWN_MARK}`), at }],
  };
  const followsChanges = [artifact, build].some((owner) => childOf(childOf(owner, 'hooks'), 'before'));
  const name = [scalarIn(artifact, 'image')?.text, site.name].filter(Boolean).join(' in ');
  const flags = settings.texts(block, 'cliFlags').map(literalArgument);
  collector.build(withExtraFlags(written, flags), { ...site, name, followsChanges });
}

/** Paths start where Skaffold is run, which as a rule is the folder of the file. */
function readConfigs(workspace: Workspace, { file, roots }: YamlFile, collector: Collector): void {
  // The alpha versions had other keys.
  const configs = roots.filter((root) => /^skaffold\/(?!v1alpha)/.test(scalarIn(root, 'apiVersion')?.text ?? ''));
  readFromBestFolder(
    workspace,
    { folders: ancestorsOf(file.path), prefersFirst: true },
    collector,
    (folder, attempt) => {
      const site = plainSite(workspace, file, '', folder);
      for (const config of configs) {
        for (const owner of [config, ...itemsOf(childOf(config, 'profiles'))]) {
          const build = childOf(owner, 'build');
          const name = owner === config ? '' : (scalarIn(owner, 'name')?.text ?? '');
          for (const artifact of itemsOf(childOf(build, 'artifacts')))
            readArtifact(artifact, build, { ...site, name }, attempt);
        }
      }
    },
  );
}

/** The builds of Skaffold's `docker` and `kaniko` artifacts, in each config and profile. */
export function resolveSkaffold(workspace: Workspace, paths: readonly string[]): Resolution {
  return resolveYamlFiles('skaffold', workspace, paths, readConfigs);
}
