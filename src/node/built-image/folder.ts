import { readFileSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { LIMITS } from '../../source/limits';

/** By a path inside a saved image. Undefined if there is no such file. */
export type ReadFile = (path: string) => Uint8Array | undefined;

/** It reads nothing outside the folder, whatever a path or a symbolic link in it says. */
export function folderFiles(folder: string): ReadFile {
  const root = realpathSync(folder);
  return (path) => {
    const stats = statSync(join(root, path), { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > LIMITS.imageDocumentBytes) return undefined;
    const real = realpathSync(join(root, path));
    return real.startsWith(root + sep) ? readFileSync(real) : undefined;
  };
}
