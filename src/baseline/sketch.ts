// A sketch is a short summary of the text of one stage: the hashes of a few of its words. Two sketches tell roughly how
// alike two stages are, so a baseline can recognize a stage in another file without keeping its text. Baselines store
// sketches, so the recipe must never change.
import { maskedFile } from '../rules/secrets/masking';
import { memoize } from '../source/memoize';
import type { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';
import { wordSet } from '../source/word-set';

/** One stage of a Dockerfile. What stands above the first FROM, as all of a Compose file does, is a section too. */
export interface Section extends Span {
  /** In lower case. */
  readonly name: string | undefined;
  readonly sketch: string | undefined;
}

const HASHES_IN_SKETCH = 12;
/** In the order of their character codes, so that hashes sort as text. */
const DIGITS = '-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz';

const FROM_LINE = /^[ \t]*FROM(?:[ \t]+--\S+){0,5}[ \t]+\S+(?:[ \t]+AS[ \t]+(\S+))?[ \t]*\r?$/gim;
/** Comments and labels, which one team repeats in all its files, and the stage's name. */
const IGNORED_TEXT = /^[ \t]*(?:#|label[ \t]|maintainer[ \t]).*|[ \t]as[ \t]+\S+[ \t]*\r?$/gm;
const IMAGE_TAG = /^([ \t]*from[ \t][^:@\n]*)[:@]\S*/gm;
const WORD = /[\p{L}\d_./+-]+/gu;
const FLAG_OR_VERSION = /^-|^v?\d|^\P{L}*$/u;

/** Words that say nothing about which stage this is: nearly all have them, or fixing a finding adds or removes them. */
const COMMON_WORDS = wordSet(`
  add arg cmd copy entrypoint env expose from healthcheck label maintainer onbuild run shell stopsignal user volume
  workdir eof apk apt apt-get dnf yum pip npm install update upgrade clean all rm /var/lib/apt/lists/ /var/cache/apk/
  set pipefail sh bash /bin/sh /bin/bash cd sudo echo mkdir latest file stage
  services build context dockerfile args target image
`);

/** The words that tell one stage from another, such as images, packages and paths, without their version numbers. */
export function tellingWordsIn(text: string): string[] {
  const words = text.toLowerCase().replace(IGNORED_TEXT, '').replace(IMAGE_TAG, '$1').match(WORD) ?? [];
  return words
    .filter((word) => !FLAG_OR_VERSION.test(word))
    .map((word) => word.replace(/\d[\d.]*/g, ''))
    .filter((word) => !COMMON_WORDS.has(word));
}

/** Twelve bits of the word's FNV-1a hash, as two characters. That is far too little to give the word away. */
function hashOf(word: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < word.length; index++) hash = Math.imul(hash ^ word.charCodeAt(index), 0x01000193);
  const folded = hash ^ (hash >>> 12) ^ (hash >>> 24);
  return DIGITS.charAt((folded >>> 6) & 63) + DIGITS.charAt(folded & 63);
}

/** It keeps the lowest hashes, so that two texts with many words in common choose the same ones (MinHash). */
function sketchOf(text: string): string | undefined {
  return [...new Set(tellingWordsIn(text).map(hashOf))].sort().slice(0, HASHES_IN_SKETCH).join('') || undefined;
}

/** An estimate of the share of their words that two stages have in common, from 0 to 1. */
export function sketchLikeness(left: string, right: string): number {
  // A full sketch says nothing of the hashes above its last one, so the comparison ends there.
  const isComplete = (sketch: string): boolean => sketch.length < 2 * HASHES_IN_SKETCH;
  let [inLeft, inRight, shared] = [0, 0, 0];
  while (inLeft < left.length && inRight < right.length) {
    const [one, other] = [left.slice(inLeft, inLeft + 2), right.slice(inRight, inRight + 2)];
    if (one === other) shared += 2;
    if (one <= other) inLeft += 2;
    if (other <= one) inRight += 2;
  }
  if (inLeft === left.length && isComplete(left)) inRight = right.length;
  if (inRight === right.length && isComplete(right)) inLeft = left.length;
  return shared === 0 ? 0 : (2 * shared) / (inLeft + inRight);
}

/** It goes by the text alone, so that it also works for a file that is not linted. */
export const sectionsOf = memoize((file: SourceFile): Section[] => {
  const { text } = maskedFile(file);
  const starts = [...text.matchAll(FROM_LINE)].map(({ index, 1: name }) => ({ start: index, name }));
  if (starts[0]?.start !== 0) starts.unshift({ start: 0, name: undefined });
  return starts.map(({ start, name }, index) => {
    const end = starts[index + 1]?.start ?? text.length;
    return { start, end, name: name?.toLowerCase(), sketch: sketchOf(text.slice(start, end)) };
  });
});

export function sectionAt({ file, span }: { readonly file: SourceFile; readonly span: Span }): Section | undefined {
  return sectionsOf(file).findLast(({ start }) => start <= span.start);
}
