import { type Dirent, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { compareText } from '../messages/compare';
import { causeOf, errorCode } from '../messages/user-error';
import { LIMITS } from '../source/limits';
import { isWithin, leavesProject } from '../workspace/paths';
import {
  type EntryKind,
  type FolderEntry,
  MISSING,
  OUTSIDE,
  type ReadFailure,
  tooLarge,
  type Workspace,
} from '../workspace/workspace';
import { relativePath } from './disk-project';
import { executableBitsInIndex } from './git-modes';
import { realPathOnDisk } from './real-path';

const EXECUTABLE_BY_OWNER = 0o100;

function toEntry(entry: Dirent): FolderEntry {
  if (entry.isSymbolicLink()) return { name: entry.name, kind: 'link' };
  return { name: entry.name, kind: entry.isDirectory() ? 'folder' : 'file' };
}

function toFailure(error: unknown): ReadFailure {
  const isMissing = errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR';
  return isMissing ? MISSING : { kind: 'unreadable', cause: causeOf(error) };
}

/**
 * The files under `root`. Nothing outside it is opened, except below `namedFolders`: workspace paths that the user,
 * not the repository, pointed at.
 */
export function diskWorkspace(root: string, namedFolders: readonly string[] = []): Workspace {
  const followLinks = (path: string): string => relativePath(root, realPathOnDisk(resolve(root, path)));
  const allowed = namedFolders.filter(leavesProject).flatMap((folder) => {
    try {
      return [folder, followLinks(folder)];
    } catch {
      return [folder];
    }
  });
  const isAllowed = (path: string): boolean => !leavesProject(path) || allowed.some((folder) => isWithin(folder, path));

  /** Runs `use` on the absolute path, once both the path and the end of its links are known to be allowed. */
  function open<Result>(
    path: string,
    use: (absolute: string) => Result,
    fail: (failure: ReadFailure) => Result,
  ): Result {
    if (!isAllowed(path)) return fail(OUTSIDE);
    try {
      const real = followLinks(path);
      return isAllowed(real) ? use(resolve(root, real)) : fail(OUTSIDE);
    } catch (error) {
      return fail(toFailure(error));
    }
  }

  let bitsInIndex: ReadonlyMap<string, boolean> | undefined;
  function isExecutable(absolute: string): boolean | undefined {
    const stats = statSync(absolute);
    if (!stats.isFile()) return undefined;
    bitsInIndex ??= existsSync(resolve(root, '.git')) ? executableBitsInIndex(root) : new Map();
    const onDisk = process.platform === 'win32' ? undefined : (stats.mode & EXECUTABLE_BY_OWNER) !== 0;
    return bitsInIndex.get(relativePath(root, absolute)) ?? onDisk;
  }

  return {
    isExecutable: (path) => open(path, isExecutable, () => undefined),

    kindOf: (path) =>
      open<EntryKind>(
        path,
        (absolute) => (statSync(absolute).isDirectory() ? 'folder' : 'file'),
        ({ kind }) => (kind === 'missing' || kind === 'outside' ? kind : 'file'),
      ),

    realPath: (path) =>
      open(
        path,
        (absolute) => relativePath(root, absolute),
        () => path,
      ),

    list: (folder) =>
      open(
        folder,
        (absolute) =>
          readdirSync(absolute, { withFileTypes: true })
            .map(toEntry)
            .sort((left, right) => compareText(left.name, right.name)),
        () => [],
      ),

    read: (path, maxBytes = LIMITS.fileBytes) =>
      open<ReturnType<Workspace['read']>>(
        path,
        (absolute) => {
          const stats = statSync(absolute);
          // Reading a pipe or a device could wait for ever.
          if (!stats.isFile())
            return { kind: 'unreadable', cause: stats.isDirectory() ? 'it is a folder' : 'it is not a regular file' };
          return stats.size > maxBytes ? tooLarge(maxBytes) : { kind: 'bytes', bytes: readFileSync(absolute) };
        },
        (failure) => failure,
      ),
  };
}
