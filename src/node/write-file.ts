import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { causeOf, UserError } from '../messages/user-error';
import { realPathOnDisk } from './real-path';

function replace(target: string, content: Uint8Array | string, old: fs.Stats | undefined): void {
  const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx');
  try {
    try {
      fs.writeFileSync(descriptor, content);
      if (old) fs.fchmodSync(descriptor, old.mode);
      // Root in a container must not take a user's file away from them.
      if (old && process.getuid?.() === 0) fs.fchownSync(descriptor, old.uid, old.gid);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/**
 * Writes all of `content` or leaves the old file as it was. Keeps the file's mode, and a symbolic link stays a link.
 */
export function writeFileAtomically(absolutePath: string, content: Uint8Array | string, shownAs: string): void {
  try {
    const old = fs.statSync(absolutePath, { throwIfNoEntry: false });
    if (old === undefined) fs.mkdirSync(dirname(absolutePath), { recursive: true });
    // A device or a pipe, such as /dev/stdout, cannot be replaced.
    if (old && !old.isFile()) fs.writeFileSync(absolutePath, content);
    else replace(old ? realPathOnDisk(absolutePath) : absolutePath, content, old);
  } catch (error) {
    throw new UserError(`Cannot write ${shownAs}: ${causeOf(error)}.`);
  }
}
