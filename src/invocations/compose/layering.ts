import type { SourceFile } from '../../source/source-file';
import { ancestorsOf } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import type { ToolCall } from '../tool-call';
import { defaultFileIn, hasDefaultName, isOverride, siblingBasesOf } from './file-names';
import { lacksDockerfile, lacksStage, namesDockerfile } from './placement';
import { loadProject, type Project, type Sources } from './project';
import type { Service } from './service';
import { pairsIn, type Setting, settingIn } from './settings';

/** A Compose file, with those that it is run with. */
export interface Layering {
  readonly file: SourceFile;
  readonly project: Project;
  /** `overlay`: it only makes sense on top of another file. `fragment`: the same, but that file was not found. */
  readonly role: 'whole' | 'overlay' | 'fragment';
  /** A project that `file` could be laid on, though it need not be. */
  readonly possibleBase?: Project | undefined;
  /** The call that names these files, if they are not a guess. */
  readonly call?: ToolCall;
}

/** Commands always replace, so their tag says nothing. */
function hasMergeTag(setting: Setting, name = ''): boolean {
  if (setting.tag !== undefined) return setting.tag === 'reset' || !['command', 'entrypoint', 'test'].includes(name);
  return setting.kind === 'table' && [...setting.entries].some(([key, entry]) => hasMergeTag(entry, key));
}

/** Whether Compose would refuse the service, or a part of it would have no meaning, without another file. */
function needsBase({ settings, isBaseMissing }: Service, { services }: Project): boolean {
  const hasSource =
    isBaseMissing || settingIn(settings, 'image') !== undefined || settingIn(settings, 'build') !== undefined;
  return !hasSource || hasMergeTag(settings) || pairsIn(settings, 'depends_on').some(([name]) => !services.has(name));
}

/** Whether one of the two builds leaves it to the other to say where the Dockerfile is. */
function amendsBuild(workspace: Workspace, service: Service, base: Project): boolean {
  const namesake = base.services.get(service.name);
  if (!namesake || !settingIn(service.settings, 'build')) return false;
  return namesDockerfile(service) ? lacksDockerfile(workspace, namesake) : namesDockerfile(namesake);
}

function refersTo(own: readonly Service[], { services }: Project): boolean {
  return own.some(
    ({ name, settings }) =>
      services.has(name) || pairsIn(settings, 'depends_on').some(([other]) => services.has(other)),
  );
}

/** The default files of the folders above, as in `-f compose.yaml -f ci/compose.yaml`. */
function basesAbove(workspace: Workspace, file: SourceFile): SourceFile[] {
  return ancestorsOf(file.path)
    .slice(1)
    .flatMap((folder) => defaultFileIn(workspace, folder) ?? []);
}

/** Finds the file that `file` is passed to Compose after, if any. `alone` gives the project of one file by itself. */
export function findLayering(file: SourceFile, sources: Sources, alone: (file: SourceFile) => Project): Layering {
  const { workspace } = sources;
  const project = alone(file);
  const own = [...project.services.values()];
  const isMisfit = (service: Service): boolean => lacksDockerfile(workspace, service) || lacksStage(workspace, service);
  const countMissing = ({ services }: Project): number =>
    own.flatMap(({ name }) => services.get(name) ?? []).filter(isMisfit).length;
  const isPartial = isOverride(file) || own.some((service) => needsBase(service, project));
  const missing = countMissing(project);

  const siblings = siblingBasesOf(workspace, file);
  const above = missing > 0 || (isPartial && !hasDefaultName(file)) ? basesAbove(workspace, file) : [];
  let possibleBase: Project | undefined;
  for (const base of [...siblings, ...above].filter((each) => !project.files.has(each))) {
    if (!refersTo(own, alone(base))) continue;
    const isSibling = siblings.includes(base);
    const isNeeded = isPartial || own.some((service) => amendsBuild(workspace, service, alone(base)));
    if (isNeeded || missing > 0) {
      const laid = loadProject([base, file], sources);
      const stillMissing = countMissing(laid);
      if (stillMissing < missing || (isNeeded && (isSibling || stillMissing === 0)))
        return { file, project: laid, role: 'overlay' };
    }
    if (isSibling) possibleBase ??= alone(base);
  }
  return { file, project, role: isPartial && !hasDefaultName(file) ? 'fragment' : 'whole', possibleBase };
}
