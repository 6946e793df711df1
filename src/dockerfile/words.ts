// Cuts an instruction's arguments into words, as BuildKit's line parsers do:
// https://github.com/moby/buildkit/blob/master/frontend/dockerfile/parser/line_parsers.go
import { MappedText } from '../source/mapped-text';
import type { EscapeCharacter, Flag, Word } from './nodes';

const SPACE = /\s/;

function skipSpaces(text: string, from: number): number {
  let offset = from;
  while (SPACE.test(text.charAt(offset))) offset++;
  return offset;
}

/** Splits at ASCII blanks. Quotes mean nothing here. */
export function splitAtBlanks(line: Word): Word[] {
  return [...line.text.matchAll(/[^\t\v\f\r ]+/g)].map(({ index, 0: word }) => line.slice(index, index + word.length));
}

/** The first word, and the rest without the blanks around it. */
export function splitFirstWord(line: Word): [first: Word, rest: Word] {
  const blank = line.text.search(/[\t\v\f\r ]/);
  const end = blank === -1 ? line.text.length : blank;
  return [line.slice(0, end), line.slice(end).trim()];
}

/** Splits at the first `=`. */
export function splitAtEquals(word: Word): [key: Word, value: Word | undefined] {
  const equals = word.text.indexOf('=');
  return equals === -1 ? [word, undefined] : [word.slice(0, equals), word.slice(equals + 1)];
}

/** The end of the word that starts at `start`, and the offsets of the quotes and escapes that shape it. */
function scanWord(
  text: string,
  start: number,
  escape: EscapeCharacter,
  escapesInSingleQuotes: boolean,
): { end: number; marks: number[] } {
  const marks: number[] = [];
  let quote = '';
  let offset = start;
  for (; offset < text.length; offset++) {
    const character = text.charAt(offset);
    if (quote === '' && SPACE.test(character)) break;
    if (character === quote || (quote === '' && (character === '"' || character === "'"))) {
      quote = quote === '' ? character : '';
      marks.push(offset);
    } else if (character === escape && (quote !== "'" || escapesInSingleQuotes)) {
      marks.push(offset++);
    }
  }
  return { end: Math.min(offset, text.length), marks };
}

/** Splits at white space outside quotes, as for ENV, LABEL and ARG. The words keep their quotes and escapes. */
export function splitQuotedWords(line: Word, escape: EscapeCharacter): Word[] {
  const words: Word[] = [];
  for (let start = skipSpaces(line.text, 0); start < line.text.length;) {
    const { end } = scanWord(line.text, start, escape, false);
    words.push(line.slice(start, end));
    start = skipSpaces(line.text, end);
  }
  return words;
}

/** `word` between `start` and `end`, without the characters at `omitted`. */
export function without(word: Word, start: number, end: number, omitted: readonly number[]): Word {
  const starts = [start, ...omitted.map((offset) => offset + 1)];
  return MappedText.join(starts.map((from, index) => word.slice(from, omitted[index] ?? end)));
}

/** Takes the `--flags` off the front of an instruction's arguments. A bare `--` ends them. */
export function splitFlags(line: Word, escape: EscapeCharacter): [flags: Flag[], rest: Word] {
  const flags: Flag[] = [];
  let start = 0;
  while (line.text.startsWith('--', start)) {
    const { end, marks } = scanWord(line.text, start, escape, true);
    const [name, value] = splitAtEquals(without(line, start, end, marks));
    const span = line.spanOf(start, end);
    start = skipSpaces(line.text, end);
    if (name.text === '--' && value === undefined) break;
    flags.push({ name: name.text.slice(2), value, span });
  }
  return [flags, line.slice(start)];
}

function decodeJsonString(line: Word, start: number, end: number): Word {
  const parts: Word[] = [];
  let from = start;
  for (const { index, 0: escape } of line.text.slice(start, end).matchAll(/\\(u.{4}|.)/g)) {
    const at = start + index;
    const decoded = JSON.parse(`"${escape}"`) as string;
    parts.push(line.slice(from, at), MappedText.replacing(line.spanOf(at, at + escape.length), decoded));
    from = at + escape.length;
  }
  return MappedText.join([...parts, line.slice(from, end)]);
}

/** The strings of a JSON array; `not-strings` if it holds anything else; undefined if the text is no JSON array. */
export function parseJsonWords(line: Word): Word[] | 'not-strings' | undefined {
  if (!line.text.startsWith('[')) return undefined;
  let items: unknown[];
  try {
    items = JSON.parse(line.text) as unknown[];
  } catch {
    return undefined;
  }
  if (items.some((item) => typeof item !== 'string')) return 'not-strings';
  let end = -1;
  return items.map(() => {
    const start = line.text.indexOf('"', end + 1) + 1;
    for (end = start; line.text[end] !== '"'; end++) if (line.text[end] === '\\') end++;
    return decodeJsonString(line, start, end);
  });
}
