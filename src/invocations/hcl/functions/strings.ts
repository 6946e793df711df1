import { MappedText } from '../../../source/mapped-text';
import * as posix from '../../../source/posix-path';
import { asInteger, asList, asString, asText, reject } from '../operands';
import { concatenate, toValue, withPlaces } from '../text';
import { checkTextLength, type HclValue, numberOf, stringListOf, stringOf, type Written } from '../values';
import { arranges, type Builtin, computes, type Library, ofText, ofTwoTexts } from './builtin';

/** A base with its marks and joined emoji. Close to what HCL counts as a character, and far quicker than `Intl`. */
const CHARACTER = /\r\n|\p{RI}{2}|.(?:[\p{M}\p{Emoji_Modifier}]|\u200d.)*/gsu;

export function charactersOf(text: string): string[] {
  return text.match(CHARACTER) ?? [];
}

function substring([text, from, count]: readonly HclValue[]): HclValue {
  const rest = charactersOf(asString(text)).slice(asInteger(from));
  return stringOf((asInteger(count) < 0 ? rest : rest.slice(0, asInteger(count))).join(''));
}

function split(text: string, separator: string): string[] {
  return separator === '' ? Array.from(text) : text.split(separator);
}

function replace(text: string, wanted: string, replacement: string): string {
  const pieces = wanted === '' ? ['', ...split(text, ''), ''] : text.split(wanted);
  checkTextLength(text.length + (pieces.length - 1) * (replacement.length - wanted.length));
  return pieces.join(replacement);
}

function indent([count, text]: readonly HclValue[]): HclValue {
  const width = asInteger(count);
  if (width < 0) reject('the width is negative');
  checkTextLength(width);
  return stringOf(replace(asString(text), '\n', `\n${' '.repeat(width)}`));
}

function trim(text: string, cutset: string): string {
  const [characters, cut] = [Array.from(text), new Set(cutset)];
  const isKept = (character: string): boolean => !cut.has(character);
  return characters.slice(characters.findIndex(isKept), characters.findLastIndex(isKept) + 1).join('');
}

function chomp(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\n' || text[end - 1] === '\r') end--;
  return text.slice(0, end);
}

function cutWritten(written: Written | undefined, cut: (text: string) => string): Written | undefined {
  if (!written) return undefined;
  const { file, content } = written;
  const kept = cut(content.text);
  const start = content.text.indexOf(kept);
  return { file, content: content.slice(start, start + kept.length) };
}

/** Removes blanks at the ends, and keeps the places of the rest: a heredoc is often wrapped in such a function. */
function trimsEnds(cut: (text: string) => string): Builtin {
  return arranges(([subject]) => {
    const { text, shape, isPrivate, fault, written } = asText(subject);
    const trimmed = { ...stringOf(cut(text), cut(shape)), isPrivate, fault };
    return withPlaces(trimmed, () => cutWritten(written?.(), cut));
  });
}

/** The lines of a Dockerfile may be joined from a list. Each then keeps its place, if all are written in one file. */
function mapJoined(items: readonly HclValue[], separator: HclValue): Written | undefined {
  const lines = items.flatMap((item) => (item.kind === 'string' ? (item.written?.() ?? []) : []));
  const file = lines[0]?.file;
  if (!file || separator.isPrivate || lines.length < items.length) return undefined;
  if (lines.some((line) => line.file !== file)) return undefined;
  const parts = lines.flatMap(({ content }) => {
    const { end } = content.span;
    return [content, MappedText.replacing({ start: end, end }, toValue(separator).shape)];
  });
  return { file, content: MappedText.join(parts.slice(0, -1)) };
}

function join([between, ...lists]: readonly HclValue[]): HclValue {
  const separator = asText(between);
  const items = lists.flatMap(asList).map((item) => (item.kind === 'unknown' ? item : asText(item)));
  const joined = concatenate(items.flatMap((item) => [separator, item]).slice(1));
  return withPlaces(joined, () => mapJoined(items, separator));
}

export const STRING_FUNCTIONS: Library = {
  basename: ofText((path) => posix.basename(path) || (path === '' ? '.' : '/')),
  chomp: trimsEnds(chomp),
  dirname: ofText((path) => posix.normalize(path.slice(0, path.lastIndexOf('/') + 1)).replace(/(?<=.)\/$/, '')),
  indent: computes(indent),
  join: arranges(join),
  lower: ofText((text) => text.toLowerCase()),
  replace: computes(([text, wanted, by]) => stringOf(replace(asString(text), asString(wanted), asString(by)))),
  reverse: ofText((text) => charactersOf(text).reverse().join('')),
  sanitize: ofText((text) => text.replace(/[^\w-]/gu, '_')),
  split: computes(([separator, text]) => stringListOf(split(asString(text), asString(separator)))),
  strlen: computes(([text]) => numberOf(charactersOf(asString(text)).length)),
  substr: computes(substring),
  title: ofText((text) => text.replace(/(?<![\p{L}\p{N}_])\p{Ll}/gu, (letter) => letter.toUpperCase())),
  trim: ofTwoTexts(trim),
  trimprefix: ofTwoTexts((text, prefix) => (text.startsWith(prefix) ? text.slice(prefix.length) : text)),
  trimspace: trimsEnds((text) => text.trim()),
  trimsuffix: ofTwoTexts((text, suffix) => (text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text)),
  upper: ofText((text) => text.toUpperCase()),
};
