import type { Location, SourceFile } from '../../../source/source-file';
import { ParseError } from './scanner';

/** `file:2,6-3,1: Summary; Detail.`, and then the next error in the same form. */
const FIRST_ERROR = /^parse config: \[file:(\d+),(\d+)-(?:(\d+),)?(\d+): ([^;]*); (.*?)(?: file:\d+,[\d,-]+: |\]$)/s;

/** HCL's columns count characters as a reader sees them. */
function offsetAt(file: SourceFile, line: number, column: number): number {
  const { start, end } = file.lineSpan(line);
  const text = file.lineText(line);
  if (/^[\t -~]*$/.test(text)) return Math.min(start + column - 1, end);
  let seen = 0;
  for (const { index } of new Intl.Segmenter('en').segment(text)) if (++seen === column) return start + index;
  return end;
}

/** The first syntax error in a message of hcl2json. Undefined if the file is valid, and only has no JSON form. */
export function toParseError(file: SourceFile, report: string): ParseError | undefined {
  const [, line, column, endLine, endColumn, summary, detail = ''] = FIRST_ERROR.exec(report) ?? [];
  if (summary === undefined) return undefined;
  const start = offsetAt(file, Number(line), Number(column));
  const end = offsetAt(file, Number(line), endLine === undefined ? Number(endColumn) : Infinity);
  const at: Location = { file, span: { start, end } };
  const [firstParagraph = ''] = detail.replace(/\bat file:(\d+),[\d,-]+/g, 'on line $1').split('\n');
  return new ParseError(`${summary}. ${firstParagraph}`, at);
}
