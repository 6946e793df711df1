import { recordsIn, runGitNow } from './git';

const INDEX_ENTRY = /^(\d+) \w+ \d\t(.*)$/s;

export const EXECUTABLE_MODE = '100755';

/** Whether each file in git's index is executable, by path. Empty if git cannot say. */
export function executableBitsInIndex(root: string): Map<string, boolean> {
  const listing = runGitNow(root, ['ls-files', '--stage', '-z']);
  const bits = new Map<string, boolean>();
  for (const record of listing === undefined ? [] : recordsIn(listing)) {
    const [, mode, path] = INDEX_ENTRY.exec(record) ?? [];
    // The other modes are those of links and submodules.
    if (mode?.startsWith('100') && path !== undefined) bits.set(path, mode === EXECUTABLE_MODE);
  }
  return bits;
}
