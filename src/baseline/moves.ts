// Pairs the files or stages that are gone with the new ones that they have become. Cheap and sure clues come first, such
// as equal findings under the same file name; what they leave over is compared pair by pair.
import { compareText } from '../messages/compare';
import { groupBy } from '../source/group-by';
import * as posix from '../source/posix-path';
import { likeness, type Profile } from './likeness';

/** Beyond this, comparing each with every other would take too long, and only the cheap clues count. */
export const MAX_COMPARISONS = 250_000;

const lastNames = (count: number) => (path: string) => path.split('/').slice(-count).join('/');
/** What a move or a rename tends to keep of a path, the most telling first. */
const KEPT_PARTS: readonly ((path: string) => string)[] = [
  lastNames(4),
  lastNames(3),
  lastNames(2),
  (path) => posix.dirname(path),
  lastNames(1),
];

class Pairing<Old extends Profile, New extends Profile> {
  readonly moves = new Map<New, Old>();

  constructor(
    private readonly gone: Set<Old>,
    private readonly added: Set<New>,
  ) {}

  get comparisonsLeft(): number {
    return this.gone.size * this.added.size;
  }

  private pair(from: Old, to: New): void {
    this.moves.set(to, from);
    this.gone.delete(from);
    this.added.delete(to);
  }

  /** Pairs those with the same key in their order, if `isClear` accepts how many there are of each side. */
  byKey(keyOf: (profile: Profile) => string, isClear: (gone: number, added: number) => boolean): void {
    const goneByKey = groupBy(this.gone, keyOf);
    for (const [key, group] of groupBy(this.added, keyOf)) {
      const origins = goneByKey.get(key) ?? [];
      if (!isClear(origins.length, group.length)) continue;
      for (const [index, to] of group.entries()) {
        const from = origins[index];
        if (from && likeness(from, to) > 0) this.pair(from, to);
      }
    }
  }

  /** The best matches go first. If an old one fits two new ones equally well, one is a copy, and neither gets it. */
  byLikeness(): void {
    const pairs = [...this.gone]
      .flatMap((from) =>
        [...this.added].map((to) => ({ from, to, score: likeness(from, to), gap: Math.abs(from.count - to.count) })),
      )
      .filter(({ score }) => score > 0)
      .sort((left, right) => right.score - left.score || left.gap - right.gap);
    for (const equallyGood of groupBy(pairs, ({ score, gap }) => `${score} ${gap}`).values()) {
      const open = equallyGood.filter(({ from, to }) => this.gone.has(from) && this.added.has(to));
      const [byOld, byNew] = [groupBy(open, ({ from }) => from), groupBy(open, ({ to }) => to)];
      for (const { from, to } of open) {
        const mayBeCopy = (byOld.get(from)?.length ?? 0) > (byNew.get(to)?.length ?? 0);
        if (!mayBeCopy && this.gone.has(from) && this.added.has(to)) this.pair(from, to);
      }
      // What is still unpaired had a tie, and a worse match is no answer to that.
      for (const from of byOld.keys()) this.gone.delete(from);
    }
  }
}

/** For each new one that clearly is one of those that are gone, which. Each old one is taken once. */
export function findMoves<Old extends Profile, New extends Profile>(
  gone: readonly Old[],
  added: readonly New[],
): Map<New, Old> {
  const pairing = new Pairing(new Set(gone), new Set(added));
  const findingsOf = ({ problems, count }: Profile): string => [count, ...[...problems].sort(compareText)].join('\0');
  const isOneToOne = (old: number, present: number): boolean => old === 1 && present === 1;

  for (const part of KEPT_PARTS) pairing.byKey((each) => `${part(each.path)}\0${findingsOf(each)}`, isOneToOne);
  // The file name alone says too little here: nearly all are `Dockerfile`.
  for (const part of KEPT_PARTS.slice(0, -1)) pairing.byKey(({ path }) => part(path), isOneToOne);
  if (pairing.comparisonsLeft <= MAX_COMPARISONS) pairing.byLikeness();
  // Among files with equal findings it matters little which went where, as long as none of them is a copy.
  else pairing.byKey(findingsOf, (old, present) => present <= old);
  return pairing.moves;
}
