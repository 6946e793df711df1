import type { Change } from '../changes';
import { changesOf, type Contents, type History, lastChange } from '../image';
import { placedFileAt } from './file-at';
import { below, mayLieBelow, reach } from './path-patterns';
import { UNKNOWN_MARK } from '../../source/value';

function mayRewrite(change: Change, path: string): boolean {
  switch (change.kind) {
    case 'anything':
      return true;
    case 'copy':
      return below(path, change.path) !== undefined;
    case 'edit':
    case 'remove':
    case 'unpack':
    case 'write': {
      // `$HOME/.bashrc` is not taken to lie below every folder.
      const isBelow = !change.path.startsWith(UNKNOWN_MARK) && mayLieBelow(change.path, path);
      return isBelow || (reach(change.path, path) !== undefined && !(change.kind === 'unpack' && change.only));
    }
    default:
      return false;
  }
}

/** Whether a step may have changed one of these files or folders, other than by installing a package. */
export function mayHaveChanged(contents: Contents, ...paths: readonly string[]): boolean {
  return paths.some(
    (path) =>
      lastChange(contents, (change) => mayRewrite(change, path)) !== undefined ||
      placedFileAt(contents, path).answer !== 'no',
  );
}

/** The same, but lines that were only added to the end of a file do not count. */
export function mayHaveReplaced(contents: Contents, ...paths: readonly string[]): boolean {
  const history = [...changesOf(contents)]
    .filter((change) => !(change.kind === 'write' && change.isAppend))
    .reduceRight<History | undefined>((earlier, change) => ({ change, earlier }), undefined);
  return mayHaveChanged({ base: contents.base, history }, ...paths);
}
