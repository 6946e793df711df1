import type { Location } from '../../source/source-file';
import { UNKNOWN, UNKNOWN_MARK, valueOf } from '../../source/value';
import { withExtraFlags, wordsIn } from '../commands/build-command';
import { absolutePath, MACHINE_ROOT, WHOLE_PROJECT } from '../commands/checkout';
import type { Collector } from '../commands/collector';
import type { Site } from '../commands/site';
import { splitPair, type Written } from '../commands/written';
import { plainBuild } from '../commands/written-build';
import type { Inputs } from './inputs';

/** A step that uses an action. `at` is the action's name. */
export interface ActionStep {
  readonly at: Location;
  readonly inputs: Inputs;
  readonly site: Site;
}

type ActionReader = (step: ActionStep, collector: Collector) => void;

/** The folder of the Git context that an input asks for, or undefined if it names something else. */
function gitFolderOf(given: Written | undefined, at: Location): Written | undefined {
  if (given === undefined) return { value: valueOf('.'), at };
  const match = /^\{\{\s*defaultContext\s*\}\}(?::(.*))?$/.exec(given.value.shape);
  return match ? { ...given, value: valueOf(`./${match[1] ?? ''}`) } : undefined;
}

/** `docker/build-push-action`, and the actions that take its inputs. */
function readBuildPush({ at, inputs, site }: ActionStep, collector: Collector): void {
  const given = inputs.one('context');
  const gitFolder = gitFolderOf(given, at);
  const context = gitFolder ?? given;
  // Version 1 had other inputs.
  if (!context || inputs.one('dockerfile') || inputs.one('path')) return;
  const secrets = [
    ...inputs.list('secrets', 'lines'),
    ...inputs.list('secret-files', 'lines'),
    ...inputs.list('secret-envs', 'commas'),
  ];
  collector.build(
    {
      ...plainBuild('docker', at, context),
      isFromGit: gitFolder !== undefined,
      dockerfile: inputs.one('file'),
      target: inputs.one('target'),
      args: inputs.list('build-args', 'lines'),
      contexts: inputs.list('build-contexts', 'lines'),
      labels: inputs.list('labels', 'lines'),
      platforms: inputs.list('platforms', 'commas'),
      secrets: secrets.map((secret) => ({ ...secret, value: valueOf(`id=${splitPair(secret.value).name.shape}`) })),
      ssh: inputs.list('ssh', 'commas'),
      tags: inputs.list('tags', 'commas'),
    },
    site,
  );
}

function readBuildah({ at, inputs, site }: ActionStep, collector: Collector): void {
  const [dockerfile, ...others] = [...inputs.list('containerfiles', 'lines'), ...inputs.list('dockerfiles', 'lines')];
  // With none, it builds from scratch.
  if (!dockerfile || others.length > 0) return;
  const extra = inputs.text('extra-args');
  const build = {
    ...plainBuild('buildah', at, inputs.one('context') ?? { value: valueOf('.'), at }),
    dockerfile,
    args: inputs.list('build-args', 'lines'),
    labels: inputs.list('labels', 'lines'),
    platforms: [...inputs.list('platforms', 'commas'), ...inputs.list('platform', 'commas')],
    tags: imageNames(inputs),
  };
  collector.build(withExtraFlags(build, extra ? wordsIn(extra) : []), site);
}

/** A tag is a whole name, or else belongs to `image`. */
function imageNames(inputs: Inputs): Written[] {
  const image = inputs.one('image');
  const tags = inputs.list('tags', 'words');
  if (image === undefined) return tags;
  const withImage = (tag: Written): Written =>
    tag.value.shape.includes(':') ? tag : { ...tag, value: valueOf(`${image.value.shape}:${tag.value.shape}`) };
  return tags.length === 0 ? [image] : tags.map(withImage);
}

/** Up to version 5 the default is the checkout. Later it is the commit, which holds the same files. */
function readBake({ at, inputs, site }: ActionStep, collector: Collector): void {
  const source = inputs.one('source');
  const gitFolder = inputs.one('workdir') && !source ? undefined : gitFolderOf(source, at);
  const start = absolutePath(site.folder, inputs.one('workdir')?.value ?? valueOf('.'));
  const isRemote = source?.value.shape.includes('://') === true || source?.value.shape.includes(UNKNOWN_MARK) === true;
  const local = isRemote ? UNKNOWN : absolutePath(start, source?.value ?? valueOf('.'));
  const place = gitFolder
    ? { checkout: WHOLE_PROJECT, folder: absolutePath(valueOf(MACHINE_ROOT), gitFolder.value) }
    : { folder: local };
  collector.call(
    {
      tool: 'bake',
      at,
      files: inputs.list('files', 'commas'),
      names: inputs.list('targets', 'commas').map(({ value }) => value),
      overrides: inputs.list('set', 'unquoted lines'),
      variables: inputs.list('vars', 'unquoted lines'),
    },
    { ...site, ...place },
  );
}

/** By the action's name in lower case. */
export const BUILD_ACTIONS: ReadonlyMap<string, ActionReader> = new Map([
  ['depot/bake-action', readBake],
  ['depot/build-push-action', readBuildPush],
  ['docker/bake-action', readBake],
  ['docker/build-push-action', readBuildPush],
  ['redhat-actions/buildah-build', readBuildah],
  ['useblacksmith/build-push-action', readBuildPush],
  ['warpbuilds/build-push-action', readBuildPush],
]);
