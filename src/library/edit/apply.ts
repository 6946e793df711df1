// What all edits share: finding their place, and making sure that the result is sound.
import type { Instruction as Node } from '../../dockerfile/nodes';
import { lastIndexStartingBy, type Span } from '../../source/span';
import { type TextEdit, withEdits } from '../../source/text-edits';
import { DockerfileError } from '../error';
import { type Opened, openText } from '../open';
import type { Instruction } from '../types';

/** `added` is how many instructions more the file is meant to have. */
export function applyEdits(before: Opened, edits: readonly TextEdit[], added = 0): string {
  const text = before.mark + withEdits(before.file.text, edits);
  const after = openText(text);
  if (after.problems.length > before.problems.length) {
    const known = new Set(before.problems.map(({ message }) => message));
    const problem = after.problems.find(({ message }) => !known.has(message)) ?? after.problems[0];
    throw new DockerfileError(`Docker would refuse the file after this edit. ${problem?.message ?? ''}`);
  }
  if (after.instructions.length !== before.instructions.length + added)
    throw new DockerfileError('This edit would join two instructions: one of them ends with a continuation.');
  if (after.directives.length !== before.directives.length)
    throw new DockerfileError('This edit would turn a comment into a parser directive.');
  return text;
}

/** The node for an instruction that `parse` gave, or for the ONBUILD whose trigger it is. */
export function findInstruction({ mark, file, instructions }: Opened, { range, text }: Instruction): Node {
  const start = range.start.offset - mark.length;
  const node = instructions[lastIndexStartingBy(instructions, start, ({ span }) => span.start)];
  const starts = [node?.span.start, node?.kind === 'ONBUILD' ? node.trigger.span.start : undefined];
  if (node && starts.includes(start) && file.slice({ start, end: node.span.end }) === text) return node;
  throw new DockerfileError(
    `Line ${range.start.line} does not hold this instruction. Parse the text again after each edit.`,
  );
}

/** The whole lines that a span touches, with the last line ending. */
export function linesOf({ file }: Opened, { start, end }: Span): Span {
  return { start: file.lineSpan(file.lineAt(start)).start, end: file.lineSpan(file.lineAt(end) + 1).start };
}

/** Takes one of an instruction's words out, with the blanks on one side. Comments between the words stay. */
export function wordRemoval({ file }: Opened, word: Span, previous: Span, next: Span | undefined): TextEdit {
  const holdsComment = (start: number, end: number): boolean => file.slice({ start, end }).includes('#');
  const removal = (start: number, end: number): TextEdit => ({ span: { start, end }, text: '' });
  if (next && !holdsComment(word.end, next.start)) return removal(word.start, next.start);
  if (!holdsComment(previous.end, word.start)) return removal(previous.end, word.end);
  if (next) return removal(word.start, word.end);
  // The last word goes with its continuation, and its comments then follow the instruction.
  const comments = file.slice({ start: previous.end, end: word.start }).match(/\r?\n[ \t]*#[^\r\n]*/g) ?? [];
  return { span: { start: previous.end, end: word.end }, text: comments.join('') };
}
