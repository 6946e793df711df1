// How one change turns what was known about a path into what is known afterwards.
import { matchesWhole } from '../../discovery/wildcards';
import * as posix from '../../source/posix-path';
import { UNKNOWN_MARK } from '../../source/value';
import type { Change, FileChange } from '../changes';
import { absent, type Cause, UNKNOWN_FACT } from '../fact';
import { isSystemPath } from './base-files';
import { type FileFact, type ImageFile, someFile } from './file';
import { FILE_MODE, modeAfter, PROGRAM_MODE } from './modes';
import { isExactPath, liesApart, mayLieBelow, reach } from './path-patterns';

export type Transition = (before: FileFact) => FileFact;

type PlainChange = Change & Exclude<FileChange, { kind: 'copy' }>;

/** What holds in both cases. */
export function either(left: FileFact, right: FileFact): FileFact {
  if (left === right || (left.answer === 'no' && right.answer === 'no')) return left;
  if (left.answer !== 'yes' || right.answer !== 'yes') return UNKNOWN_FACT;
  const shared = <Key extends keyof ImageFile>(key: Key): ImageFile[Key] | undefined =>
    left[key] === right[key] ? left[key] : undefined;
  return { ...right, kind: shared('kind'), owner: shared('owner'), mode: shared('mode'), content: shared('content') };
}

export const mayAdd: Transition = (before) => (before.answer === 'no' ? UNKNOWN_FACT : before);

/** What was there is taken to be there still, but not as it was. */
export const afterAnything: Transition = (before) => {
  if (before.answer !== 'yes') return UNKNOWN_FACT;
  const { kind, copiedFrom, cause } = before;
  return { answer: 'yes', kind, owner: undefined, mode: undefined, copiedFrom, cause };
};

export function afterFolder(before: FileFact, owner: string | undefined, cause: Cause): FileFact {
  if (before.answer === 'yes') return before.kind === 'folder' ? before : { ...before, kind: 'folder' };
  return before.answer === 'no'
    ? { answer: 'yes', kind: 'folder', owner, mode: PROGRAM_MODE, cause }
    : someFile(cause, 'folder');
}

function afterWrite(before: FileFact, change: PlainChange & { kind: 'write' }): FileFact {
  const { text, cause } = change;
  const content = text === undefined ? undefined : { text };
  const written = (owner: string | undefined, mode: number | undefined): FileFact => ({
    answer: 'yes',
    kind: 'file',
    owner,
    mode,
    content,
    cause,
  });
  if (change.mode !== undefined) return written(change.owner, change.mode === 'unknown' ? undefined : change.mode);
  if (before.answer === 'yes') return written(before.owner, before.mode);
  return before.answer === 'no' ? written(change.owner, FILE_MODE) : written(undefined, undefined);
}

function altering(alter: (file: ImageFile) => Partial<ImageFile>): Transition {
  return (before) => (before.answer === 'yes' ? { ...before, ...alter(before) } : before);
}

/** Systems whose `/bin` is a link to `/usr/bin` know a file by both names. */
function reachUnderEitherName(pattern: string, path: string): ReturnType<typeof reach> {
  const alias = /^\/(?:usr\/)?(?:s?bin|lib)\//.test(path) ? `/usr${path}`.replace('/usr/usr', '') : undefined;
  return reach(pattern, path) ?? (alias === undefined ? undefined : reach(pattern, alias));
}

function afterUnmount({ isCache, cause }: PlainChange & { kind: 'unmount' }, path: string): Transition | undefined {
  if (!isCache) return undefined;
  return (before) => {
    if (before.answer === 'no') return absent('cache-mount', cause, before.isCertain);
    return before.answer === 'yes' || isSystemPath(path) ? before : absent('cache-mount', cause, false);
  };
}

function onReachedPath(change: PlainChange, path: string, isItself: boolean): Transition | undefined {
  switch (change.kind) {
    case 'folder':
      return isItself ? (before) => afterFolder(before, change.owner, change.cause) : undefined;
    case 'write':
      return isItself ? (before) => afterWrite(before, change) : undefined;
    case 'unpack':
      return change.only && !matchesWhole(change.only, posix.basename(path)) ? undefined : afterAnything;
    case 'remove':
      return (before) => (before.answer === 'no' ? before : absent('removed', change.cause));
    case 'edit':
      return altering(() => ({ content: undefined }));
    case 'chmod':
      if (!isItself && !change.isRecursive) return undefined;
      return altering(({ mode, kind }) => ({ mode: modeAfter(mode, change.mode, kind === 'folder') }));
    case 'chown':
      return isItself || change.isRecursive ? altering(() => ({ owner: change.owner })) : undefined;
    case 'unmount':
      return afterUnmount(change, path);
  }
}

/** Whatever is put somewhere brings the folders above it. */
function onFolderAbove(change: PlainChange): Transition | undefined {
  if (change.kind !== 'folder' && change.kind !== 'write' && change.kind !== 'unpack') return undefined;
  if (!isExactPath(change.path)) return mayAdd;
  return (before) => afterFolder(before, change.kind === 'unpack' ? undefined : change.owner, change.cause);
}

/** Undefined if the change has no bearing on the path. */
export function transitionOf(change: PlainChange, path: string): Transition | undefined {
  const isAlteration = change.kind === 'chmod' || change.kind === 'chown' || change.kind === 'edit';
  if (!isAlteration && liesApart(change.path, path)) return undefined;
  const reached = isAlteration ? reachUnderEitherName(change.path, path) : reach(change.path, path);
  if (reached === undefined) {
    const mayBeFolder = isExactPath(change.path) || !posix.basename(path).includes('.');
    const isAbove = mayBeFolder && mayLieBelow(change.path, path) && !change.path.startsWith(UNKNOWN_MARK);
    return isAbove ? onFolderAbove(change) : undefined;
  }
  const transition = onReachedPath(change, path, reached === 'itself');
  const isSure = !change.path.includes(UNKNOWN_MARK);
  return !transition || isSure ? transition : (before) => either(before, transition(before));
}
