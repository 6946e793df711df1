import { LimitError, LIMITS } from '../source/limits';
import { MappedText } from '../source/mapped-text';
import type { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';
import { readHeredocs } from './heredocs';
import { type InstructionSource, mayOpenHeredocs } from './instruction';
import type { Comment, Complain, EscapeCharacter } from './nodes';
import { continuationOf, indentOf, isCode } from './physical-lines';
import { checkTokenLimit } from './token-limit';

/** Walks a file's lines once, and gathers the comments on its way. */
class LineReader {
  readonly comments: Comment[] = [];
  readonly lines: readonly string[];

  constructor(
    private readonly file: SourceFile,
    private readonly escape: EscapeCharacter,
    /** The number of the next line to read. */
    public next: number,
  ) {
    this.lines = Array.from({ length: file.lineCount }, (_, index) => file.lineText(index + 1));
  }

  private get text(): string {
    return this.lines[this.next - 1] ?? '';
  }

  get isAtEnd(): boolean {
    return this.next > this.lines.length;
  }

  /** Passes comments and blank lines, and returns the blank ones. */
  skipToCode(): Span[] {
    const blankLines: Span[] = [];
    for (; !this.isAtEnd && !isCode(this.text); this.next++) {
      const { start, end } = this.file.lineSpan(this.next);
      const indent = indentOf(this.text);
      if (indent === -1) {
        // What follows the file's last newline is not a line.
        if (start < this.file.text.length) blankLines.push({ start, end });
        continue;
      }
      const text = MappedText.verbatim(this.file.text, { start: start + indent + 1, end }).trim();
      this.comments.push({ text, span: { start: start + indent, end } });
    }
    return blankLines;
  }

  /** Joins the lines of one instruction, without their continuations, comment lines and blank lines. */
  join(): Pick<InstructionSource, 'line' | 'blankLines'> {
    const pieces: MappedText[] = [];
    const blankLines: Span[] = [];
    while (!this.isAtEnd) {
      const { start, end } = this.file.lineSpan(this.next);
      const continuation = continuationOf(this.text, this.escape);
      pieces.push(
        MappedText.verbatim(this.file.text, { start, end: continuation === -1 ? end : start + continuation }),
      );
      this.next++;
      if (continuation === -1) break;
      for (const blank of this.skipToCode()) blankLines.push(blank);
    }
    const joined = MappedText.join(pieces);
    const start = Math.max(0, indentOf(joined.text));
    return { line: joined.slice(start, joined.text.trimEnd().length), blankLines };
  }
}

/** Cuts a file, from `firstLine` on, into the logical lines of its instructions and their heredocs. */
export function readLogicalLines(
  file: SourceFile,
  firstLine: number,
  escape: EscapeCharacter,
  complain: Complain,
): { sources: InstructionSource[]; comments: readonly Comment[] } {
  const reader = new LineReader(file, escape, firstLine);
  checkTokenLimit(reader.lines);
  const sources: InstructionSource[] = [];
  while (!reader.isAtEnd) {
    const commentsBefore = reader.comments.length;
    reader.skipToCode();
    if (reader.next > file.lineCount) break;
    const comments = reader.comments.slice(commentsBefore);
    const { line, blankLines } = reader.join();
    const heredocs = mayOpenHeredocs(line, escape) ? readHeredocs(file, line, reader.next, complain) : [];
    const terminator = heredocs.at(-1)?.terminator;
    if (terminator) reader.next = file.lineAt(terminator.start) + 1;
    sources.push({ line, escape, heredocs, comments, blankLines, complain });
    if (sources.length > LIMITS.instructions)
      throw new LimitError(`It has more than ${LIMITS.instructions} instructions.`);
  }
  return { sources, comments: reader.comments };
}
