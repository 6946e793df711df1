// Changes a base image. Where ARGs supply it, each changed part is written where the old one came from.
import { parseImageReference } from '../../dockerfile/image-reference';
import { code } from '../../messages/wording';
import { withAncestors } from '../../model/lineage';
import { contains, type Span, spanning } from '../../source/span';
import { type TextEdit, withEdits } from '../../source/text-edits';
import { UNKNOWN_MARK, valueOf } from '../../source/value';
import { DockerfileError } from '../error';
import { findStage, isValidReference, modelOf } from '../model';
import { open } from '../parse';
import type { Source } from '../types';
import { applyEdits } from './apply';
import type { InStage } from './pairs';
import { type Character, referenceOf } from './reference-origins';

/** What is left out stays, and null removes. A new name or tag also removes the digest, which would pin the old image. */
export interface ImageChange {
  readonly name?: string | undefined;
  readonly tag?: string | null | undefined;
  readonly digest?: string | null | undefined;
}

const DIGEST = /@/;
const TAG = /:(?![^/]*\/)/;
/** Where the parts of a reference meet, from the largest parts to the smallest. The last one splits `alpine3`. */
const SEAMS = [DIGEST, TAG, /\/(?![^/]*\/)/, /\//, /-/, /\./, /(?<=\D)(?=\d)/];

const textOf = (characters: readonly Character[]): string => characters.map(({ text }) => text).join('');

/** Undefined unless the characters are written side by side. */
function placeOf(characters: readonly Character[]): Span | undefined {
  const [first, last] = [characters[0]?.span, characters.at(-1)?.span];
  const areAdjacent = characters.every(({ span }, index) => first && span?.start === first.start + index);
  return first && last && areAdjacent ? { start: first.start, end: last.end } : undefined;
}

function both(left: TextEdit[] | undefined, right: TextEdit[] | undefined): TextEdit[] | undefined {
  return left && right && [...left, ...right];
}

/** Where a part stands that is to go. A digest goes with its variable, as in `@sha256:${SUM}`. */
function placeOfDropped(part: readonly Character[], image: Span): Span | undefined {
  const [first] = part;
  const isDigestInFrom = first?.text === '@' && first.span !== undefined && contains(image, first.span);
  return isDigestInFrom ? spanning(first.span, image) : placeOf(part);
}

/**
 * Splits the old and the new text at the same seam, until each part of the old one is written in one place.
 * `image` is the word in the FROM.
 */
function rewrite(old: readonly Character[], wanted: string, image: Span): TextEdit[] | undefined {
  const text = textOf(old);
  if (text === wanted) return [];
  const place = placeOf(old);
  if (place) return [{ span: place, text: wanted }];
  for (const seam of SEAMS) {
    const [here, there] = [seam.exec(text), seam.exec(wanted)];
    if (here && there) {
      const width = here[0].length;
      const left = rewrite(old.slice(0, here.index), wanted.slice(0, there.index), image);
      return both(left, rewrite(old.slice(here.index + width), wanted.slice(there.index + width), image));
    }
    const dropped = here?.[0] ? placeOfDropped(old.slice(here.index), image) : undefined;
    if (here && dropped) return both(rewrite(old.slice(0, here.index), wanted, image), [{ span: dropped, text: '' }]);
    // A new digest or tag goes into the FROM, since an ARG often has other uses. An unknown end may hold a tag already.
    if (there && (seam === DIGEST || (seam === TAG && !text.endsWith(UNKNOWN_MARK)))) {
      const added = { span: { start: image.end, end: image.end }, text: wanted.slice(there.index) };
      return both(rewrite(old, wanted.slice(0, there.index), image), [added]);
    }
  }
  return undefined;
}

function changed(old: string, change: ImageChange): string {
  const parts = parseImageReference(valueOf(old));
  const oldTag = old.startsWith(`${parts.name}:`) ? parts.tag : undefined;
  const { name = parts.name, tag = oldTag } = change;
  const { digest = name === parts.name && tag === oldTag ? parts.digest : null } = change;
  return name + (tag ? `:${tag}` : '') + (digest ? `@${digest}` : '');
}

function checkChange(image: string | ImageChange): void {
  const sample = typeof image === 'string' ? image : changed('image', image);
  if (!isValidReference(sample)) throw new DockerfileError(`${code(sample)} is not a valid image reference.`);
}

/**
 * Changes the image that a stage starts from, also through the stages that it is built on. If an ARG supplies the part
 * that changes, its default changes, and so do its other uses. Where that cannot be done, the FROM gets the whole image.
 */
export function setBaseImage(source: Source, image: string | ImageChange, { stage }: InStage = {}): string {
  checkChange(image);
  const opened = open(source);
  const model = modelOf(opened);
  const root = [...withAncestors([findStage(model, stage)])].at(-1);
  if (root?.from === undefined) throw new DockerfileError('The file has no FROM.');
  const { image: word } = root.from.instruction;
  const old = referenceOf(model, root.from);
  const wanted = typeof image === 'string' ? image : changed(textOf(old), image);

  const edits = rewrite(old, wanted, word.span);
  // One ARG may stand in two parts, so the result is read back.
  const gives = (text: string): boolean => {
    const edited = modelOf(open(text));
    return textOf(referenceOf(edited, findStage(edited, root.index).from)) === wanted;
  };
  if (edits && !edits.some(({ text }) => text.includes(UNKNOWN_MARK)) && gives(withEdits(opened.file.text, edits)))
    return applyEdits(opened, edits);
  if (!isValidReference(wanted))
    throw new DockerfileError(`${code(word.text)} is not known in full. Give the whole image as a string.`);
  return applyEdits(opened, [{ span: word.span, text: wanted }]);
}
