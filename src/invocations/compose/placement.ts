import * as posix from '../../source/posix-path';
import { valueOf } from '../../source/value';
import { loadSource } from '../../workspace/load-source';
import { resolveFrom } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import { classifyContext } from '../build-context';
import type { BuildContext, DockerfileSource, Placement } from '../invocation';
import { portablePath } from './paths';
import type { Service } from './service';
import { settingIn, type Text, textIn } from './settings';

/** BuildKit falls back on the second, and Podman on the third. */
const DEFAULT_NAMES = ['Dockerfile', 'dockerfile', 'Containerfile'];

export function toContext({ value, folder, at, nameAt }: Text): BuildContext {
  return { ...classifyContext(portablePath(value), folder), at, nameAt };
}

/** The `dockerfile` setting, which the old format has beside `build`. */
export function dockerfileSetting({ settings }: Service): Text | undefined {
  return textIn(settingIn(settings, 'build'), 'dockerfile') ?? textIn(settings, 'dockerfile');
}

function placeFile(workspace: Workspace, context: BuildContext, named: Text | undefined): DockerfileSource {
  if (context.kind === 'unknown') return { kind: 'unknown' };
  if (context.kind !== 'dir' || /^https?:\/\//.test(named?.value.shape ?? '')) return { kind: 'remote' };
  const { exact: name, isPrivate } = named ? portablePath(named.value) : valueOf('Dockerfile');
  if (name === undefined) return { kind: 'unknown' };
  const written = resolveFrom(context.value, name);
  const candidates = name === 'Dockerfile' ? DEFAULT_NAMES.map((each) => posix.join(context.value, each)) : [];
  const path = candidates.find((each) => workspace.kindOf(each) === 'file') ?? written;
  return { kind: 'file', path, isPrivate: isPrivate || context.isPrivate, at: named?.at ?? context.at };
}

/** Undefined if the service has no `build`. With `from`, its context is taken from that folder instead of its own. */
export function place(workspace: Workspace, service: Service, from?: string): Placement | undefined {
  const build = settingIn(service.settings, 'build');
  if (!build) return undefined;
  const written = textIn(build, 'context');
  const context: BuildContext = written
    ? toContext({ ...written, folder: from ?? written.folder })
    : { kind: 'dir', value: from ?? service.folder, at: build.nameAt };
  const inline = textIn(build, 'dockerfile_inline');
  if (!inline) return { context, dockerfile: placeFile(workspace, context, dockerfileSetting(service)) };
  const content = inline.content();
  const isKnown = /[a-z]/i.test(content.text);
  return { context, dockerfile: isKnown ? { kind: 'inline', file: inline.at.file, content } : { kind: 'unknown' } };
}

/** Whether the service names a local Dockerfile that is not there. */
export function lacksDockerfile(workspace: Workspace, service: Service, from?: string): boolean {
  if (textIn(settingIn(service.settings, 'build'), 'dockerfile_inline')) return false;
  const dockerfile = place(workspace, service, from)?.dockerfile;
  return dockerfile?.kind === 'file' && workspace.kindOf(dockerfile.path) !== 'file';
}

/** Whether the service builds a stage that its Dockerfile does not even mention. */
export function lacksStage(workspace: Workspace, service: Service): boolean {
  const stage = textIn(settingIn(service.settings, 'build'), 'target')?.value.exact;
  const dockerfile = stage === undefined ? undefined : place(workspace, service)?.dockerfile;
  const loaded = dockerfile?.kind === 'file' ? loadSource(workspace, dockerfile.path) : undefined;
  if (stage === undefined || loaded?.kind !== 'text') return false;
  return !loaded.file.text
    .toLowerCase()
    .match(/(?<=\sas\s{1,80})[\w.-]+/g)
    ?.includes(stage.toLowerCase());
}

/** Whether its `build` says where the Dockerfile is. One that does not may just add to the `build` of another file. */
export function namesDockerfile({ settings }: Service): boolean {
  const build = settingIn(settings, 'build');
  return ['context', 'dockerfile', 'dockerfile_inline'].some((name) => textIn(build, name));
}
