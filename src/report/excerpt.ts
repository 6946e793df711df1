import type { Region } from '../pipeline/result';
import { overlaps, type Span } from '../source/span';
import { displayWidth } from './display-width';
import { logSafe } from './escape';

const MAX_LENGTH = 110;
const LEADING_CONTEXT = 30;
const TAB = '    ';

/** A line of code, ready to print, and the carets to print below it. */
export interface Excerpt {
  readonly text: string;
  readonly carets: string;
}

/** A region that goes on below is marked to the end of its first line. */
function spanInLine({ line, column, endLine, endColumn }: Region, text: string): Span {
  const start = Math.min(column - 1, text.length);
  const end = endLine === line ? Math.min(endColumn - 1, text.length) : text.trimEnd().length;
  return { start, end: Math.max(start, end) };
}

/** The part of a long line around `offset`. It never splits a surrogate pair. */
function windowAround(offset: number, text: string): Span {
  const whole = (at: number): number => (/[\udc00-\udfff]/.test(text.charAt(at)) ? at + 1 : at);
  const isNearStart = offset <= MAX_LENGTH - LEADING_CONTEXT;
  const start = isNearStart ? 0 : Math.max(0, Math.min(offset - LEADING_CONTEXT, text.length - MAX_LENGTH));
  return { start: start === 0 ? 0 : whole(start), end: Math.min(text.length, whole(start + MAX_LENGTH)) };
}

/** Those of `related` that are on the same line get carets too. */
export function excerptOf(place: Region & { readonly snippet: string }, related: readonly Region[] = []): Excerpt {
  const { snippet, line } = place;
  const primary = spanInLine(place, snippet);
  const window = windowAround(primary.start, snippet);
  const others = related
    .filter((region) => region.line === line)
    .map((region) => spanInLine(region, snippet))
    .filter((span) => overlaps(span, window));

  const shownUpTo = (offset: number): string =>
    (window.start > 0 ? '…' : '') +
    logSafe(snippet.slice(window.start, Math.min(offset, window.end))).replaceAll('\t', TAB);

  let carets = '';
  for (const { start, end } of [primary, ...others].sort((left, right) => left.start - right.start)) {
    const from = displayWidth(shownUpTo(start));
    carets = carets.padEnd(from).padEnd(Math.max(from + 1, displayWidth(shownUpTo(end))), '^');
  }
  return { text: (shownUpTo(window.end) + (window.end < snippet.length ? '…' : '')).trimEnd(), carets };
}
