import { compareText } from '../messages/compare';
import { utf8Bytes } from '../source/bytes';
import { LIMITS } from '../source/limits';
import * as posix from '../source/posix-path';
import { ancestorsOf } from './paths';
import { type FolderEntry, MISSING, tooLarge, type Workspace } from './workspace';

/** New contents by path. Null hides a file of the workspace below. */
export type FileChanges = ReadonlyMap<string, Uint8Array | string | null>;

/** What each folder holds, by name, if these are all the files. */
export function entriesByFolder(
  files: readonly (readonly [path: string, kind: 'file' | 'link'])[],
): Map<string, Map<string, FolderEntry>> {
  const folders = new Map<string, Map<string, FolderEntry>>();
  for (const [path, kind] of files) {
    let entry: FolderEntry = { name: posix.basename(path), kind };
    for (const folder of ancestorsOf(path)) {
      folders.set(folder, (folders.get(folder) ?? new Map<string, FolderEntry>()).set(entry.name, entry));
      entry = { name: posix.basename(folder), kind: 'folder' };
    }
  }
  return folders;
}

/** `base` with some files replaced, added or hidden: stdin, fixes not yet written, a pull request's base. */
export function overlayWorkspace(base: Workspace, changes: FileChanges): Workspace {
  const added = entriesByFolder([...changes].flatMap(([path, content]) => (content === null ? [] : [[path, 'file']])));
  return {
    kindOf(path) {
      if (changes.has(path)) return changes.get(path) === null ? 'missing' : 'file';
      return added.has(path) ? 'folder' : base.kindOf(path);
    },

    realPath: (path) => (changes.has(path) ? path : base.realPath(path)),

    // New content leaves a file's mode as it is.
    isExecutable: (path) => (changes.get(path) === null ? undefined : base.isExecutable(path)),

    list(folder) {
      const own = added.get(folder) ?? new Map<string, FolderEntry>();
      const kept = base.list(folder).filter(({ name }) => !own.has(name) && !changes.has(posix.join(folder, name)));
      return [...kept, ...own.values()].sort((left, right) => compareText(left.name, right.name));
    },

    read(path, maxBytes = LIMITS.fileBytes) {
      const content = changes.get(path);
      if (content === undefined) return base.read(path, maxBytes);
      if (content === null) return MISSING;
      const bytes = typeof content === 'string' ? utf8Bytes(content) : content;
      return bytes.length > maxBytes ? tooLarge(maxBytes) : { kind: 'bytes', bytes };
    },
  };
}
