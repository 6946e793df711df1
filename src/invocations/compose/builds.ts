import { code } from '../../messages/wording';
import { LimitError } from '../../source/limits';
import type { Location } from '../../source/source-file';
import { UNKNOWN_MARK } from '../../source/value';
import { ancestorsOf } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import type { Declared, Invocation, Placement } from '../invocation';
import { parseOverride } from '../overrides';
import type { BuildFileProblem } from '../resolution';
import type { ToolCall } from '../tool-call';
import { toBuildSettings } from './build-settings';
import { limitProblem } from './documents';
import { hasDefaultName } from './file-names';
import type { Layering } from './layering';
import { dockerfileSetting, lacksDockerfile, namesDockerfile, place } from './placement';
import type { Fault } from './read-text';
import { refusalsOf } from './refusals';
import { envFilesOf, toRuntime } from './runtime';
import type { Service } from './service';
import { sizeOf } from './settings';

export interface ServiceBuild {
  readonly service: Service;
  readonly invocation: Invocation;
  /** False if another layering may have the same build: this one is a call, or an overlay that leaves it alone. */
  readonly isOwn: boolean;
}

/** What became of a layering's services. */
export interface Outcome {
  readonly builds: readonly ServiceBuild[];
  readonly problems: readonly BuildFileProblem[];
}

interface Site {
  readonly workspace: Workspace;
  readonly layering: Layering;
  readonly bases: ReadonlySet<Location>;
}

/** Why a missing Dockerfile may not be missing at all. */
function excuseForMissing(service: Service, { workspace, layering }: Site): string | undefined {
  const { file, role, project, call } = layering;
  const mayBeAmendment = !call && !namesDockerfile(service) && (!hasDefaultName(file) || project.problems.length > 0);
  if (role === 'fragment' || (role === 'whole' && mayBeAmendment))
    return 'its Dockerfile is not here, and it seems to be a part of a project whose other files were not found';
  const existsAbove = ancestorsOf(file.path)
    .slice(1)
    .some((folder) => !lacksDockerfile(workspace, service, folder));
  return role === 'whole' && existsAbove
    ? 'its Dockerfile is only found if Compose runs with another `--project-directory`'
    : undefined;
}

/** Why the service cannot be judged against its Dockerfile. */
function objectionTo({ context, dockerfile }: Placement, service: Service, site: Site): Fault | undefined {
  const fallback = context.at ?? service.blocks[0].at;
  if (dockerfile.kind === 'unknown') {
    const at = context.kind === 'unknown' ? fallback : (dockerfileSetting(service)?.at ?? fallback);
    return { at, message: 'its Dockerfile is unknown. Give its variables with `--var` or `--var-file`' };
  }
  if (dockerfile.kind !== 'file') return undefined;
  const kind = site.workspace.kindOf(dockerfile.path);
  if (kind === 'file') return undefined;
  const message = kind === 'outside' ? 'its Dockerfile lies outside the project' : excuseForMissing(service, site);
  return message === undefined ? undefined : { at: dockerfile.at ?? fallback, message };
}

/** What a call passes with `--build-arg`. */
function argsOf(call: ToolCall | undefined): [string, Declared][] {
  return (call?.overrides ?? []).flatMap((text): [string, Declared][] => {
    const { key, name, value, at, nameAt } = parseOverride(text) ?? {};
    return key === 'args' && value && name && !name.includes(UNKNOWN_MARK) ? [[name, { value, at, nameAt }]] : [];
  });
}

function toBuild(service: Service, { context, dockerfile }: Placement, { layering }: Site): ServiceBuild {
  const { name, settings, blocks, files, variables } = service;
  const { role, project, possibleBase, call } = layering;
  const fromEnvFiles = project.readEnv(envFilesOf(settings), variables);
  project.budget.spend(sizeOf(settings) + fromEnvFiles.size);
  const [base, ...overlays] = project.stack;
  const own = role === 'overlay' ? blocks.findLast(({ at }) => overlays.includes(at.file)) : undefined;
  const { at } = own ?? blocks.find(({ hasBuild }) => hasBuild) ?? blocks[0];
  const given = toBuildSettings(settings, possibleBase?.services.get(name)?.settings);
  const invocation: Invocation = {
    kind: 'compose',
    file: at.file.path,
    files: [...files, ...(call?.at ? [call.at.file.path] : [])],
    bases: role === 'overlay' && base && (!call || hasDefaultName(base)) ? [base.path] : [],
    startedAt: call?.at,
    name,
    at,
    dockerfile,
    context,
    ...given,
    args: new Map([...given.args, ...argsOf(call)]),
    runtime: toRuntime(settings, fromEnvFiles),
  };
  return { service, invocation, isOwn: !call && (role !== 'overlay' || own !== undefined) };
}

function resolveServices(site: Site): Outcome {
  const { workspace, layering, bases } = site;
  const builds: ServiceBuild[] = [];
  const problems = [...layering.project.problems];
  const asked = layering.call?.names ?? [];
  for (const service of layering.project.services.values()) {
    const { name, blocks, faults, isBaseMissing } = service;
    if (asked.length > 0 && !asked.includes(name)) continue;
    problems.push(...refusalsOf(service, layering));
    // A base may leave it to what is built on it to say where the Dockerfile is.
    const isBase = blocks.every(({ at, hasBuild }) => !hasBuild || bases.has(at));
    if (isBase && faults.length === 0 && lacksDockerfile(workspace, service)) continue;
    const placement = isBaseMissing ? undefined : place(workspace, service);
    const objection = placement && objectionTo(placement, service, site);
    // With an unknown Dockerfile there is still a build: it can be listed, and it may take a shared arg.
    if (placement && (!objection || placement.dockerfile.kind === 'unknown'))
      builds.push(toBuild(service, placement, site));
    for (const { at, message } of faults.length === 0 && objection ? [objection] : faults)
      problems.push({
        kind: 'unresolved',
        at,
        subject: 'service',
        message: `Cannot resolve ${code(name)}: ${message}.`,
      });
  }
  return { builds, problems };
}

/** The blocks whose build another block takes up, by `extends` or in an overlay. */
export function findBases(layerings: readonly Layering[]): Set<Location> {
  const overlaid = layerings
    .flatMap(({ role, project }) => (role === 'overlay' ? [...project.services.values()] : []))
    .flatMap(({ blocks }) => blocks.filter(({ hasBuild }) => hasBuild).slice(0, -1));
  return new Set([...overlaid.map(({ at }) => at), ...layerings.flatMap(({ project }) => [...project.extended])]);
}

export function toBuilds(workspace: Workspace, layering: Layering, bases: ReadonlySet<Location>): Outcome {
  try {
    return resolveServices({ workspace, layering, bases });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { builds: [], problems: [limitProblem(layering.file, error)] };
  }
}
