import * as posix from '../../source/posix-path';
import { changesOf, type Contents } from '../image';
import type { ImageFile } from './file';
import { fileAt } from './file-at';
import { isExactPath } from './path-patterns';

/** Each look costs a question, and the file that was meant is among the latest. */
const MAX_PLACES = 20;

/** Where the Dockerfile has put a file that is named like the one at `wanted`. */
export function namesakeOf(contents: Contents, wanted: string): (ImageFile & { readonly path: string }) | undefined {
  const name = posix.basename(wanted);
  const places = new Set<string>();
  for (const change of changesOf(contents)) {
    if (places.size >= MAX_PLACES) break;
    if ((change.kind !== 'copy' && change.kind !== 'write') || !isExactPath(change.path)) continue;
    if (posix.basename(change.path) === name) places.add(change.path);
    else if (change.kind === 'copy') places.add(posix.join(change.path, name));
  }
  for (const path of places) {
    const file = fileAt(contents, path);
    if (file.answer === 'yes' && file.kind !== 'folder' && path !== wanted) return { ...file, path };
  }
  return undefined;
}
