import { MappedText } from '../../source/mapped-text';

/** A stretch of a text, such as `$(NAME)`, and the value that takes its place. */
export interface Filling {
  readonly start: number;
  readonly end: number;
  readonly value: string;
}

/** Each value stands where its placeholder does. They must be in order. */
export function filled(written: MappedText, fillings: Iterable<Filling>): MappedText {
  const parts: MappedText[] = [];
  let done = 0;
  for (const { start, end, value } of fillings) {
    parts.push(written.slice(done, start), MappedText.replacing(written.spanOf(start, end), value));
    done = end;
  }
  return parts.length === 0 ? written : MappedText.join([...parts, written.slice(done)]);
}

/** As `replaceAll`, but it keeps the positions. */
export function replaced(
  written: MappedText,
  pattern: RegExp,
  valueOf: (match: RegExpExecArray) => string,
): MappedText {
  const matches = [...written.text.matchAll(pattern)];
  return filled(
    written,
    matches.map((match) => ({ start: match.index, end: match.index + match[0].length, value: valueOf(match) })),
  );
}
