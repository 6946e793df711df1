import { couldEqual, UNKNOWN_MARK, valueOf } from '../source/value';
import type { Command } from './command';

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

const QUOTED_PARTS = ['Literal', 'SingleQuoted', 'DoubleQuoted'];

/** The offsets of the command's words in which the shell expands no pattern. */
export function quotedWordsOf({ args, setting: { syntax } }: Command): ReadonlySet<number> {
  if (syntax === undefined) return new Set(args.map(({ span }) => span.start));
  const quoted = syntax.node.args.filter(
    (word) => word.type === 'Word' && word.parts?.every(({ type }) => QUOTED_PARTS.includes(type)),
  );
  return new Set(quoted.map((word) => syntax.script.spanOf(word).start));
}
