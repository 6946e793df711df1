import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { type DiskProject, locateProject, relativePath } from '../../node/disk-project';
import { realPathOnDisk } from '../../node/real-path';
import { leavesProject } from '../../workspace/paths';

/** A project, with the name that the editor knows its root by. The two differ if a link leads there. */
export interface ProjectPlace extends DiskProject {
  readonly rootInEditor: string;
}

function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}

/** `C:\a` to `D:\b` has no relative path, and gives an absolute one. */
function holds(folder: string, path: string): boolean {
  const relative = relativePath(folder, path);
  return !leavesProject(relative) && !/^[a-z]:/i.test(relative);
}

/**
 * Where `dockerlint` would be run for the files of this folder: in the innermost workspace folder that holds it, unless
 * it lies in a repository of its own. Outside both, in the folder itself.
 */
export function locateFolder(folder: string, workspaceFolders: readonly string[]): ProjectPlace {
  // A file stays open when its folder is deleted.
  const existing = foldersFrom(folder).filter((each) => existsSync(each));
  const [nearest = folder] = existing;
  const own = locateProject(nearest);
  const opened = existing.find((each) => workspaceFolders.some((other) => relativePath(each, other) === '.'));
  const around = opened === undefined ? undefined : locateProject(opened);
  const fitsAround = around && (own.isGitRepository ? own.root === around.root : holds(around.root, own.root));
  const project = fitsAround ? around : { ...own, cwd: own.root };
  return { ...project, rootInEditor: existing.find((each) => realPathOnDisk(each) === project.root) ?? project.root };
}
