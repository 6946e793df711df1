// The edits inside one instruction: the case of its keywords, and the blanks in its gaps.
import type { Instruction, Word } from '../dockerfile/nodes';
import { splitFirstWord } from '../dockerfile/words';
import type { BuildModel } from '../model/model';
import type { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';
import { indentationOf, startOfBlanks, type TextEdit } from '../source/text-edits';
import type { Gap } from './gap';
import { gapsOf } from './gaps';
import { type Continued, type Indent, indentationsOf } from './indentation';

export interface Layout extends Continued {
  readonly instruction: Instruction;
  /** What stands before the keyword. */
  readonly lead: string;
  readonly inlineGaps: readonly Gap[];
  /** The gaps that run over several lines, one for each of `lines`. */
  readonly breaks: readonly Gap[];
}

/** The spaces and tabs at the start of a line. */
export function indentationSpan(file: SourceFile, line: number): Span {
  const { start } = file.lineSpan(line);
  return { start, end: start + indentationOf(file.lineText(line)).length };
}

export function layoutOf(model: BuildModel, instruction: Instruction): Layout {
  const { file } = model.dockerfile;
  const { gaps, shape } = gapsOf(model, instruction);
  const indentationAt = (offset: number): string => file.slice(indentationSpan(file, file.lineAt(offset)));
  const isBreak = ({ span }: Gap): boolean => file.slice(span).includes('\n');
  const lead = indentationAt(instruction.span.start);
  const breaks = gaps.filter(isBreak);
  const lines = breaks.map(({ span, before }) => {
    const indentation = indentationAt(span.end);
    return { before, indentation: indentation.startsWith(lead) ? indentation.slice(lead.length) : indentation };
  });
  const alignment = ' '.repeat(instruction.keyword.text.length + 1);
  const isAligned =
    shape === 'list' && breaks[0] !== gaps[0] && lines.every(({ indentation }) => indentation === alignment);
  return { instruction, lead, shape, lines, isAligned, breaks, inlineGaps: gaps.filter((gap) => !isBreak(gap)) };
}

function keywordsOf(instruction: Instruction): Word[] {
  const { keyword } = instruction;
  if (instruction.kind === 'ONBUILD') return [keyword, ...keywordsOf(instruction.trigger)];
  if (instruction.kind === 'HEALTHCHECK') return [keyword, splitFirstWord(instruction.argumentText)[0]];
  return instruction.kind === 'FROM' && instruction.as ? [keyword, instruction.as] : [keyword];
}

/** One space before the continuation, and the indentation of the lines after it. */
function breakEdits(file: SourceFile, { span }: Gap, indentation: string): TextEdit[] {
  const [first, last] = [file.lineAt(span.start), file.lineAt(span.end)];
  const continuation = startOfBlanks(file.text, file.lineSpan(first).end) - 1;
  const edits = [{ span: { start: span.start, end: continuation }, text: ' ' }];
  if (file.slice(indentationSpan(file, last)) === indentation) return edits;
  for (let line = first + 1; line < last; line++) {
    const blanks = indentationSpan(file, line);
    // A comment or a lone continuation moves with the line below it, unless it stands at the margin.
    const isIndented = blanks.end > blanks.start && blanks.end < file.lineSpan(line).end;
    if (isIndented) edits.push({ span: blanks, text: indentation });
  }
  return [...edits, { span: indentationSpan(file, last), text: indentation }];
}

/** `lead` is what is to stand before the keyword. */
export function instructionEdits(file: SourceFile, layout: Layout, indent: Indent, lead: string): TextEdit[] {
  const { instruction, inlineGaps, breaks } = layout;
  const indentations = indentationsOf(layout, indent);
  return [
    { span: indentationSpan(file, file.lineAt(instruction.span.start)), text: lead },
    ...keywordsOf(instruction)
      .filter((word) => word.isVerbatim())
      .map(({ span, text }) => ({ span, text: text.toUpperCase() })),
    ...inlineGaps.flatMap(({ span, inline }) => (inline === undefined ? [] : [{ span, text: inline }])),
    ...breaks.flatMap((gap, index) => breakEdits(file, gap, lead + (indentations[index] ?? ''))),
  ];
}
