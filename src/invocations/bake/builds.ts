import type { Location } from '../../source/source-file';
import { ancestorsOf } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import type { Fault } from '../hcl/values';
import type { DockerfileSource, Invocation, Placement } from '../invocation';
import type { Declaration } from './declarations';
import { hasDefaultName, isOverride } from './file-names';
import type { FileSet } from './file-set';
import { toInvocationSettings } from './invocation-settings';
import { linkFaults } from './links';
import { certainContext, kindOf, place, UNKNOWN_DOCKERFILE } from './paths';
import { refusedEntries } from './refusals';
import { isBareService, type Selection } from './selection';
import type { Settings } from './settings';
import type { Target } from './targets';
import { chooseWorkingFolder, suits, type WorkingFolder } from './working-folder';

/** What became of one target. It may have both an invocation and faults, which then left some of its values unknown. */
export interface TargetBuild {
  readonly name: string;
  /** False if it comes from a base or a shared file, and the file itself has no block for it. */
  readonly isOwn: boolean;
  readonly invocation: Invocation | undefined;
  readonly faults: readonly Fault[];
}

interface Site {
  readonly workspace: Workspace;
  readonly set: FileSet;
  readonly files: readonly string[];
  readonly folder: WorkingFolder;
  readonly selection: Selection;
}

const UNKNOWN_PATH = 'its Dockerfile is unknown. Give its variables with `--var`';
const PATH_SETTINGS = ['dockerfile-inline', 'context', 'dockerfile'] as const;

export function ownDeclaration({ own }: FileSet, { declarations }: Target): Declaration | undefined {
  return declarations.find(({ block }) => own.some(({ file }) => file === block.label.at.file));
}

/** Faults in the settings. Elsewhere, as in `tags`, only those that no other file or variable could mend. */
function faultsOf({ declarations }: Target, settings: Settings): Fault[] {
  const elsewhere = declarations
    .flatMap(({ block, attribute }) => [...block.attributes.keys()].filter((name) => name !== 'matrix').map(attribute))
    .map((value) => value?.fault)
    .filter((fault) => fault?.kind === 'cycle' || fault?.kind === 'limit');
  return [
    ...declarations.map(({ fault }) => fault),
    ...[...settings].map(([name, { value }]) => (name === 'tags' ? undefined : value.fault)),
    ...refusedEntries(settings),
    ...elsewhere,
  ]
    .filter((fault) => fault !== undefined)
    .filter(({ kind }) => kind !== 'unset');
}

/** Why a missing Dockerfile may not be missing at all. */
function excuseForMissing(
  target: Target,
  settings: Settings,
  { workspace, set, folder, selection }: Site,
): string | undefined {
  const existsFrom = (other: string): boolean => {
    const { dockerfile } = place(workspace, settings, other);
    return dockerfile.kind === 'file' && kindOf(workspace, dockerfile.path) === 'file';
  };
  if (!folder.isProven && ancestorsOf(set.path).some(existsFrom)) return 'it is not clear which folder Bake runs in';
  if (PATH_SETTINGS.some((name) => settings.has(name))) return undefined;
  const isEntry = hasDefaultName(set.path) && !isOverride(set.path) && selection.requested.has(target);
  return isEntry
    ? undefined
    : 'it names no Dockerfile and there is none here, so it seems to be a part of another build';
}

/** Why the target should not be judged against this Dockerfile. */
function objectionTo(dockerfile: DockerfileSource, target: Target, settings: Settings, site: Site): string | undefined {
  if (dockerfile.kind !== 'file') return dockerfile.kind === 'unknown' ? UNKNOWN_PATH : undefined;
  const kind = kindOf(site.workspace, dockerfile.path);
  const isGuess = PATH_SETTINGS.some((name) => settings.get(name)?.value.isUnset);
  if (isGuess) return suits(site.workspace, dockerfile.path, settings) ? undefined : UNKNOWN_PATH;
  if (kind === 'outside') return 'its Dockerfile lies outside the project';
  if (kind === 'file') return undefined;
  if (dockerfile.path.includes('{{')) return 'the path of its Dockerfile is a template';
  return excuseForMissing(target, settings, site);
}

function toInvocation(target: Target, settings: Settings, placement: Placement, site: Site): Invocation {
  const { set, files, folder } = site;
  const isService = isBareService(target);
  const own = isService ? target.declarations[0] : ownDeclaration(set, target);
  const at = own?.block.label.at;
  const composeFiles = isService || set.usesServices ? set.serviceFiles.map(({ path }) => path) : [];
  return {
    kind: 'bake',
    file: at?.file.path ?? set.path,
    files: composeFiles.length === 0 ? files : [...files, ...composeFiles],
    bases: [...set.base.map(({ file }) => file.path), ...(isService ? [] : composeFiles)],
    startedAt: set.startedAt,
    name: (own ?? target.declarations[0]).shownName,
    at,
    ...placement,
    ...toInvocationSettings(settings, folder.path),
    runtime: undefined,
  };
}

function placeTarget(
  target: Target,
  settings: Settings,
  label: Location,
  site: Site,
): Pick<TargetBuild, 'invocation' | 'faults'> {
  const faults = [...faultsOf(target, settings), ...linkFaults(target, site.set.definition.targets)];
  const placement = place(site.workspace, settings, site.folder.path);
  const objection = objectionTo(placement.dockerfile, target, settings, site);
  if (objection === undefined) return { invocation: toInvocation(target, settings, placement, site), faults };

  const paths = PATH_SETTINGS.flatMap((setting) => settings.get(setting) ?? []);
  const culprit = paths.find(({ value }) => !value.isKnown || value.isUnset) ?? paths[0];
  if (culprit?.value.fault && faults.includes(culprit.value.fault)) return { invocation: undefined, faults };
  // With an unknown Dockerfile there is still a build: it can be listed, and it may take a shared arg.
  const unknown = {
    context: certainContext(settings.get('context'), site.folder.path),
    dockerfile: UNKNOWN_DOCKERFILE,
  };
  return {
    invocation: objection === UNKNOWN_PATH ? toInvocation(target, settings, unknown, site) : undefined,
    faults: [...faults, { kind: 'invalid', message: objection, at: culprit?.at ?? label }],
  };
}

function toBuild(target: Target, site: Site): TargetBuild {
  const { outcome, declarations } = target;
  const own = ownDeclaration(site.set, target);
  const { shownName: name, block } = own ?? declarations[0];
  if (outcome.kind === 'failed') return { name, isOwn: !!own, invocation: undefined, faults: [outcome.fault] };
  return { name, isOwn: !!own, ...placeTarget(target, outcome.settings, block.label.at, site) };
}

/** `everything` is what the files build with no `--target`, so that a choice never changes the working folder. */
export function toBuilds(
  workspace: Workspace,
  set: FileSet,
  everything: Selection,
  selection: Selection,
): TargetBuild[] {
  const evidence = [...new Set([...everything.targets, ...selection.targets])];
  const settings = evidence.flatMap(({ outcome }) => (outcome.kind === 'merged' ? [outcome.settings] : []));
  const folder =
    set.folder === undefined
      ? chooseWorkingFolder(workspace, set.path, settings)
      : { path: set.folder, isProven: true };
  const paths = [...set.documents, ...(set.startedAt ? [set.startedAt] : [])].map(({ file }) => file.path);
  const files = [...new Set(paths.flatMap((path) => [path, workspace.realPath(path)]))];
  return selection.targets.map((target) => toBuild(target, { workspace, set, files, folder, selection }));
}
