import { MappedText } from '../../source/mapped-text';
import type { Location } from '../../source/source-file';
import { UNKNOWN_MARK, type Value, valueOf } from '../../source/value';
import { closeGaps } from './gaps';
import { toText } from './operands';
import { checkTextLength, type HclValue, stringOf, traitsOf, type ValueOf, type Written } from './values';

const UNKNOWN_TEXT = stringOf(UNKNOWN_MARK);

/** Joins strings, and keeps what is known of each. Any other value is an unknown stretch. */
export function concatenate(parts: readonly HclValue[]): ValueOf<'string'> {
  let text = '';
  let shape = '';
  for (const part of parts) {
    const piece = toText(part) ?? UNKNOWN_TEXT;
    checkTextLength(shape.length + piece.shape.length);
    text += piece.text;
    shape += piece.shape;
  }
  const { isPrivate, fault } = traitsOf(parts);
  return { ...stringOf(text, shape), isPrivate, fault };
}

/** `text`, with its places found on first use. Values share their parts, so each part is mapped only once. */
export function withPlaces(text: ValueOf<'string'>, find: () => Written | undefined): ValueOf<'string'> {
  let found: { readonly written: Written | undefined } | undefined;
  return { ...text, written: () => (found ??= { written: find() }).written };
}

/** The value as rules see it: unknown wherever an unset variable stands. */
export function toValue(value: HclValue): Value {
  return valueOf(closeGaps((toText(value) ?? UNKNOWN_TEXT).shape), value.isPrivate);
}

export function toHclText({ shape, isPrivate }: Value): HclValue {
  return { ...stringOf(shape), isPrivate };
}

/** The value as text that stands for the expression at `at`. Nothing of a private value is in it. */
export function standingFor({ span }: Location, value: HclValue): MappedText {
  return MappedText.replacing(span, value.isPrivate ? UNKNOWN_MARK : toValue(value).shape);
}

/** Where a string is written. One that a function computed stands for the expression at `at` as a whole. */
export function writtenAt(at: Location, value: HclValue): Written {
  return (
    (value.kind === 'string' ? value.written?.() : undefined) ?? { file: at.file, content: standingFor(at, value) }
  );
}
