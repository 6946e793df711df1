// Whether a program can be run by its name: what the base image and the packages bring, and what lies on the PATH.
import * as posix from '../source/posix-path';
import { UNKNOWN_MARK } from '../source/value';
import { absent, type Cause, type Fact, UNKNOWN_FACT } from './fact';
import type { FileFact } from './files/file';
import { fileAt, placedFileAt } from './files/file-at';
import { isExactPath, looksLikeFile, resolvePath } from './files/path-patterns';
import { changesOf, type Contents, type Image, lastChange } from './image';
import { packageFacts } from './profiles/packages';
import { type Answer, hasProgram } from './profiles/profile';
import { isPackageManager, mayBringProgram, PROGRAM_FOLDERS } from './program-kinds';
import type { Change } from './changes';

/** With the install that brought it, or else the base image. */
export type ProgramFact = Fact<{ readonly cause: Cause | undefined }>;

/** No base image has a program with such a name, but for the scripts that images start with. */
export function isProjectScript(name: string): boolean {
  return /\.sh$/.test(name) && !/^docker-|^(?:catalina|gettext|startup)\.sh$/.test(name);
}

function bringsProgram({ base }: Contents, name: string | undefined, withRecommends: boolean, program: string): Answer {
  if (name === program) return 'yes';
  const programs = name === undefined ? undefined : packageFacts(base.profile, name, withRecommends)?.programs;
  if (programs?.present.has(program)) return 'yes';
  return (programs ? programs.absent.has(program) : isPackageManager(program)) ? 'no' : 'unknown';
}

function mayBring(change: Change, program: string): boolean {
  if (change.kind === 'anything') return !isPackageManager(program);
  if (change.kind !== 'libraries' && change.kind !== 'build') return false;
  return mayBringProgram(change.ecosystem, program);
}

/** Whether the base image or a system package has brought the program. */
export function installedProgram(contents: Contents, program: string): ProgramFact {
  const { profile, cause } = contents.base;
  const inBase = profile.isComplete && isProjectScript(program) ? 'no' : hasProgram(profile, program);
  if (inBase === 'yes') {
    const mayBeGone = lastChange(contents, (change) => change.kind === 'uninstall' && change.names.includes(program));
    return mayBeGone ? UNKNOWN_FACT : { answer: 'yes', cause };
  }
  const removals = new Map<string | undefined, Change>();
  let removal: Change | undefined;
  let isInDoubt = false;
  for (const change of changesOf(contents)) {
    isInDoubt ||= mayBring(change, program);
    if (change.kind === 'uninstall') for (const name of change.names) removals.set(name, change);
    if (change.kind !== 'install') continue;
    for (const name of change.names) {
      const answer = bringsProgram(contents, name, change.withRecommends, program);
      const undoing = name === program ? (removals.get(name) ?? removals.get(change.bundle)) : undefined;
      if (undoing?.isCertain) removal ??= undoing;
      else if (answer === 'yes' && change.isCertain) return { answer, cause: change.cause };
      else isInDoubt ||= answer !== 'no';
    }
  }
  if (inBase === 'unknown' || isInDoubt) return UNKNOWN_FACT;
  return removal ? absent('removed', removal.cause) : absent('base', cause);
}

/** Each folder costs a question. */
const MAX_PATH_ENTRIES = 30;

/** The folders of the PATH, in order. One that is not known holds `UNKNOWN_MARK`. */
export function searchPath({ variable, workdir }: Image): readonly string[] {
  const entries = (variable('PATH')?.shape ?? UNKNOWN_MARK).split(':');
  if (entries.length > MAX_PATH_ENTRIES) return [UNKNOWN_MARK];
  return [...new Set(entries.map((entry) => resolvePath(workdir, entry)))];
}

/** Whether files of the Dockerfile's own may hold the program in a folder that is not known. */
function mayBePlacedAnywhere(contents: Contents, name: string): boolean {
  const mayHold = (change: Change): boolean => {
    if (change.kind !== 'unpack' && change.kind !== 'copy' && change.kind !== 'write') return false;
    if (posix.basename(change.path) === name) return true;
    return change.kind !== 'write' && !change.only && !looksLikeFile(change.path);
  };
  return lastChange(contents, mayHold) !== undefined;
}

/** The first file of that name which the Dockerfile has put on the PATH. */
export function placedProgram(image: Image, name: string, folders = searchPath(image)): FileFact {
  for (const folder of folders) {
    if (!isExactPath(folder) && mayBePlacedAnywhere(image, name)) return UNKNOWN_FACT;
    const file = isExactPath(folder) ? placedFileAt(image, posix.join(folder, name)) : undefined;
    if (file && file.answer !== 'no') return file.answer === 'yes' ? fileAt(image, posix.join(folder, name)) : file;
  }
  return absent('base', image.base.cause);
}

/** Whether the program can be known to be missing at all. This is quick, and most programs cannot. */
export function mayBeMissing({ base: { profile } }: Contents, name: string): boolean {
  return hasProgram(profile, posix.basename(name)) === 'no' || isProjectScript(name);
}

/** `name` is looked up on the PATH, unless it is a path into one of the usual folders for programs. */
export function programIn(image: Image, name: string): ProgramFact {
  const isPath = name.includes('/');
  if (isPath && !PROGRAM_FOLDERS.includes(posix.dirname(name))) return fileAt(image, resolvePath(image.workdir, name));
  const installed = installedProgram(image, posix.basename(name));
  if (installed.answer === 'yes') return installed;
  const placed = placedProgram(image, posix.basename(name), isPath ? PROGRAM_FOLDERS : searchPath(image));
  return placed.answer === 'no' ? installed : placed;
}
