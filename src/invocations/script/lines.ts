import { MappedText } from '../../source/mapped-text';
import type { SourceFile } from '../../source/source-file';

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

export function joinLines(lines: readonly MappedText[]): MappedText {
  return MappedText.join(
    lines.flatMap((line) => [line, MappedText.replacing({ start: line.span.end, end: line.span.end }, '\n')]),
  );
}

/** A line of a recipe without the `@`, `-` and `+` that are meant for the tool and not for the shell. */
export function withoutPrefix(line: MappedText): MappedText {
  return line.slice(/^[\s@+-]*/.exec(line.text)?.[0].length ?? 0);
}
