import { compareText } from '../messages/compare';
import { LIMITS } from '../source/limits';
import * as posix from '../source/posix-path';
import { entriesByFolder } from '../workspace/overlay';
import { leavesProject, resolveFrom } from '../workspace/paths';
import type { Git, Revision } from '../workspace/project';
import { MISSING, type ReadFailure, tooLarge, type Workspace } from '../workspace/workspace';
import { mergeBaseWith, renamesSince } from './git-history';
import { asCheckedOut } from './git-line-endings';
import { listTree, listUnignored, openBlobs, type TreeFile } from './git-objects';

/** As on Linux. */
const MAX_LINKS = 40;
const NOT_IN_CLONE: ReadFailure = { kind: 'unreadable', cause: 'this clone lacks its content' };

/** Follows the links of a tree, name by name. Undefined if they form a loop. */
function followLinks(path: string, targetOf: (path: string) => string | undefined): string | undefined {
  const ahead = path.split('/').reverse();
  let real = '.';
  let links = 0;
  for (let name = ahead.pop(); name !== undefined; name = ahead.pop()) {
    const next = resolveFrom(real, name);
    const target = targetOf(next);
    if (target === undefined) real = next;
    else if (++links > MAX_LINKS) return undefined;
    else if (posix.isAbsolute(target)) real = target;
    else ahead.push(...target.split('/').reverse());
  }
  return real;
}

/**
 * The project as if `commit` were checked out: its own files, and from `disk` those that git leaves alone, such as an
 * ignored `.env` or a submodule. The files that are `likelyRead` are fetched at once, the others one by one.
 */
export async function openRevision(
  root: string,
  commit: string,
  disk: Workspace,
  likelyRead: (path: string) => boolean,
  presentPathOf = (path: string): string => path,
): Promise<Revision> {
  const [tree, present] = await Promise.all([listTree(root, commit), listUnignored(root)]);
  const added = new Set(present.filter((path) => !tree.has(path)));
  const likely = [...tree].filter(([path, { isLink }]) => isLink || likelyRead(path));
  const blobOf = await openBlobs(root, commit, new Set(likely.map(([, { id }]) => id)));
  const folders = entriesByFolder([...tree].map(([path, { isLink }]) => [path, isLink ? 'link' : 'file']));

  const targetOf = (path: string): string | undefined => {
    const file = tree.get(path);
    return file?.isLink ? Buffer.from(blobOf(file.id) ?? []).toString() : undefined;
  };
  /** The path with no links in it, and its file in the commit. Undefined if it is known not to exist. */
  const locate = (path: string): { real: string; file: TreeFile | undefined } | undefined => {
    const real = leavesProject(path) ? path : followLinks(path, targetOf);
    return real === undefined || (added.has(real) && !folders.has(real)) ? undefined : { real, file: tree.get(real) };
  };

  const workspace: Workspace = {
    kindOf(path) {
      const found = locate(path);
      if (found === undefined) return 'missing';
      if (found.file) return 'file';
      return folders.has(found.real) ? 'folder' : disk.kindOf(found.real);
    },

    realPath(path) {
      const real = locate(path)?.real ?? path;
      return tree.has(real) || folders.has(real) ? real : disk.realPath(path);
    },

    isExecutable(path) {
      const found = locate(path);
      return found && (found.file?.isExecutable ?? disk.isExecutable(found.real));
    },

    list(folder) {
      const real = locate(folder)?.real;
      if (real === undefined) return [];
      const own = folders.get(real);
      const others = disk.list(real).filter(({ name }) => !own?.has(name) && !added.has(posix.join(real, name)));
      return [...(own?.values() ?? []), ...others].sort((left, right) => compareText(left.name, right.name));
    },

    read(path, maxBytes = LIMITS.fileBytes) {
      const found = locate(path);
      if (found === undefined) return MISSING;
      if (found.file === undefined) return disk.read(found.real, maxBytes);
      const bytes = blobOf(found.file.id);
      if (bytes === undefined) return NOT_IN_CLONE;
      if (bytes.length > maxBytes) return tooLarge(maxBytes);
      return { kind: 'bytes', bytes: asCheckedOut(root, presentPathOf(found.real), bytes) };
    },
  };
  return { workspace, paths: [...tree.keys()] };
}

/** The revision at which HEAD and `ref` part. */
export async function openMergeBase(
  root: string,
  ref: string,
  disk: Workspace,
  likelyRead: (path: string) => boolean,
): ReturnType<Git['openMergeBase']> {
  const commit = await mergeBaseWith(root, ref);
  const renames = await renamesSince(root, commit);
  const newPaths = new Map([...renames].map(([path, oldPath]) => [oldPath, path]));
  const revision = await openRevision(root, commit, disk, likelyRead, (path) => newPaths.get(path) ?? path);
  return { ...revision, renames };
}
