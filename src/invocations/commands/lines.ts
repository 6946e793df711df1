import { MappedText } from '../../source/mapped-text';
import type { SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';
import type { Outline } from '../resolution';

/** The file's text with LF line ends, so that a checkout on Windows gives the same builds. */
export function textOf({ text }: SourceFile): MappedText {
  const whole = MappedText.verbatim(text);
  if (!text.includes('\r')) return whole;
  return MappedText.join(
    [...text.matchAll(/[^\r]+/g)].map(({ 0: run, index }) => whole.slice(index, index + run.length)),
  );
}

/** A line that ends in a backslash goes on in the next. Empty lines are left out. */
export function logicalLines(text: MappedText): MappedText[] {
  const lines: MappedText[] = [];
  let start = 0;
  for (const { 0: token, index } of `${text.text}\n`.matchAll(/\\[^]|\n/g)) {
    if (token !== '\n') continue;
    if (index > start) lines.push(text.slice(start, index));
    start = index + 1;
  }
  return lines;
}

/** A directive in a file of lines, such as a Makefile, covers the next line, or the whole of a recipe. */
export function outlineOf(lines: readonly MappedText[], recipes: readonly Span[]): Outline {
  const trimmed = lines.map((line) => line.trim());
  const comments = trimmed.flatMap((line) => (/^@?#/.test(line.text) ? line.slice(line.text.indexOf('#')).span : []));
  const entries = trimmed.flatMap(({ text, span }) => (/^@?#/.test(text) || text === '' ? [] : span));
  return { comments, entries: [...entries, ...recipes] };
}
