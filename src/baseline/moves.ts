import { compareText } from '../messages/compare';
import { groupBy } from '../source/group-by';
import * as posix from '../source/posix-path';

/** What files are compared by, such as their findings or their lines, by path. */
export type Traits = ReadonlyMap<string, readonly string[]>;

interface Profile {
  readonly path: string;
  readonly traits: ReadonlySet<string>;
  /** Equal for files with equal traits. */
  readonly signature: string;
}

/** As in git, more than half of two files must be the same. */
const LEAST_LIKENESS = 0.5;
/** Comparing each file with every other is for the few that their paths and signatures leave over. */
const MAX_COMPARISONS = 250_000;

const tail = (depth: number) => (path: string) => path.split('/').slice(-depth).join('/');
const folderOf = (path: string): string => posix.dirname(path);
/** What a move or a rename tends to keep of a path, the most telling first. */
const KEPT_PARTS: readonly ((path: string) => string)[] = [tail(4), tail(3), tail(2), folderOf, tail(1)];

function profilesOf(files: Traits): Set<Profile> {
  const profiles = [...files].map(([path, list]) => {
    const traits = new Set(list);
    return { path, traits, signature: list.toSorted(compareText).join('\0') };
  });
  return new Set(profiles.filter(({ traits }) => traits.size > 0));
}

function likeness({ traits: left }: Profile, { traits: right }: Profile): number {
  let shared = 0;
  for (const trait of left.size < right.size ? left : right) if (left.has(trait) && right.has(trait)) shared++;
  return (2 * shared) / (left.size + right.size);
}

/** The one that is more like `file` than any other, if it is like it enough. */
function clearBest(file: Profile, others: Iterable<Profile>): Profile | undefined {
  let best: Profile | undefined;
  let highest = LEAST_LIKENESS;
  for (const other of others) {
    const score = likeness(file, other);
    if (score >= highest) best = score > highest ? other : undefined;
    highest = Math.max(highest, score);
  }
  return best;
}

/** The old path of each new file that clearly is one of those that are gone. Each old file is taken once. */
export function findMoves(goneFiles: Traits, newFiles: Traits): Map<string, string> {
  const [gone, added] = [profilesOf(goneFiles), profilesOf(newFiles)];
  const moves = new Map<string, string>();
  const move = (from: Profile, to: Profile): void => {
    moves.set(to.path, from.path);
    gone.delete(from);
    added.delete(to);
  };
  const pairBy = (keyOf: (file: Profile) => string, isClear: (from: Profile[], to: Profile[]) => boolean): void => {
    const goneByKey = groupBy(gone, keyOf);
    for (const [key, group] of groupBy(added, keyOf)) {
      const origins = goneByKey.get(key) ?? [];
      if (!isClear(origins, group)) continue;
      for (const [index, to] of group.entries()) if (origins[index]) move(origins[index], to);
    }
  };
  const areAlonePair = ([from, ...otherOrigins]: Profile[], [to, ...others]: Profile[]): boolean =>
    otherOrigins.length + others.length === 0 && !!from && !!to && likeness(from, to) > LEAST_LIKENESS;

  for (const part of KEPT_PARTS) pairBy(({ path, signature }) => `${part(path)}\0${signature}`, areAlonePair);
  // Among equal files it does not matter which went where, as long as none of them is a copy.
  pairBy(
    ({ signature }) => signature,
    (from, to) => to.length <= from.length,
  );
  for (const part of KEPT_PARTS.slice(0, -1)) pairBy(({ path }) => part(path), areAlonePair);
  if (gone.size * added.size > MAX_COMPARISONS) return moves;
  const pairs = [...gone].flatMap((from) => {
    const to = clearBest(from, added);
    return to && clearBest(to, gone) === from ? [{ from, to }] : [];
  });
  for (const { from, to } of pairs) move(from, to);
  return moves;
}
