// In a Dockerfile, a `#` after an instruction starts no comment. A directive there looks right, and does nothing.
import type { Comment, Dockerfile, Instruction } from '../dockerfile/nodes';
import { parseIgnoreComment } from '../rules/directives/ignore-comment';
import type { Span } from '../source/span';

/** Quoted text, an escaped character, or a `#` that starts a word. */
const QUOTED_OR_HASH = /'[^']*'?|"(?:[^"\\]|\\.)*"?|\\.|(?<=\s)#/gs;

function commentAfter({ argumentText: line }: Instruction): Comment | undefined {
  if (!line.text.includes('#')) return undefined;
  const hash = [...line.text.matchAll(QUOTED_OR_HASH)].find(([token]) => token === '#');
  return hash && { span: line.slice(hash.index).span, text: line.slice(hash.index + 1).trim() };
}

/** Where an instruction ends in what was meant as a directive. */
export function trailingDirectivesIn({ instructions }: Dockerfile): Span[] {
  const comments = instructions.flatMap((instruction) => commentAfter(instruction) ?? []);
  return comments.filter((comment) => parseIgnoreComment(comment) !== undefined).map(({ span }) => span);
}
