// Which paths a base image has. No profile lists files, so this goes by how Linux systems are laid out: the system keeps
// to its own folders, and the others are empty until a project fills them.
import * as posix from '../../source/posix-path';
import { wordSet } from '../../source/word-set';
import { absent, UNKNOWN_FACT } from '../fact';
import type { Base } from '../image';
import { hasProgram, type ImageProfile } from '../profiles/profile';
import { isSystemProgram } from '../program-kinds';
import { type FileFact, someFile } from './file';
import { PROGRAM_MODE } from './modes';

/** Stands for all of apt's package lists. */
export const APT_LIST = '/var/lib/apt/lists/mirror_Packages';

const ROOTS_FOLDERS = wordSet(`
  / /bin /etc /home /lib /mnt /opt /root /sbin /srv /usr /usr/bin /usr/lib /usr/local /usr/local/bin /usr/local/lib
  /usr/sbin /usr/share /var /var/lib /var/log
`);

const SYSTEM_FOLDER = /^\/(?:bin|boot|dev|etc|lib\w*|media|nix|opt|proc|run|sbin|snap|sys|usr|var)(?:\/|$)/;
const SHARED_FOLDER =
  /^\/(?:home(?:\/[^/]+)?|mnt|root|srv(?:\/(?:www|ftp|tftp)\b.*)?|tmp)?$|^\/(?:home\/[^/]+|root|tmp)\/\./;
const PROJECT_SOURCES = /^\/usr\/src\/(?!linux|kernels|debug|php|perl|wordpress|g(?:oogle)?test|gmock)[^/]/;
const IMAGE_EXTRAS = /^\/(?:[^/]*entrypoint[^/]*|busybox|go|licenses|nodejs)(?:\/|$)/;
/** Packages may fill `/opt`, but of the images that the tables know in full, only those for Node and Java do. */
const ADD_ON = /^\/opt\/(?!yarn|java|gradle)/;
const PROVIDED_BY_DOCKER = /^\/(?:dev|etc|proc|run|sys)(?:\/|$)/;
const TOOLS_PROGRAM_FOLDER = /(?:venv|\/\.local)\/bin$|\/node_modules\/\.bin$/;
const PYTHON_LIBRARY = /^\/(?:usr\/local|root\/\.local)\/lib\/python(\d\.\d+)(?:\/|$)/;

/** Whether a system package may put something there. */
export function isSystemPath(path: string): boolean {
  return SHARED_FOLDER.test(path) || (SYSTEM_FOLDER.test(path) && !PROJECT_SOURCES.test(path));
}

/** The version of the image's Python, if the path is among the libraries of another. */
export function otherPythonThan({ runtime }: ImageProfile, path: string): string | undefined {
  const wanted = PYTHON_LIBRARY.exec(path)?.[1];
  const version = runtime?.name === 'python' ? /^\d\.\d+/.exec(runtime.version ?? '')?.[0] : undefined;
  return wanted !== undefined && version !== wanted ? version : undefined;
}

/** `/opt/venv/bin/curl`: a program that only the system installs, in a folder that packages do not use. */
function isMisplacedProgram(profile: ImageProfile, path: string): boolean {
  const [folder, name] = [posix.dirname(path), posix.basename(path)];
  if (!profile.isComplete || !isSystemProgram(name)) return false;
  return TOOLS_PROGRAM_FOLDER.test(folder) || (folder === '/usr/local/bin' && hasProgram(profile, name) === 'no');
}

/** Whether neither a package nor a language's tool makes the path. */
export function isBeyondTools({ profile }: Base, path: string): boolean {
  return path === APT_LIST || otherPythonThan(profile, path) !== undefined || isMisplacedProgram(profile, path);
}

/** The image's settings give away where it keeps files of its own. */
function isNamedByProfile({ workdir = '/', env, entrypoint = [] }: ImageProfile, path: string): boolean {
  const top = `/${path.split('/')[1] ?? ''}`;
  const named = [workdir, ...entrypoint, ...[...env.values()].flatMap((value) => value.split(':'))];
  return top !== '/usr' && named.some((each) => each === top || each.startsWith(`${top}/`));
}

export function baseFileAt(base: Base, path: string): FileFact {
  const { profile, cause, isScratch } = base;
  const missing = absent('base', cause);
  if (path === APT_LIST && profile.aptLists !== 'no')
    return profile.aptLists === 'yes' ? someFile(cause) : UNKNOWN_FACT;
  if (isBeyondTools(base, path)) return missing;
  if (isScratch && path !== '/') return PROVIDED_BY_DOCKER.test(path) ? UNKNOWN_FACT : missing;
  if (path === '/tmp' || path === profile.workdir?.replace(/^\/$/, '')) return someFile(cause, 'folder');
  if (ROOTS_FOLDERS.has(path)) {
    // An image that is made for another user may hand these folders over.
    const isRoots = profile.isComplete && (path === '/' || profile.user === 'root');
    return isRoots
      ? { answer: 'yes', kind: 'folder', owner: 'root', mode: PROGRAM_MODE, cause }
      : someFile(cause, 'folder');
  }
  const mayBeThere =
    !profile.isComplete ||
    (isSystemPath(path) && !ADD_ON.test(path)) ||
    IMAGE_EXTRAS.test(path) ||
    isNamedByProfile(profile, path);
  return mayBeThere ? UNKNOWN_FACT : missing;
}
