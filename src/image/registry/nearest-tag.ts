import { nearest } from '../../messages/nearest';

const numbersIn = (tag: string): number[] => (tag.match(/\d+/g) ?? []).map(Number);
const shapeOf = (tag: string): string => tag.replace(/\d+/g, '0');

/** Negative if `left` is nearer to `wanted`. Earlier numbers count for more, and of two as near, the higher wins. */
function compareNearness(wanted: readonly number[], left: readonly number[], right: readonly number[]): number {
  for (const [index, number] of wanted.entries()) {
    const [one = 0, other = 0] = [left[index], right[index]];
    if (one !== other) return Math.abs(one - number) - Math.abs(other - number) || other - one;
  }
  return 0;
}

/** The tag that was most likely meant: the nearest version of the same variant, or else one that is spelled much the same. */
export function nearestTag(tag: string, tags: readonly string[]): string | undefined {
  const others = tags.filter((each) => each !== tag);
  const wanted = numbersIn(tag);
  const byVersion = (candidates: readonly string[]): string | undefined =>
    candidates.toSorted((left, right) => compareNearness(wanted, numbersIn(left), numbersIn(right)))[0];
  const sameVersion = others.filter((each) => numbersIn(each).join() === wanted.join());
  return (
    nearest(tag, sameVersion) ??
    byVersion(others.filter((each) => shapeOf(each) === shapeOf(tag))) ??
    nearest(tag, others) ??
    (wanted.length > 0 ? byVersion(others.filter((each) => numbersIn(each)[0] === wanted[0])) : undefined)
  );
}
