// Finds the places in an instruction where blanks may change with no effect. All else is a value, and stays as it is.
import type { EscapeCharacter, Instruction, Word } from '../dockerfile/nodes';
import { parseJsonWords, splitAtBlanks, splitFirstWord, splitQuotedWords } from '../dockerfile/words';
import { interpreterOf } from '../model/interpreter';
import type { BuildModel } from '../model/model';
import { parseScript } from '../shell/script';
import { memoize } from '../source/memoize';
import type { Span } from '../source/span';
import type { Gap, Gaps } from './gap';
import { isPlainChain, shellGaps } from './shell-gaps';

/** Docker's parsers disagree on which of these are blanks. */
const UNUSUAL_SPACE = /[^\S \t]|\u0085/;
const JSON_TOKEN = /"(?:[^"\\]|\\.)*"|[[\],]/g;

const NO_GAPS: Gaps = { gaps: [], shape: 'list' };

function gapsBetween(words: readonly { readonly span: Span }[]): Gap[] {
  return words.slice(1).map(({ span }, index) => ({
    span: { start: words[index]?.span.end ?? span.start, end: span.start },
    inline: ' ',
    before: 'command',
  }));
}

function jsonGaps(array: Word): Gap[] {
  const tokens = [...array.text.matchAll(JSON_TOKEN)].map(({ index, 0: token }) =>
    array.slice(index, index + token.length),
  );
  return gapsBetween(tokens).map(({ span }, index) => ({
    span,
    inline: tokens[index]?.text === ',' ? ' ' : '',
    before: tokens[index + 1]?.text === ']' ? 'closing-bracket' : 'command',
  }));
}

function listGaps(text: Word): Gap[] {
  return parseJsonWords(text) ? jsonGaps(text) : gapsBetween(splitAtBlanks(text));
}

function argumentGaps(instruction: Instruction, escape: EscapeCharacter): Gap[] {
  const { argumentText } = instruction;
  switch (instruction.kind) {
    case 'ADD':
    case 'COPY':
    case 'SHELL':
    case 'VOLUME':
      return listGaps(argumentText);
    case 'EXPOSE':
    case 'FROM':
      return gapsBetween(splitAtBlanks(argumentText));
    case 'ARG':
      return gapsBetween(instruction.declarations);
    case 'ENV':
    case 'LABEL':
      return instruction.isLegacyForm ? [] : gapsBetween(splitQuotedWords(argumentText, escape));
    default:
      return [];
  }
}

const stepsOf = memoize(({ steps }: BuildModel) => new Map(steps.map((step) => [step.instruction, step])));

function commandGaps(model: BuildModel, instruction: Instruction, text: Word): Gaps {
  const command = 'command' in instruction ? instruction.command : undefined;
  const step = stepsOf(model).get(instruction);
  if (command === undefined || step === undefined) return NO_GAPS;
  if (command.form === 'exec') return { gaps: jsonGaps(text), shape: 'list' };
  // A lone heredoc has nothing else on its line. cmd and Python give a meaning to blanks that a POSIX shell drops.
  const isLoneHeredoc = command.script === instruction.heredocs[0]?.body;
  if (isLoneHeredoc || interpreterOf(model, step, command.script) === undefined) return { gaps: [], shape: 'chain' };
  const script = parseScript(command.script);
  if (script.errors.length > 0) return { gaps: [], shape: 'chain' };
  return { gaps: shellGaps(text, script), shape: isPlainChain(script) ? 'chain' : 'script' };
}

function gapsIn(model: BuildModel, instruction: Instruction): Gaps {
  const { line, keyword, flags, argumentText } = instruction;
  // A bare `--` ends the flags, and is in no node.
  if (/\s--(\s|$)/.test(line.text.slice(0, line.text.length - argumentText.text.length))) return NO_GAPS;
  const words = instruction.kind === 'HEALTHCHECK' ? splitFirstWord(argumentText) : [argumentText];
  const opening = gapsBetween([keyword, ...flags, ...words.filter(({ text }) => text !== '')]);
  const { gaps, shape } =
    instruction.kind === 'ONBUILD'
      ? gapsIn(model, instruction.trigger)
      : commandGaps(model, instruction, words.at(-1) ?? argumentText);
  return { gaps: [...opening, ...gaps, ...argumentGaps(instruction, model.dockerfile.escape)], shape };
}

/** In source order. */
export function gapsOf(model: BuildModel, instruction: Instruction): Gaps {
  return UNUSUAL_SPACE.test(instruction.line.text) ? NO_GAPS : gapsIn(model, instruction);
}
