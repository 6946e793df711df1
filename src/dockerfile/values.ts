// The values that BuildKit refuses after parsing, when it turns each instruction into a build step:
// https://github.com/moby/buildkit/blob/master/frontend/dockerfile/dockerfile2llb/convert.go
import { code } from '../messages/wording';
import { UNKNOWN } from '../source/value';
import { expand } from './expand';
import { templateOf, templatesOf } from './expandable';
import { checkMount } from './mounts';
import {
  type Complain,
  type Dockerfile,
  type EscapeCharacter,
  flagOf,
  type Instruction,
  type Word,
  type WordExpander,
} from './nodes';
import { checkTransfer } from './transfers';
import { FILE_MODE, IMAGE_NAME, PLATFORM, PORT, SIGNAL, type ValueFormat, VOLUME_PATH } from './value-formats';

function formattedWords(instruction: Instruction): [word: Word | undefined, format: ValueFormat][] {
  switch (instruction.kind) {
    case 'ADD':
    case 'COPY':
      return [[flagOf(instruction, 'chmod')?.value, FILE_MODE]];
    case 'EXPOSE':
      return instruction.ports.map((word) => [word, PORT]);
    case 'FROM':
      return [
        [flagOf(instruction, 'platform')?.value, PLATFORM],
        [instruction.image, IMAGE_NAME],
      ];
    case 'STOPSIGNAL':
      return [[instruction.signal, SIGNAL]];
    case 'VOLUME':
      return instruction.paths.map((word) => [word, VOLUME_PATH]);
    default:
      return [];
  }
}

function messageFor(word: Word, text: string, format: ValueFormat): string {
  if (word.text.includes('#') && text.includes('#') && (format === PORT || format === SIGNAL))
    return 'Move this comment to a line of its own: Docker reads it as arguments.';
  const written = text === '' ? code(word.text) : code(text);
  const opening = word.text.includes('$') ? `${code(word.text)} gives ${written}, which` : written;
  return `${opening} is not ${format.noun}. ${format.advice(text)}`.trim();
}

function checkFormats(instruction: Instruction, expander: WordExpander, complain: Complain): void {
  for (const [word, format] of formattedWords(instruction)) {
    if (word === undefined || expander.expand(word).exact === undefined) continue;
    const values = format === PORT ? expander.expandWords(word) : [expander.expand(word)];
    const bad = values.find(({ shape }) => !format.accepts(shape));
    if (bad === undefined) continue;
    complain({
      kind: 'invalid-value',
      span: word.span,
      subject: word.text,
      message: messageFor(word, bad.shape, format),
    });
    // The rest of a comment is the same mistake.
    if (word.text.includes('#')) return;
  }
}

/** BuildKit reads the FROM of every stage, but the other instructions only in the stages that it builds. */
function onceBuilt({ kind }: Instruction, complain: Complain): Complain {
  return (problem) => complain({ ...problem, isOnlyIfBuilt: kind !== 'FROM' });
}

/** Checks the values that `expander` knows. */
export function checkExpandedValues(instruction: Instruction, expander: WordExpander, complainNow: Complain): void {
  const complain = onceBuilt(instruction, complainNow);
  checkFormats(instruction, expander, complain);
  if (instruction.kind === 'ADD' || instruction.kind === 'COPY') checkTransfer(instruction, expander, complain);
  if (instruction.kind === 'RUN') for (const mount of instruction.mounts) checkMount(mount, expander, complain);
}

function checkSubstitutions(instruction: Instruction, escape: EscapeCharacter, complain: Complain): void {
  for (const { word, template } of templatesOf(instruction, escape)) {
    const { fault } = template;
    if (fault === undefined) continue;
    const length = word.text.slice(fault.start).search(/\}|.$/m) + 1;
    const span = word.spanOf(fault.start, fault.start + length);
    const hasBlanks = instruction.kind === 'COPY' || instruction.kind === 'ADD' || instruction.kind === 'VOLUME';
    const message =
      hasBlanks && /['"]/.test(word.text.charAt(fault.start))
        ? `${instruction.kind} splits at every space, also inside quotes. Use the JSON form: \`["my file", "/dir/"]\`.`
        : fault.message;
    complain({ kind: 'invalid-substitution', span, subject: instruction.kind, message });
    return;
  }
}

function checkSourceStage(instruction: Instruction, complain: Complain): void {
  const from = instruction.kind === 'COPY' ? flagOf(instruction, 'from') : undefined;
  if (!from?.value || !/\$[\w{]/.test(from.value.text)) return;
  const message =
    'Variables are not expanded in `--from`. Give the image a stage of its own with `FROM $IMAGE AS name`.';
  complain({ kind: 'invalid-flag', span: from.span, subject: 'COPY --from', message });
}

/** Checks what is wrong whatever the build's args are. */
export function checkValues(
  { instructions, escape }: Pick<Dockerfile, 'instructions' | 'escape'>,
  complain: Complain,
): void {
  const literals: WordExpander = {
    expand: (word) => expand(templateOf(word, escape), () => UNKNOWN).value,
    expandWords: (word) => expand(templateOf(word, escape), () => UNKNOWN).words,
  };
  for (const outer of instructions) {
    const instruction = outer.kind === 'ONBUILD' ? outer.trigger : outer;
    checkSubstitutions(instruction, escape, onceBuilt(instruction, complain));
    checkExpandedValues(instruction, literals, complain);
    checkSourceStage(instruction, complain);
  }
}
