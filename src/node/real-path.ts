import { realpathSync } from 'node:fs';
import { errorCode } from '../messages/user-error';

/**
 * The one name of a file on disk: with no symbolic link in it and, on Windows, no short name such as `RUNNER~1` and no
 * `subst` drive. Paths are compared only in this form. Throws if the file does not exist.
 */
export function realPathOnDisk(absolutePath: string): string {
  try {
    return realpathSync.native(absolutePath);
  } catch (error) {
    // Some Windows drives, such as RAM disks, cannot answer the native call.
    if (errorCode(error) === 'EISDIR' || errorCode(error) === 'UNKNOWN') return realpathSync(absolutePath);
    throw error;
  }
}
