// Notices changes to the files and folders that the engine has looked at. Many editors watch no files, and the others
// only their own folder, so it compares modification times. That also works on a network drive and in a container.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import * as posix from '../../source/posix-path';
import { ancestorsOf, leavesProject } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';

/** The state of each path, with the one that was checked longest ago first. */
type Stamps = Map<string, string>;

export class DiskWatch {
  /** A large repository has many folders that are only listed. They must not delay the news of a changed config. */
  readonly #listed: Stamps = new Map();
  readonly #read: Stamps = new Map();

  constructor(private readonly root: string) {}

  /** The same files. Each path is noted before it is read, so that no change slips in between. */
  observe(files: Workspace): Workspace {
    return {
      kindOf: (path) => files.kindOf(this.#note(this.#read, path)),
      realPath: (path) => files.realPath(path),
      isExecutable: (path) => files.isExecutable(this.#note(this.#read, path)),
      list: (folder) => files.list(this.#note(this.#listed, folder)),
      read: (path, maxBytes) => files.read(this.#note(this.#read, path), maxBytes),
    };
  }

  /** Checks at most this many of the files, and as many folders. The next call goes on with the others. */
  nextChanges(limit: number): string[] {
    return [this.#read, this.#listed].flatMap((stamps) => this.#changedAmong(stamps, firstKeys(stamps, limit)));
  }

  /** Checks these paths and their folders. A path that no finding depends on is no change. */
  changesAt(paths: readonly string[]): string[] {
    const suspects = [...new Set(paths.flatMap((path) => [path, posix.dirname(path)]))];
    return [this.#read, this.#listed].flatMap((stamps) => this.#changedAmong(stamps, suspects));
  }

  /** For a missing path, it notes the folder where it would appear. Half-typed names then leave nothing behind. */
  #note(stamps: Stamps, path: string): string {
    if (stamps.has(path) || leavesProject(path)) return path;
    for (const each of [path, ...ancestorsOf(path)]) {
      const stamp = stamps.get(each) ?? this.#stampOf(each);
      if (stamp === undefined) continue;
      stamps.set(each, stamp);
      break;
    }
    return path;
  }

  #changedAmong(stamps: Stamps, paths: readonly string[]): string[] {
    return paths.filter((path) => {
      const before = stamps.get(path);
      if (before === undefined) return false;
      const now = this.#stampOf(path);
      stamps.delete(path);
      if (now !== undefined) stamps.set(path, now);
      return now !== before;
    });
  }

  #stampOf(path: string): string | undefined {
    try {
      const stats = statSync(join(this.root, path), { throwIfNoEntry: false });
      return stats && `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size} ${stats.ino}`;
    } catch {
      return undefined;
    }
  }
}

function firstKeys(stamps: Stamps, count: number): string[] {
  const keys: string[] = [];
  for (const key of stamps.keys()) {
    if (keys.length >= count) break;
    keys.push(key);
  }
  return keys;
}
