// What a user other than root may not do with a path.
import * as posix from '../../source/posix-path';
import { isRootName } from '../accounts';
import type { Change } from '../changes';
import { type Contents, lastChange } from '../image';
import { fileAt, placedFileAt } from './file-at';
import { isExactPath, mayLieBelow, reach } from './path-patterns';

/** Base images and packages give nothing in these to another user. */
const ROOTS_TREE =
  /^\/(?:s?bin|etc|lib|root|usr\/(?:s?bin|lib|share|local\/(?:s?bin|lib|include))|var\/lib\/apt)(?=\/|$)/;

function mayHandOver(change: Change, path: string): boolean {
  if (change.kind === 'anything' || change.kind === 'account-edit') return true;
  const setsAccess = change.kind === 'chmod' || change.kind === 'chown' || change.kind === 'unpack';
  const isOthers = 'owner' in change && !isRootName(change.owner);
  if (!setsAccess && !isOthers) return false;
  return (
    reach(change.path, path) !== undefined || (isOthers && change.kind === 'folder' && mayLieBelow(change.path, path))
  );
}

/** Whether the path, if it is there, came with the system and is still root's. */
function isSystemsOwn(contents: Contents, path: string): boolean {
  const { isComplete, user } = contents.base.profile;
  if (!isComplete || user !== 'root' || !ROOTS_TREE.test(path)) return false;
  return placedFileAt(contents, path).answer === 'no' && !lastChange(contents, (change) => mayHandOver(change, path));
}

/** Whether the path is there, and surely belongs to root. */
export function belongsToRoot(contents: Contents, path: string): boolean {
  const file = fileAt(contents, path);
  return file.answer === 'yes'
    ? isRootName(file.owner)
    : file.answer === 'unknown' && isExactPath(path) && isSystemsOwn(contents, path);
}

/** The file, or the nearest folder above it, that only root may write to. Undefined if there may be none. */
export function writeBarrierOf(contents: Contents, path: string): string | undefined {
  if (!isExactPath(path)) return undefined;
  const file = fileAt(contents, path);
  if (file.answer === 'no') return writeBarrierOf(contents, posix.dirname(path));
  if (file.answer === 'unknown') return isSystemsOwn(contents, path) ? ROOTS_TREE.exec(path)?.[0] : undefined;
  return isRootName(file.owner) && file.mode !== undefined && (file.mode & 0o022) === 0 ? path : undefined;
}
