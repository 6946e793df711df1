import type { Span } from './span';

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

/** The edits may come in any order, and must not overlap. */
export function withEdits(text: string, edits: readonly TextEdit[]): string {
  const sorted = edits.toSorted(({ span: left }, { span: right }) => left.start - right.start || left.end - right.end);
  let edited = '';
  let offset = 0;
  for (const { span, text: inserted } of sorted) {
    edited += text.slice(offset, span.start) + inserted;
    offset = span.end;
  }
  return edited + text.slice(offset);
}

/** A caller's text may start with a byte order mark, which is no part of its first line. */
export function splitByteOrderMark(text: string): [mark: string, rest: string] {
  // A caller in JavaScript has no types to keep it from passing bytes.
  if (typeof text !== 'string') throw new TypeError('Give the text as a string, as `readFileSync(path, "utf8")` does.');
  return text.startsWith('\ufeff') ? ['\ufeff', text.slice(1)] : ['', text];
}

/** The spaces and tabs that a line starts with. */
export function indentationOf(line: string): string {
  return /^[ \t]*/.exec(line)?.[0] ?? '';
}

/** The offset at which the spaces and tabs before `end` start. */
export function startOfBlanks(text: string, end: number): number {
  let start = end;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start;
}
