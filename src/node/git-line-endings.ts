import { diskWorkspace } from './disk';
import { runGitNow } from './git';

const CARRIAGE_RETURN = 0x0d;

/** Whether git has LF for this file and wrote it with CRLF, for `core.autocrlf` or an `eol` attribute. */
function isCheckedOutAsCrlf(root: string, path: string): boolean {
  const present = diskWorkspace(root).read(path);
  if (present.kind !== 'bytes' || !present.bytes.includes(CARRIAGE_RETURN)) return false;
  const record = runGitNow(root, ['ls-files', '--eol', '--', `:(literal)${path}`]);
  return /^i\/lf +w\/crlf /.test(record?.toString() ?? '');
}

/**
 * An old version of a file as git would write it here, so that it is comparable with the one at `path`. Line endings
 * matter only to a heredoc or a script, so git is not asked about other files, of which Windows has many with CRLF.
 */
export function asCheckedOut(root: string, path: string, stored: Uint8Array): Uint8Array {
  const text = Buffer.from(stored).toString('latin1');
  if (!/^#!|<</.test(text) || !isCheckedOutAsCrlf(root, path)) return stored;
  return Buffer.from(text.replace(/\r?\n/g, '\r\n'), 'latin1');
}
