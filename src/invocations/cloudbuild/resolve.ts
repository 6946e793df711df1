import { literalArgument } from '../../shell/argument';
import type { Quota } from '../../source/limits';
import { MappedText } from '../../source/mapped-text';
import { UNKNOWN_MARK, type Value, valueOf } from '../../source/value';
import { ancestorsOf } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import { absolutePath } from '../commands/checkout';
import type { Collector } from '../commands/collector';
import { replaced } from '../commands/fill';
import { resolveYamlFiles } from '../commands/resolve-yaml-files';
import { newQuota, plainSite, type Site } from '../commands/site';
import { readFromBestFolder } from '../commands/start-folder';
import { splitPair } from '../commands/written';
import { entriesOf, scalarIn, type YamlFile } from '../commands/yaml-files';
import type { Resolution } from '../resolution';
import { childOf, itemsOf, type YamlNode } from '../yaml/nodes';
import { mappedTextOf } from '../yaml/scalar-text';

const WORKSPACE = '/workspace';
const SUBSTITUTION = /\$\$|\$([A-Z_][A-Z\d_]*)|\$\{([A-Z_][A-Z\d_]*)\}/g;
/** A longer value is no path or name, and is left unknown. */
const MAX_SUBSTITUTION_LENGTH = 4000;

/** The program that an image runs when a step names no `entrypoint`. */
const ENTRYPOINTS: readonly (readonly [RegExp, string])[] = [
  [/(?:^|\/)docker(?:[:@]|$)/, 'docker'],
  [/(?:^|\/)docker[/-]compose(?:[:@]|$)/, 'docker-compose'],
  [/kaniko[^/]*\/executor/, '/kaniko/executor'],
];

/** One file, and the work that is left for it. */
interface Config {
  readonly root: YamlNode | undefined;
  readonly quota: Quota;
}

/** A substitution without a default comes from the trigger, and so does one that is built in, such as `$PROJECT_ID`. */
function substituted(node: YamlNode | undefined, { root, quota }: Config): MappedText | undefined {
  if (node?.kind !== 'scalar') return undefined;
  quota.spend(1 + (node.text?.length ?? 0) / 8);
  return replaced(mappedTextOf(node), SUBSTITUTION, ([token, bare, braced]) => {
    if (token === '$$') return '$';
    const given = scalarIn(childOf(root, 'substitutions'), bare ?? braced ?? '')?.text;
    quota.spendOnText(given?.length ?? 0);
    return given && !given.includes('$') && given.length <= MAX_SUBSTITUTION_LENGTH ? given : UNKNOWN_MARK;
  });
}

function environmentOf(step: YamlNode, config: Config): Map<string, Value> {
  const { root } = config;
  const options = childOf(root, 'options');
  const isMapped = [step, options].some((owner) => scalarIn(owner, 'automapSubstitutions')?.text === 'true');
  const mapped = entriesOf(isMapped ? childOf(root, 'substitutions') : undefined).map(
    ([name, node]) => `${name}=${substituted(node, config)?.text ?? UNKNOWN_MARK}`,
  );
  const listed = [options, step].flatMap((owner) => itemsOf(childOf(owner, 'env')));
  const pairs = [...mapped, ...listed.flatMap((item) => substituted(item, config)?.text ?? [])];
  return new Map(
    pairs.map((pair) => splitPair(valueOf(pair))).flatMap(({ name, value }) => (value ? [[name.shape, value]] : [])),
  );
}

/** Returns whether files may have been created by its end. */
function readStep(step: YamlNode, config: Config, site: Site, collector: Collector): boolean {
  const script = scalarIn(step, 'script');
  // Substitutions are not made in a script.
  if (script) return collector.script([{ file: site.file, text: mappedTextOf(script) }], site).followsChanges;
  const image = scalarIn(step, 'name');
  const usual = ENTRYPOINTS.find(([pattern]) => pattern.test(image?.text ?? ''))?.[1];
  const program =
    substituted(childOf(step, 'entrypoint'), config) ?? (image && usual && MappedText.replacing(image.at.span, usual));
  const args = itemsOf(childOf(step, 'args')).flatMap((item) => substituted(item, config) ?? []);
  // The images of plain systems have no entrypoint, and others have one that is not known here.
  const words = program ? [program, ...args] : args;
  const isKnown = Boolean(program) || /^(?:ba)?sh$/.test(args[0]?.text ?? '');
  return !isKnown || collector.command(words.map(literalArgument), site).followsChanges;
}

/** `/workspace` holds the repository if a trigger starts the build, and any folder if `gcloud builds submit` does. */
function readConfig(workspace: Workspace, { file, roots: [root] }: YamlFile, collector: Collector): void {
  readFromBestFolder(
    workspace,
    { folders: ancestorsOf(file.path), prefersFirst: false },
    collector,
    (folder, attempt) => {
      const quota = newQuota();
      const config = { root, quota };
      let followsChanges = false;
      for (const [index, step] of itemsOf(childOf(root, 'steps')).entries()) {
        const site: Site = {
          ...plainSite(workspace, file, scalarIn(step, 'id')?.text ?? `step ${index}`, folder),
          checkout: { mount: WORKSPACE, folder, foreign: [] },
          folder: absolutePath(valueOf(WORKSPACE), valueOf(substituted(childOf(step, 'dir'), config)?.text ?? '.')),
          environment: environmentOf(step, config),
          definitionOf: (name) => childOf(childOf(root, 'substitutions'), name)?.at,
          followsChanges,
          quota,
        };
        quota.spend(1 + site.environment.size);
        followsChanges = readStep(step, config, site, attempt);
      }
    },
  );
}

/** The builds of Google Cloud Build's config files. */
export function resolveCloudBuild(workspace: Workspace, paths: readonly string[]): Resolution {
  return resolveYamlFiles('cloudbuild', workspace, paths, readConfig);
}
