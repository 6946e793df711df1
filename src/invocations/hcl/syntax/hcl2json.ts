import type { Location, SourceFile } from '../../../source/source-file';
import { ParseError } from './scanner';

type Parse = (name: string, text: string) => Promise<unknown>;

/** What hcl2json leaves on `globalThis`, and no longer needs once it runs. */
const LEAKED_GLOBALS = ['require', 'fs', 'Go', '__parse_terraform_config_wasm__'];

/** `file:2,6-3,1: Summary; Detail.`, and then the next error in the same form. */
const FIRST_ERROR = /^parse config: \[file:(\d+),(\d+)-(?:(\d+),)?(\d+): ([^;]*); (.*?)(?: file:\d+,[\d,-]+: |\]$)/s;

let loading: Promise<Parse> | undefined;

async function load(): Promise<Parse> {
  const before = LEAKED_GLOBALS.map((name) => [name, Object.getOwnPropertyDescriptor(globalThis, name)] as const);
  const { parse } = await import('@cdktf/hcl2json');
  await parse('file', '');
  for (const [name, descriptor] of before) {
    if (descriptor) Object.defineProperty(globalThis, name, descriptor);
    else Reflect.deleteProperty(globalThis, name);
  }
  return parse;
}

export function loadHcl2json(): Promise<Parse> {
  return (loading ??= load());
}

/** HCL's columns count characters as a reader sees them. */
function offsetAt(file: SourceFile, line: number, column: number): number {
  const { start, end } = file.lineSpan(line);
  const text = file.lineText(line);
  if (/^[\t -~]*$/.test(text)) return Math.min(start + column - 1, end);
  let seen = 0;
  for (const { index } of new Intl.Segmenter('en').segment(text)) if (++seen === column) return start + index;
  return end;
}

function toParseError(file: SourceFile, report: string): ParseError | undefined {
  const [, line, column, endLine, endColumn, summary, detail = ''] = FIRST_ERROR.exec(report) ?? [];
  if (summary === undefined) return undefined;
  const start = offsetAt(file, Number(line), Number(column));
  const end = offsetAt(file, Number(line), endLine === undefined ? Number(endColumn) : Infinity);
  const at: Location = { file, span: { start, end } };
  const [firstParagraph = ''] = detail.replace(/\bat file:(\d+),[\d,-]+/g, 'on line $1').split('\n');
  return new ParseError(`${summary}. ${firstParagraph}`, at);
}

/** The first syntax error that HashiCorp's own parser finds in the file. */
export async function checkSyntax(file: SourceFile): Promise<ParseError | undefined> {
  const parse = await loadHcl2json();
  try {
    await parse('file', file.text);
    return undefined;
  } catch (error) {
    return toParseError(file, error instanceof Error ? error.message : '');
  }
}
