import { existsSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { causeOf, UserError } from '../messages/user-error';
import { leavesProject, resolveFrom } from '../workspace/paths';
import { realPathOnDisk } from './real-path';

/** Where a project lies on disk. Both folders are absolute and free of symbolic links. */
export interface DiskProject {
  /** The nearest ancestor with `.git`, else the working directory. */
  readonly root: string;
  readonly cwd: string;
  readonly isGitRepository: boolean;
}

function realFolder(folder: string): string {
  try {
    return realPathOnDisk(resolve(folder));
  } catch (error) {
    throw new UserError(`Cannot work in ${folder}: ${causeOf(error)}.`);
  }
}

/** `fallbackRoot` is the root where no ancestor has `.git`. It must hold the working directory. */
export function locateProject(workingDirectory: string, fallbackRoot = workingDirectory): DiskProject {
  const cwd = realFolder(workingDirectory);
  for (let folder = cwd; ; folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return { root: folder, cwd, isGitRepository: true };
    if (dirname(folder) === folder) return { root: realFolder(fallbackRoot), cwd, isGitRepository: false };
  }
}

/** From one absolute path to another, with `/` on every platform. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).split(sep).join('/') || '.';
}

/** The workspace path of the folder that `absolutePath` leads to, if that is a folder of the project. */
function projectFolderAt(root: string, absolutePath: string): string | undefined {
  try {
    const path = relativePath(root, realPathOnDisk(absolutePath));
    return !leavesProject(path) && statSync(absolutePath).isDirectory() ? path : undefined;
  } catch {
    return undefined;
  }
}

/**
 * A path as the user typed it, as a workspace path. It may reach the project under another name, such as a link to its
 * root. The links inside the project are not followed.
 */
export function toWorkspacePath({ root, cwd }: DiskProject, typed: string): string {
  const absolutePath = resolve(cwd, typed);
  const path = relativePath(root, absolutePath);
  if (!leavesProject(path)) return path;
  let outermost = path;
  for (let folder = absolutePath; ; folder = dirname(folder)) {
    const inProject = projectFolderAt(root, folder);
    if (inProject !== undefined) outermost = resolveFrom(inProject, relativePath(folder, absolutePath));
    if (dirname(folder) === folder) return outermost;
  }
}

/** A workspace path as reports show it: relative to the working directory. */
export function toDisplayPath({ root, cwd }: DiskProject, path: string): string {
  return root === cwd ? path : relativePath(cwd, resolve(root, path));
}
