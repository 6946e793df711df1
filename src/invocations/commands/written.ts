import type { Location } from '../../source/source-file';
import { type Value, valueOf } from '../../source/value';
import type { Site } from './site';

/** A value, and the word or the line that gives it, perhaps through a variable. */
export interface Written {
  readonly value: Value;
  readonly at: Location;
}

/** Variables that are set from other variables are followed this far. */
const MAX_DEFINITIONS = 16;

const NAME_CHARACTER = /[\w-]/;

function findIn({ file, span }: Location, text: string): Location | undefined {
  const written = file.slice(span);
  for (let index = written.indexOf(text); index !== -1; index = written.indexOf(text, index + 1)) {
    const before = written.slice(Math.max(0, index - 2), index);
    const isPartOfName = /[\w$.{(]$/.test(before) || /\w-$/.test(before);
    if (isPartOfName || NAME_CHARACTER.test(written.charAt(index + text.length))) continue;
    return { file, span: { start: span.start + index, end: span.start + index + text.length } };
  }
  return undefined;
}

/**
 * Where `text` is spelled out: at `at`, or else where one of its variables is set. That is the place to change. A text
 * that is put together from several parts stays at `at`.
 */
export function placeOf(text: string | undefined, at: Location, { definitionOf, quota }: Site): Location {
  if (!text) return at;
  const places = new Set([at]);
  for (const place of places) {
    // A search is far quicker than other work on a text.
    quota.spendOnText((place.span.end - place.span.start) / 8);
    const found = findIn(place, text);
    if (found) return found;
    for (const [name] of place.file.slice(place.span).matchAll(/\w+(?:\.[\w-]+)*/g)) {
      const definition = places.size < MAX_DEFINITIONS ? definitionOf(name) : undefined;
      if (definition) places.add(definition);
    }
  }
  return at;
}

/** The items of `linux/amd64,linux/arm64`. */
export function splitAtCommas({ value, at }: Written): Written[] {
  return value.shape.split(',').flatMap((item) => (item.trim() === '' ? [] : { value: valueOf(item.trim()), at }));
}

/** The two sides of `NAME=value`. Without a `=`, there is no value. */
export function splitPair({ shape }: Value): { readonly name: Value; readonly value: Value | undefined } {
  const equals = shape.indexOf('=');
  if (equals === -1) return { name: valueOf(shape), value: undefined };
  return { name: valueOf(shape.slice(0, equals)), value: valueOf(shape.slice(equals + 1)) };
}
