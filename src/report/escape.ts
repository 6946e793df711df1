import { printable } from '../messages/printable';

/** GitHub's runner obeys `##[name]` anywhere in a log line, and Azure's `##vso[name]`. */
const LOG_COMMAND = /(##(?:vso)?)\[/g;

const XML_ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/**
 * One line that steers neither a terminal nor a CI runner. Each character keeps its column.
 * `::` is a command only at the start of a line, so that place must hold text of ours.
 */
export function logSafe(text: string): string {
  return printable(text).replace(LOG_COMMAND, '$1⟦');
}

/** For a path that opens a line, where `::` would be a command to GitHub's runner. */
export function pathAtLineStart(file: string): string {
  return logSafe(file.trimStart().startsWith('::') ? `./${file}` : file);
}

/** Lines that are each `logSafe`, and each ended. */
export function logSafeLines(lines: readonly string[]): string {
  return lines.map((line) => `${logSafe(line)}\n`).join('');
}

/** JSON that holds every value exactly, and is still safe to print. */
export function toJson(value: unknown): string {
  const escaped = JSON.stringify(value, undefined, 2)
    .replace(/[^\n -~]/g, (unit) =>
      printable(unit) === unit ? unit : `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
    .replace(LOG_COMMAND, '$1\\u005b');
  return `${escaped}\n`;
}

/** For an attribute or an element. What XML 1.0 cannot hold is replaced. */
export function xmlText(text: string): string {
  return printable(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (character) => XML_ENTITIES[character] ?? character)
    .replaceAll('\t', '&#9;')
    .replace(LOG_COMMAND, '$1&#91;');
}

/** Percent-encodes each segment, brackets too, so that the path also fits in a Markdown link. */
export function urlPath(path: string): string {
  const encode = (segment: string): string =>
    encodeURIComponent(segment).replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29'));
  return path
    .replace(/\p{Cs}/gu, '\ufffd')
    .split('/')
    .map(encode)
    .join('/');
}
