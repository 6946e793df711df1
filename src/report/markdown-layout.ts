import { utf8Length } from '../source/bytes';

/** A part of a report that can be cut between any two of its rows and still be well formed. */
export interface Section {
  readonly opening: string;
  readonly rows: readonly string[];
  readonly closing: string;
}

/** Kept free in each section for the line that says what was cut. */
const OMISSION_BYTES = 80;

function tableRow(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |\n`;
}

/** A title that ends in `:` gives a column of numbers, aligned to the right. */
export function table(titles: readonly string[], rows: readonly (readonly string[])[]): Section {
  const alignments = titles.map((title) => (title.endsWith(':') ? '--:' : ':--'));
  const header = tableRow(titles.map((title) => title.replace(/:$/, ''))) + tableRow(alignments);
  return { opening: header, rows: rows.map(tableRow), closing: '' };
}

export function blocks(texts: readonly string[]): Section {
  return { opening: '', rows: texts.map((text) => `${text}\n\n`), closing: '' };
}

/** `title` is HTML. */
export function folded(title: string, { opening, rows, closing }: Section): Section {
  return { opening: `<details>\n<summary>${title}</summary>\n\n${opening}`, rows, closing: `${closing}</details>\n\n` };
}

function fit({ opening, rows, closing }: Section, maxBytes: number): string {
  let free = maxBytes - utf8Length(opening + closing) - OMISSION_BYTES;
  const firstCut = rows.findIndex((row) => (free -= utf8Length(row)) < 0);
  const kept = firstCut === -1 ? rows : rows.slice(0, firstCut);
  if (kept.length === 0) return '';
  const omission = firstCut === -1 ? '' : `_… and ${rows.length - firstCut} more, left out for length._\n\n`;
  return `${(opening + kept.join('')).trimEnd()}\n\n${omission}${closing}`;
}

function sizeOf({ opening, rows, closing }: Section): number {
  return rows.reduce((size, row) => size + utf8Length(row), utf8Length(opening + closing));
}

/** The sections that have rows, within `maxBytes`. Earlier ones come first, but leave a little for each later one. */
export function layOut(sections: readonly Section[], maxBytes: number): string {
  const filled = sections.filter(({ rows }) => rows.length > 0);
  const reserves = filled.map((section) => Math.min(sizeOf(section) + OMISSION_BYTES, maxBytes / filled.length / 4));
  let free = maxBytes - reserves.reduce((sum, reserve) => sum + reserve, 0);
  const parts = filled.map((section, index) => {
    free += reserves[index] ?? 0;
    const text = fit(section, free);
    free -= utf8Length(text);
    return text;
  });
  return `${parts.join('').trimEnd()}\n`;
}
