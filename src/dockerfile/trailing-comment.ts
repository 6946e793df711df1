import type { Instruction, Word } from './nodes';

/** The words in which a `#` may start what was meant as a comment. For COPY, that is after a source and a destination. */
function wordsOf(instruction: Instruction): readonly Word[] {
  switch (instruction.kind) {
    case 'ADD':
    case 'COPY':
      return [...instruction.sources, instruction.destination].slice(2);
    case 'VOLUME':
      return instruction.paths.slice(1);
    default:
      return [];
  }
}

/** These take the rest of the line as one value. */
function takesRestOfLine(instruction: Instruction): boolean {
  return ['USER', 'WORKDIR'].includes(instruction.kind) || (instruction.kind === 'ENV' && instruction.isLegacyForm);
}

/** From a `#` to the end of the instruction. Docker has no such comments, and reads the text as arguments. */
export function trailingCommentOf(instruction: Instruction): Word | undefined {
  const { argumentText: line } = instruction;
  const { text } = line;
  if (!text.includes('#') || text.startsWith('[')) return undefined;
  const hasCommentWord = wordsOf(instruction).some((word) => word.text.startsWith('#'));
  // `ENV COLOUR #fff` has a value, and no comment.
  const before = instruction.kind === 'ENV' ? /^\S+\s+[^\s"'#][^"'#]*\s(?=#)/ : /^[^"'#]+\s(?=#)/;
  const start = hasCommentWord || takesRestOfLine(instruction) ? before.exec(text)?.[0].length : undefined;
  return start === undefined ? undefined : line.slice(start, text.length);
}
