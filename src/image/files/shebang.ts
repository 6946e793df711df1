import type { Workspace } from '../../workspace/workspace';
import type { ImageFile } from './file';

const MAX_SHEBANG_BYTES = 256;

/** The first line of a script that starts with `#!`, without its LF. */
export function shebangOf({ content }: ImageFile, workspace: Workspace): string | undefined {
  if (content === undefined) return undefined;
  const read = 'path' in content ? workspace.read(content.path) : undefined;
  // The kernel reads bytes, so a byte order mark hides the `#!` from it too.
  const bytes = read?.kind === 'bytes' ? String.fromCharCode(...read.bytes.subarray(0, MAX_SHEBANG_BYTES)) : '';
  const text = 'text' in content ? content.text : bytes;
  return text.startsWith('#!') ? text.split('\n', 1)[0] : undefined;
}
