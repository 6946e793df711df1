import { UNKNOWN_MARK, type Value, valueOf } from '../../source/value';
import { classifyContext } from '../build-context';
import type { BuildContext, Placement } from '../invocation';
import { absolutePath, inProject, MACHINE_ROOT, WHOLE_PROJECT, withoutMachineRoot } from './checkout';
import type { Site } from './site';
import { placeOf, type Written } from './written';
import type { WrittenBuild } from './written-build';

function pathOf({ checkout, folder }: Site, path: Value): string | undefined {
  return inProject(checkout, absolutePath(folder, path));
}

/** A local path becomes a workspace path. One that cannot be found in the project is unknown. */
export function contextOf({ value, at }: Written, site: Site): BuildContext {
  const place = placeOf(value.exact, at, site);
  const { kind } = classifyContext(value, '.');
  if (kind !== 'dir' && kind !== 'tar') return { ...classifyContext(withoutMachineRoot(value), '.'), at: place };
  const path = pathOf(site, value);
  return path === undefined ? { kind: 'unknown', value: UNKNOWN_MARK, at: place } : { kind, value: path, at: place };
}

/** Where the builder looks for the Dockerfile, in its own order. */
function candidatesOf({ builder, context, dockerfile, isFromGit }: WrittenBuild): Value[] {
  const inContext = (name: Value): Value =>
    name.shape.startsWith('/') ? name : valueOf(`${context.value.shape}/${name.shape}`);
  if (dockerfile === undefined) {
    if (builder === 'kaniko') return [valueOf('Dockerfile'), inContext(valueOf('Dockerfile'))];
    const names = builder === 'buildah' ? ['Containerfile', 'Dockerfile'] : ['Dockerfile', 'dockerfile'];
    return names.map((name) => inContext(valueOf(name)));
  }
  if (builder === 'skaffold') return [inContext(dockerfile.value), dockerfile.value];
  if (isFromGit) return [inContext(dockerfile.value)];
  return builder === 'docker' ? [dockerfile.value] : [dockerfile.value, inContext(dockerfile.value)];
}

/** Undefined if the Dockerfile or the context is in doubt. */
export function placementOf(build: WrittenBuild, runSite: Site): Placement | undefined {
  const site = build.isFromGit ? { ...runSite, checkout: WHOLE_PROJECT, folder: valueOf(MACHINE_ROOT) } : runSite;
  const { workspace } = site;
  const context = contextOf(build.context, site);
  const hasDockerfile = context.kind === 'dir' || (context.kind === 'stdin' && build.dockerfile !== undefined);
  const named = build.dockerfile?.value;
  if (!hasDockerfile || (named && classifyContext(named, '.').kind !== 'dir')) return undefined;

  const paths = candidatesOf(build).map((candidate) => pathOf(site, candidate));
  const found = paths.find((path) => path !== undefined && workspace.kindOf(path) === 'file');
  const path = found ?? paths[0];
  if (path === undefined) return undefined;
  const at = build.dockerfile ? placeOf(named?.exact, build.dockerfile.at, site) : context.at;
  return {
    context: build.isFromGit ? { ...context, isFromGit: true } : context,
    dockerfile: { kind: 'file', path, ...(at && { at }) },
  };
}
