// The edits that concern whole lines: blank ones, and blanks at their ends. Heredoc bodies are left out.
import { type Dockerfile, type Instruction, KEYWORDS } from '../dockerfile/nodes';
import type { SourceFile } from '../source/source-file';
import { startOfBlanks, type TextEdit } from '../source/text-edits';
import type { FormatOptions } from './options';

const INSTRUCTION_START = new RegExp(`^\\s*(${KEYWORDS.join('|')})\\s`);

/** Comments that Docker obeys if nothing stands above them. */
const ACTIVE_AT_TOP = /^\s*#(!|\s*(syntax|escape|check)\s*=)/i;

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

function heredocLines(file: SourceFile, { heredocs }: Instruction): number[] {
  return heredocs.flatMap(({ body, terminator }) => range(file.lineAt(body.span.start), file.lineAt(terminator.start)));
}

/** If what follows them looks like an instruction, the continuation is the mistake, and the blank lines show it. */
function blankLinesInside(file: SourceFile, { blankLines }: Instruction): number[] {
  const lines = blankLines.map(({ start }) => file.lineAt(start));
  return lines.some((line) => INSTRUCTION_START.test(file.lineText(line + 1))) ? [] : lines;
}

/** `lines` are those outside heredocs. */
function needlessLines({ file, instructions }: Dockerfile, lines: readonly number[]): Set<number> {
  const blank = new Set(lines.filter((line) => /^[ \t]*$/.test(file.lineText(line))));
  const firstFilled = lines.find((line) => !blank.has(line)) ?? 1;
  const lastFilled = range(1, file.lineCount).findLast((line) => !blank.has(line)) ?? 1;
  const guardsTop = ACTIVE_AT_TOP.test(file.lineText(firstFilled));
  const isNeedless = (line: number): boolean => blank.has(line - 1) || line > lastFilled || (line === 1 && !guardsTop);
  const inside = instructions.flatMap((instruction) => blankLinesInside(file, instruction));
  return new Set([...[...blank].filter(isNeedless), ...inside.filter((line) => blank.has(line))]);
}

function finalNewline(file: SourceFile): TextEdit[] {
  const { start, end } = file.lineSpan(file.lineCount);
  if (startOfBlanks(file.text, end) === start || end < file.text.length) return [];
  return [{ span: { start: end, end }, text: file.withOwnLineEndings('\n', end) }];
}

export function lineEdits(dockerfile: Dockerfile, options: FormatOptions): TextEdit[] {
  const { file, instructions } = dockerfile;
  const inHeredocs = new Set(instructions.flatMap((instruction) => heredocLines(file, instruction)));
  const lines = range(1, file.lineCount).filter((line) => !inHeredocs.has(line));
  const needless = needlessLines(dockerfile, lines);
  const edits = lines.flatMap((line): TextEdit[] => {
    const { start, end } = file.lineSpan(line);
    if (needless.has(line)) return [{ span: { start, end: file.lineSpan(line + 1).start }, text: '' }];
    const blanks = startOfBlanks(file.text, end);
    // A CR before the blanks would become a part of the line ending.
    const stays = options.trimTrailingWhitespace === false || blanks === end || file.text[blanks - 1] === '\r';
    return stays ? [] : [{ span: { start: blanks, end }, text: '' }];
  });
  return options.finalNewline === false ? edits : [...edits, ...finalNewline(file)];
}
