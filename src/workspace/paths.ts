import { compareText } from '../messages/compare';
import * as posix from '../source/posix-path';

/** `path` as seen from `folder`, as a workspace path. An absolute path stays absolute, and so leads outside. */
export function resolveFrom(folder: string, path: string): string {
  const joined = posix.isAbsolute(path) ? posix.normalize(path) : posix.join(folder, path);
  return joined.length > 1 && joined.endsWith('/') ? joined.slice(0, -1) : joined;
}

export function leavesProject(path: string): boolean {
  return path === '..' || path.startsWith('../') || /^([a-z]:)?\//i.test(path);
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  return folder === '.' ? !leavesProject(path) : path === folder || path.startsWith(`${folder}/`);
}

/** The folders that hold `path`, nearest first, up to the project root. For a path outside it, only its own folder. */
export function ancestorsOf(path: string): string[] {
  let folder = posix.dirname(path);
  const folders = [folder];
  while (folder !== '.' && !leavesProject(folder)) folders.push((folder = posix.dirname(folder)));
  return folders;
}

/** From one workspace path to another. */
export function pathFrom(folder: string, path: string): string {
  if (folder === '.') return path;
  if (isWithin(folder, path)) return path.slice(folder.length + 1);
  return leavesProject(folder) ? path : `../${pathFrom(posix.dirname(folder), path)}`;
}

export function sortedByPath<Entry extends { readonly path: string }>(entries: Iterable<Entry>): Entry[] {
  return [...entries].sort((left, right) => compareText(left.path, right.path));
}
