// The formatter: a Dockerfile's text goes in, and the same text in one layout comes out. It never prints a syntax tree.
// It only edits blanks that have no meaning and the case of keywords, so all else stays as it was written.
import type { Dockerfile } from '../dockerfile/nodes';
import { parseDockerfile } from '../dockerfile/parse';
import { usesThirdPartyFrontend } from '../dockerfile/parser-directives';
import { ANY_BUILD, buildModel } from '../model/build-model';
import { LimitError, LIMITS } from '../source/limits';
import { SourceFile } from '../source/source-file';
import { splitByteOrderMark, type TextEdit, withEdits } from '../source/text-edits';
import { chooseIndent } from './indentation';
import { indentationSpan, instructionEdits, type Layout, layoutOf } from './instruction';
import { lineEdits } from './lines';
import { type FormatOptions, isIndentSize } from './options';

export type Formatted =
  | { readonly kind: 'formatted'; readonly text: string }
  /** The file is for another frontend than Docker's, which has a grammar of its own. */
  | { readonly kind: 'foreign' }
  | { readonly kind: 'refused'; readonly line: number; readonly reason: string };

/** The instructions that are to stand one tab in, as the rule `consistent-indentation` has them. */
function indentedAmong(layouts: readonly Layout[], { indentStages }: FormatOptions): ReadonlySet<Layout> {
  const isFrom = ({ instruction }: Layout): boolean => instruction.kind === 'FROM';
  const inStages = layouts.slice(layouts.findIndex(isFrom)).filter((layout) => !isFrom(layout));
  const isHabit = inStages.filter(({ lead }) => lead === '\t').length * 2 > inStages.length;
  return new Set(layouts.filter(isFrom).length > 1 && (indentStages ?? isHabit) ? inStages : []);
}

/** A comment between instructions is indented like the next one, unless it stands at the margin. */
function commentEdits({ file, comments, instructions }: Dockerfile, indented: ReadonlySet<Layout>): TextEdit[] {
  const aboveIndented = new Set([...indented].flatMap(({ instruction }) => instruction.comments));
  const end = instructions.at(-1)?.span.end ?? 0;
  const between = [
    ...instructions.flatMap((instruction) => instruction.comments),
    ...comments.filter(({ span }) => span.start > end),
  ];
  return between.flatMap((comment) => {
    const line = file.lineAt(comment.span.start);
    const span = indentationSpan(file, line);
    // At the very start, `#!` lets the next line be a parser directive.
    const stays = span.start === span.end || (line === 1 && file.text.startsWith('#!', span.end));
    return stays ? [] : [{ span, text: aboveIndented.has(comment) ? '\t' : '' }];
  });
}

function editsFor(dockerfile: Dockerfile, options: FormatOptions): TextEdit[] {
  const model = buildModel(dockerfile, ANY_BUILD);
  const layouts = dockerfile.instructions.map((instruction) => layoutOf(model, instruction));
  const indent = chooseIndent(layouts, options);
  const indented = indentedAmong(layouts, options);
  return [
    ...layouts.flatMap((layout) => instructionEdits(dockerfile.file, layout, indent, indented.has(layout) ? '\t' : '')),
    ...commentEdits(dockerfile, indented),
    ...lineEdits(dockerfile, options),
  ];
}

/** The new text, or why there is none. */
export function formatFile(file: SourceFile, options: FormatOptions = {}): Formatted {
  if (options.indentSize !== undefined && !isIndentSize(options.indentSize))
    throw new RangeError(`indentSize must be a whole number from 1 to 16, not ${options.indentSize}.`);
  if (file.text.length > LIMITS.fileBytes) return { kind: 'refused', line: 1, reason: 'It is too large.' };
  if (usesThirdPartyFrontend(file)) return { kind: 'foreign' };
  try {
    const dockerfile = parseDockerfile(file);
    const [problem] = dockerfile.problems.toSorted((left, right) => left.span.start - right.span.start);
    if (problem) return { kind: 'refused', line: file.lineAt(problem.span.start), reason: problem.message };
    return { kind: 'formatted', text: withEdits(file.text, editsFor(dockerfile, options)) };
  } catch (error) {
    if (error instanceof LimitError) return { kind: 'refused', line: 1, reason: error.message };
    throw error;
  }
}

/** Lays a Dockerfile out, and never changes what Docker would do. A text with a syntax error comes back as it is. */
export function format(text: string, options: FormatOptions = {}): string {
  const [mark, rest] = splitByteOrderMark(text);
  const formatted = formatFile(new SourceFile('Dockerfile', rest), options);
  return formatted.kind === 'formatted' ? mark + formatted.text : text;
}
