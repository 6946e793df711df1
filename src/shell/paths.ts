import { couldEqual, UNKNOWN_MARK, valueOf } from '../source/value';

/** `~` and an unknown start, which is most often `$HOME`, count as root's home. */
function segmentsOf(path: string): string[] {
  const hasHome = path.startsWith('~') || path.startsWith(`${UNKNOWN_MARK}/`);
  return (hasHome ? `/root${path.slice(1)}` : path).split('/').filter((segment) => segment !== '');
}

/**
 * Whether `pattern`, which may hold `*`, names `directory`, one above it, or all that is in it. `*` in `directory` is
 * any name.
 */
export function covers(pattern: string, directory: string): boolean {
  if (!/^[/~]/.test(pattern) && !pattern.startsWith(`${UNKNOWN_MARK}/`)) return false;
  const wanted = segmentsOf(directory);
  return segmentsOf(pattern).every((segment, index) => {
    const name = wanted[index];
    if (name === undefined) return /^\*+(?:_\*)?$/.test(segment);
    return name === '*' || couldEqual(valueOf(segment.replaceAll('*', UNKNOWN_MARK)), name);
  });
}
