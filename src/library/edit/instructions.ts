// Inserts, replaces and removes instructions and stages. The new text is written by hand or by the generators.
import type { Instruction as Node } from '../../dockerfile/nodes';
import type { Span } from '../../source/span';
import { indentationOf } from '../../source/text-edits';
import { DockerfileError } from '../error';
import { findStage, modelOf, type StageWithFrom } from '../model';
import type { Opened } from '../open';
import { open } from '../parse';
import type { Instruction, Source } from '../types';
import { findInstruction, linesOf } from './apply';
import { splice } from './splice';

const at = (offset: number): Span => ({ start: offset, end: offset });

/** The file's own line endings stand around new text. */
const trimmed = (text: string): string => text.replace(/\r?\n$/, '');

/** Where the comments right above an instruction start. Those above the first one are about the file. */
function startWithComments(opened: Opened, node: Node): number {
  const { file, instructions } = opened;
  let line = file.lineAt(node.span.start);
  for (const { span } of node === instructions[0] ? [] : node.comments.toReversed())
    if (file.lineAt(span.start) === line - 1) line--;
  return file.lineSpan(line).start;
}

function leadOf({ file }: Opened, { span }: Node): string {
  return indentationOf(file.lineText(file.lineAt(span.start)));
}

/** @internal */
export function insertBelow(opened: Opened, node: Node, text: string): string {
  const { end } = opened.file.lineSpan(opened.file.lineAt(node.span.end));
  return splice(opened, at(end), `\n${leadOf(opened, node)}${trimmed(text)}`);
}

/** Above the instruction, and above the comments that belong to it. */
export function insertBefore(source: Source, instruction: Instruction, text: string): string {
  const opened = open(source);
  const node = findInstruction(opened, instruction);
  return splice(opened, at(startWithComments(opened, node)), `${leadOf(opened, node)}${trimmed(text)}\n`);
}

export function insertAfter(source: Source, instruction: Instruction, text: string): string {
  const opened = open(source);
  return insertBelow(opened, findInstruction(opened, instruction), text);
}

export function replaceInstruction(source: Source, instruction: Instruction, text: string): string {
  const opened = open(source);
  const { span } = findInstruction(opened, instruction);
  // Blanks after the old instruction would spoil the last line of a heredoc.
  const { end } = opened.file.lineSpan(opened.file.lineAt(span.end));
  return splice(opened, { start: span.start, end }, trimmed(text));
}

/** The comments above it stay. */
export function removeInstruction(source: Source, instruction: Instruction): string {
  const opened = open(source);
  return splice(opened, linesOf(opened, findInstruction(opened, instruction).span), '');
}

function stageText(text: string): string {
  if (open(text).instructions[0]?.kind === 'FROM') return trimmed(text);
  throw new DockerfileError('The text of a stage must start with its FROM.');
}

function startOf(opened: Opened, { from }: StageWithFrom): number {
  return startWithComments(opened, from.instruction);
}

/** At the end of the file, where it becomes the stage that is built, or `before` the one with that name or index. */
export function insertStage(
  source: Source,
  text: string,
  { before }: { readonly before?: string | number } = {},
): string {
  const opened = open(source);
  if (before !== undefined)
    return splice(opened, at(startOf(opened, findStage(modelOf(opened), before))), `${stageText(text)}\n\n`);
  const old = opened.file.text;
  const endings = /\n*$/.exec(old.slice(-4).replaceAll('\r', ''))?.[0].length ?? 0;
  const gap = old === '' ? '' : '\n'.repeat(Math.max(0, 2 - endings));
  return splice(opened, at(old.length), `${gap}${stageText(text)}\n`);
}

/** From its FROM to its last instruction. The comments above it stay. */
export function replaceStage(source: Source, stage: string | number, text: string): string {
  const opened = open(source);
  const { span } = findStage(modelOf(opened), stage);
  const { end } = opened.file.lineSpan(opened.file.lineAt(span.end));
  return splice(opened, { start: span.start, end }, stageText(text));
}

/** With the comments right above it, and the blank line that sets it apart. */
export function removeStage(source: Source, stage: string | number): string {
  const opened = open(source);
  const { file } = opened;
  const found = findStage(modelOf(opened), stage);
  let [first, next] = [file.lineAt(startOf(opened, found)), file.lineAt(found.span.end) + 1];
  if (next < file.lineCount && file.lineText(next).trim() === '') next++;
  else if (next >= file.lineCount && first > 1 && file.lineText(first - 1).trim() === '') first--;
  return splice(opened, { start: file.lineSpan(first).start, end: file.lineSpan(next).start }, '');
}
