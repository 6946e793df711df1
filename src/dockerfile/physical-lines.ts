import type { EscapeCharacter } from './nodes';

// What one line of a Dockerfile is, before continued lines are joined. This follows BuildKit's line scanner:
// https://github.com/moby/buildkit/blob/master/frontend/dockerfile/parser/parser.go

/** Go's white space: unlike JavaScript's, it has U+0085 and lacks U+FEFF. */
const NOT_SPACE = /[^\s\u0085]|\ufeff/;

/** The offset of the first character that is not white space, or -1. */
export function indentOf(line: string): number {
  return line.search(NOT_SPACE);
}

export function isCode(line: string): boolean {
  const indent = indentOf(line);
  return indent !== -1 && line[indent] !== '#';
}

/** The offset of the escape character that continues this line, or -1. A doubled one continues nothing. */
export function continuationOf(line: string, escape: EscapeCharacter): number {
  let last = line.length - 1;
  while (line[last] === ' ' || line[last] === '\t') last--;
  return line[last] === escape && line[last - 1] !== escape ? last : -1;
}
