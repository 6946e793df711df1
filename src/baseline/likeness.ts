// Decides whether a file or a stage of today is one that was seen before under another name. There are two kinds of
// evidence: the problems that both have, and the sketches of their text.
import { sketchLikeness, tellingWordsIn } from './sketch';

/** What a file or a stage is recognized by. */
export interface Profile {
  readonly path: string;
  /** Each is a rule's id, a newline and a subject. */
  readonly problems: ReadonlySet<string>;
  /** The number of findings. Several may have one problem. */
  readonly count: number;
  /** Of its stages. Empty for entries that an older release wrote. */
  readonly sketches: readonly string[];
}

/** As in git's detection of renames. */
const MOST = 0.5;
export const NEARLY_ALL = 0.75;
/** So many problems about the same packages or paths are no accident. */
const MANY_PROBLEMS = 3;

/** How well each old stage is found among the present ones, on average. */
function textLikeness(old: Profile, present: Profile): number {
  const best = (sketch: string): number =>
    present.sketches.reduce((highest, other) => Math.max(highest, sketchLikeness(sketch, other)), 0);
  return old.sketches.reduce((total, sketch) => total + best(sketch), 0) / old.sketches.length;
}

/** An unpinned `libpq-dev` says which file this is. A missing USER does not. */
function isTelling(problem: string): boolean {
  return tellingWordsIn(problem.slice(problem.indexOf('\n') + 1)).length > 0;
}

/** Higher for a better match, and 0 if `present` is not clearly `old`. */
export function likeness(old: Profile, present: Profile): number {
  const shared = [...present.problems].filter((problem) => old.problems.has(problem));
  if (shared.length === 0) return 0;
  const ofBoth = (2 * shared.length) / (old.problems.size + present.problems.size);
  if (old.sketches.length === 0) return ofBoth > MOST ? ofBoth : 0;

  const text = textLikeness(old, present);
  const ofSmaller = shared.length / Math.min(old.problems.size, present.problems.size);
  if (text >= NEARLY_ALL || (text > MOST && ofSmaller > MOST)) return text + ofBoth;
  if (ofBoth <= MOST) return 0;
  // The text may have changed a lot since its findings were accepted.
  const telling = shared.filter(isTelling).length;
  return telling >= MANY_PROBLEMS || telling > shared.length / 2 ? text + ofBoth : 0;
}

/** Stricter, since the old file is still there, and the files of one repository have many problems in common. */
export function copyLikeness(old: Profile, present: Profile): number {
  const score = likeness(old, present);
  return score > 0 && (old.sketches.length === 0 || textLikeness(old, present) > MOST) ? score : 0;
}
