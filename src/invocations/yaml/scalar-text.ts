import { MappedText } from '../../source/mapped-text';
import { memoize } from '../../source/memoize';
import type { YamlScalar } from './nodes';

/** A stretch of the source, and how many characters of the scalar's text it gives. */
interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly length: number;
}

const DOUBLE_QUOTED_TOKEN = /\\(?:x.{2}|u.{4}|U.{8}|\r?\n[ \t]*|[^])|[ \t\r\n]+|[^\\ \t\r\n]+/g;

function decodedLength(token: string): number {
  const breaks = token.split('\n').length - 1;
  if (!token.startsWith('\\')) return breaks === 0 ? token.length : Math.max(1, breaks - 1);
  if (breaks > 0) return 0;
  return token.startsWith('\\U') && !token.startsWith('\\U0000') ? 2 : 1;
}

function* decodeDoubleQuoted({ at: { file, span } }: YamlScalar): Generator<Stretch> {
  for (const { index, 0: token } of file.slice(span).slice(1, -1).matchAll(DOUBLE_QUOTED_TOKEN)) {
    const start = span.start + 1 + index;
    yield { start, end: start + token.length, length: decodedLength(token) };
  }
}

/**
 * The other styles only drop and fold white space and doubled quotes, so source and text can be walked side by side.
 */
function* align({ text = '', style, at: { file, span } }: YamlScalar): Generator<Stretch> {
  const source = file.text;
  let start =
    style === 'block' ? source.indexOf('\n', span.start) + 1 || span.end : span.start + (style === 'plain' ? 0 : 1);
  for (let done = 0; done < text.length && start < span.end;) {
    let length = 0;
    while (start + length < span.end && source[start + length] === text[done + length]) length++;
    if (length === 0 && /[\s']/.test(source.charAt(start))) {
      start++;
    } else {
      yield { start, end: start + length, length: length || 1 };
      start += length;
      done += length || 1;
    }
  }
}

/** A scalar's text, mapped to its file. */
export const mappedTextOf = memoize((scalar: YamlScalar): MappedText => {
  const { text = '', style, at } = scalar;
  const parts: MappedText[] = [];
  let done = 0;
  for (const { length, ...origin } of style === 'double-quoted' ? decodeDoubleQuoted(scalar) : align(scalar)) {
    const part = text.slice(done, done + length);
    parts.push(
      part === at.file.slice(origin) ? MappedText.verbatim(at.file.text, origin) : MappedText.replacing(origin, part),
    );
    done += length;
  }
  return MappedText.join([...parts, MappedText.replacing({ start: at.span.end, end: at.span.end }, text.slice(done))]);
});
