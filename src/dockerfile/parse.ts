import { utf8Length } from '../source/bytes';
import type { SourceFile } from '../source/source-file';
import { UNKNOWN_MARK } from '../source/value';
import { keywordOf, parseInstruction } from './instruction';
import { readLogicalLines } from './logical-lines';
import type { Complain, Dockerfile, Instruction, SyntaxProblem } from './nodes';
import { escapeOf, parseDirectives, usesThirdPartyFrontend } from './parser-directives';
import { isUnknown, unknownInstruction } from './unknown-instruction';
import { blameTemplateTags } from './unrendered';
import { checkValues } from './values';

/** The buffer of the Go scanner that BuildKit reads lines with. */
const MAX_LINE_BYTES = 65_535;

function checkLineLengths(file: SourceFile, complain: Complain): void {
  for (let line = 1; line <= file.lineCount; line++) {
    const span = file.lineSpan(line);
    // A UTF-16 unit takes at most three bytes.
    if ((span.end - span.start) * 3 <= MAX_LINE_BYTES || utf8Length(file.slice(span)) <= MAX_LINE_BYTES) continue;
    const message = `Split this line: Docker reads at most ${MAX_LINE_BYTES} bytes in one.`;
    complain({ kind: 'line-too-long', span, subject: 'line', message });
  }
}

function checkFirstInstruction({ file, instructions }: Omit<Dockerfile, 'problems'>, complain: Complain): void {
  const first = instructions.find(({ kind }) => kind !== 'ARG');
  // An unknown word there has its own finding, and may well be a mistyped FROM.
  if (first && (isUnknown(first) || keywordOf(first.keyword.text) === 'FROM')) return;
  let message = 'The file has no instructions. Start it with `FROM`.';
  if (instructions.some(({ kind }) => kind === 'FROM'))
    message = 'Move this below a `FROM`: only `ARG` may come before the first one.';
  else if (instructions.length > 0) message = 'Add a `FROM`: the file has no stage to build.';
  const span = (first ?? instructions[0])?.keyword.span ?? file.lineSpan(1);
  complain({ kind: 'missing-from', span, subject: 'FROM', message });
}

function checkKeywords(
  { file, escape, instructions, comments }: Omit<Dockerfile, 'problems'>,
  complain: Complain,
): void {
  const lateEscape = comments.find(({ text }) => /^escape\s*=/i.test(text.text));
  let previous: Instruction | undefined;
  for (const instruction of instructions) {
    const checked = instruction.kind === 'ONBUILD' ? instruction.trigger : instruction;
    // Of several unknown lines in a row, the first has the cause.
    if (isUnknown(checked) && !(previous && isUnknown(previous))) {
      complain(
        unknownInstruction(checked, {
          file,
          escape,
          previous: checked === instruction ? previous : undefined,
          lateEscape,
        }),
      );
    }
    previous = instruction;
  }
}

/** Parses as BuildKit does, but goes on after a problem. Throws only `LimitError`. */
export function parseDockerfile(file: SourceFile): Dockerfile {
  const problems: SyntaxProblem[] = [];
  const complain: Complain = (problem) => {
    // An inline Dockerfile may hold values that are unknown here, and valid once they are filled in.
    if (!file.slice(problem.span).includes(UNKNOWN_MARK)) problems.push(problem);
  };
  const directives = parseDirectives(file, complain);
  const escape = escapeOf(directives);
  const { sources, comments } = readLogicalLines(file, directives.length + 1, escape, complain);
  const instructions = sources.map((source) => parseInstruction(source));
  const parsed = { file, escape, directives, instructions, comments };

  checkLineLengths(file, complain);
  checkKeywords(parsed, complain);
  checkFirstInstruction(parsed, complain);
  checkValues(parsed, complain);
  // Another frontend has a grammar of its own, and may not even read Dockerfiles.
  const certain = usesThirdPartyFrontend(file) ? problems.filter(holdsForAnyFrontend) : problems;
  return { problems: blameTemplateTags(file, certain), ...parsed };
}

function holdsForAnyFrontend({ kind }: SyntaxProblem): boolean {
  return (
    kind !== 'unknown-instruction' && kind !== 'unknown-flag' && kind !== 'invalid-flag' && kind !== 'missing-from'
  );
}
