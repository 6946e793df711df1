import * as posix from '../source/posix-path';
import { Memo } from '../workspace/cache/cached-workspace';
import { ancestorsOf, isWithin } from '../workspace/paths';
import type { Workspace } from '../workspace/workspace';
import { isEntryGitIgnored } from './gitignore';

export const SKIPPED_FOLDERS: ReadonlySet<string> = new Set(['.git', 'node_modules', 'vendor']);

function childOf(folder: string, name: string): string {
  return folder === '.' ? name : `${folder}/${name}`;
}

function isSkippedFolder(workspace: Workspace, folder: string): boolean {
  return SKIPPED_FOLDERS.has(posix.basename(folder)) || isEntryGitIgnored(workspace, folder, true);
}

function isRepository(workspace: Workspace, folder: string): boolean {
  return workspace.kindOf(childOf(folder, '.git')) !== 'missing';
}

/** A submodule or a nested clone. It is another project, and most checkouts in CI lack it. */
function isNestedRepository(workspace: Workspace, folder: string): boolean {
  return isWithin('.', folder) && isRepository(workspace, folder) && isRepository(workspace, '.');
}

const foldersPassedBy = new Memo<boolean>();

/** Asked of each folder above each build file, so the answer is kept. */
function isPassedBy(workspace: Workspace, folder: string): boolean {
  return foldersPassedBy.get(
    workspace,
    { key: folder },
    (files) => isSkippedFolder(files, folder) || isNestedRepository(files, folder),
  );
}

/** Whether a walk of the whole project would pass this entry by, or a folder above it. */
export function isOutOfReach(workspace: Workspace, path: string, isFolder = false): boolean {
  const folders = [...(isFolder ? [path] : []), ...ancestorsOf(path)].filter((folder) => folder !== '.');
  return (
    folders.some((folder) => isPassedBy(workspace, folder)) || (!isFolder && isEntryGitIgnored(workspace, path, false))
  );
}

/** Where a link leads, unless that is nowhere, round in a loop, out of the project or out of reach. */
export function followLink(workspace: Workspace, link: string): { path: string; isFolder: boolean } | undefined {
  const path = workspace.realPath(link);
  if (path === link || isWithin(path, link)) return undefined;
  const isFolder = workspace.kindOf(path) === 'folder';
  return isOutOfReach(workspace, path, isFolder) ? undefined : { path, isFolder };
}

/**
 * The files below `start` that `wants` accepts and git does not ignore. `start` itself is entered even if it is
 * ignored. A linked folder is walked once, under its real path. A linked file is given under the path of the link.
 */
export function walk(workspace: Workspace, start: string, wants: (path: string) => boolean): string[] {
  const files: string[] = [];
  const folders = new Set([start]);
  // The loop also reaches the folders that it adds.
  for (const folder of folders) {
    const entries = workspace.list(folder);
    if (folder !== start && entries.some(({ name }) => name === '.git') && isNestedRepository(workspace, folder))
      continue;
    for (const { name, kind } of entries) {
      const path = childOf(folder, name);
      const target = kind === 'link' ? followLink(workspace, path) : undefined;
      if (kind === 'link' && target === undefined) continue;
      if (kind === 'folder' || target?.isFolder === true) {
        if (!isSkippedFolder(workspace, path)) folders.add(target?.path ?? path);
      } else if (wants(path) && !isEntryGitIgnored(workspace, path, false)) files.push(path);
    }
  }
  return files;
}
