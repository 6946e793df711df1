import { createHash } from 'node:crypto';
import { printable } from '../messages/printable';
import type { FileResult, Violation } from '../pipeline/result';
import { maskedFile } from '../rules/secrets/masking';
import { encode } from '../source/encoding';
import type { SourceFile } from '../source/source-file';
import { lastIndexStartingBy, type Span, spanning } from '../source/span';
import type { ChangedFile } from './github/changed-files';
import { type Hunk, hunksOf } from './patch';

/** Of an object id, in a repository that was made with `--object-format=sha256`. */
const SHA_256_LENGTH = 64;

/** New lines in place of some whole lines. */
interface Rewrite {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly replacement: readonly string[];
}

export interface Suggestion extends Rewrite {
  readonly path: string;
  /** What it fixes. */
  readonly violations: readonly Violation[];
}

interface Edit extends Span {
  readonly text: string;
}

/** In the order of the file. */
function editsOf(source: SourceFile, violations: readonly Violation[]): Edit[] {
  const offsetAt = (line: number, column: number): number => source.lineSpan(line).start + column - 1;
  return violations
    .flatMap(({ fix }) => fix?.edits ?? [])
    .map((edit) => ({
      start: offsetAt(edit.line, edit.column),
      end: offsetAt(edit.endLine, edit.endColumn),
      text: edit.text,
    }))
    .sort((left, right) => left.start - right.start);
}

/** Each fix was made without the others, so edits that touch may not fit together. Flags added at one place do. */
function clash(earlier: Edit | undefined, later: Edit): boolean {
  if (earlier === undefined || earlier.end < later.start) return false;
  return ![earlier, later].every(({ start, end, text }) => start === end && text.startsWith(' -'));
}

/** The fewest lines that the fixes change, or undefined if they clash. */
function rewriteOf(source: SourceFile, violations: readonly Violation[]): Rewrite | undefined {
  const edits = editsOf(source, violations);
  const [first] = edits;
  if (first === undefined) return undefined;
  if (violations.length > 1 && edits.some((edit, index) => clash(edits[index - 1], edit))) return undefined;

  // What follows the final newline is no line to GitHub, so text added there goes with the line before.
  let firstLine = source.lineAt(Math.max(0, Math.min(first.start, source.text.length - 1)));
  let offset = source.lineSpan(firstLine).start;
  let text = '';
  for (const edit of edits) {
    text += source.text.slice(offset, edit.start) + edit.text;
    offset = edit.end;
  }
  let lastLine = source.lineAt(offset);
  const replacement = (text + source.text.slice(offset, source.lineSpan(lastLine).end)).split(/\r?\n/);
  for (; lastLine > firstLine && replacement.at(-1) === source.lineText(lastLine); lastLine--) replacement.pop();
  for (; firstLine < lastLine && replacement[0] === source.lineText(firstLine); firstLine++) replacement.shift();
  return { firstLine, lastLine, replacement };
}

/**
 * Whether the file on disk is the author's. A merge has other line numbers where the base changed the file too.
 * Git on Windows may have turned LF into CRLF.
 */
function isBlob({ text, encoding }: SourceFile, id: string): boolean {
  const algorithm = id.length === SHA_256_LENGTH ? 'sha256' : 'sha1';
  return [text, text.replaceAll('\r\n', '\n')].some((content) => {
    const bytes = encode(content, encoding);
    return createHash(algorithm).update(`blob ${bytes.length}\0`).update(bytes).digest('hex') === id;
  });
}

/** A suggestion repeats its lines, so they must hold no secret, and no control character that a comment would lose. */
function isFitToPost(source: SourceFile, { firstLine, lastLine, replacement }: Rewrite): boolean {
  const span = spanning(source.lineSpan(firstLine), source.lineSpan(lastLine));
  return maskedFile(source).slice(span) === source.slice(span) && replacement.every((line) => printable(line) === line);
}

function isOnChangedLines(hunks: readonly Hunk[], { firstLine, lastLine }: Rewrite, violation: Violation): boolean {
  const hunk = hunks[lastIndexStartingBy(hunks, firstLine, (each) => each.firstLine)];
  if (hunk === undefined || hunk.lastLine < lastLine) return false;
  const { addedLines } = hunk;
  const hasAdded = (from: number, to: number): boolean =>
    (addedLines[lastIndexStartingBy(addedLines, to, (line) => line)] ?? 0) >= from;
  return hasAdded(firstLine, lastLine) || hasAdded(violation.line, violation.endLine);
}

/** The fixes that a review can suggest for one file. Those on the same lines become one, as GitHub applies only one. */
export function suggestionsFor({ path, source, violations }: FileResult, { patch, sha }: ChangedFile): Suggestion[] {
  if (!patch || !sha || source.encoding.charset !== 'utf8' || !isBlob(source, sha)) return [];
  const hunks = hunksOf(patch);
  const singles = violations.flatMap((violation) => {
    const rewrite = rewriteOf(source, [violation]);
    return rewrite && isFitToPost(source, rewrite) && isOnChangedLines(hunks, rewrite, violation)
      ? [{ ...rewrite, path, violations: [violation] }]
      : [];
  });

  const suggestions: Suggestion[] = [];
  for (const single of singles.sort((left, right) => left.firstLine - right.firstLine)) {
    const previous = suggestions.at(-1);
    if (previous === undefined || previous.lastLine < single.firstLine) {
      suggestions.push(single);
      continue;
    }
    const together = [...previous.violations, ...single.violations];
    const rewrite = rewriteOf(source, together);
    if (rewrite) suggestions[suggestions.length - 1] = { ...rewrite, path, violations: together };
  }
  return suggestions;
}
