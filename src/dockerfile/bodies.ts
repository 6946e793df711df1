// The arguments that each instruction takes, and those that BuildKit refuses:
// https://github.com/moby/buildkit/blob/master/frontend/dockerfile/instructions/parse.go
import { code } from '../messages/wording';
import { type Span, spanning } from '../source/span';
import { parseOpener, scriptOf } from './heredocs';
import { parseMount } from './mounts';
import type { Bodies, CommandLine, Complain, EscapeCharacter, InstructionBase, Keyword, Word } from './nodes';
import { parseJsonWords, splitAtBlanks, splitAtEquals, splitFirstWord, splitQuotedWords } from './words';

export interface BodyInput extends InstructionBase {
  readonly kind: Keyword;
  readonly escape: EscapeCharacter;
  readonly complain: Complain;
}

/** Why the arguments make no sense. The instruction is then left unparsed. */
export class Refusal {
  constructor(
    readonly message: string,
    readonly span?: Span,
  ) {}
}

type BodyParser<Kind extends Keyword> = (input: BodyInput) => Bodies[Kind] | Refusal;

const NOT_STRINGS = new Refusal('Put every item of the array in double quotes: the JSON form takes only strings.');
const STAGE_NAME = /^[a-z][a-z0-9_.-]*$/i;

function commandLine(text: Word, { heredocs }: BodyInput): CommandLine | Refusal {
  const words = parseJsonWords(text);
  if (words === 'not-strings') return NOT_STRINGS;
  return words
    ? { form: 'exec', words, span: text.span }
    : { form: 'shell', script: scriptOf(text, heredocs), span: text.span };
}

function command(input: BodyInput): Bodies['CMD'] | Refusal {
  const parsed = commandLine(input.argumentText, input);
  return parsed instanceof Refusal ? parsed : { command: parsed };
}

function list({ argumentText }: BodyInput): Word[] | Refusal {
  const words = parseJsonWords(argumentText) ?? splitAtBlanks(argumentText);
  return words === 'not-strings' ? NOT_STRINGS : words;
}

function transfer(input: BodyInput): Bodies['COPY'] | Refusal {
  const words = list(input);
  if (words instanceof Refusal) return words;
  const destination = words.pop();
  if (destination === undefined || words.length === 0)
    return new Refusal(`${input.kind} needs a source and a destination.`);
  if (parseOpener(destination))
    return new Refusal('Put the destination last: a heredoc can only be a source.', destination.span);
  return { sources: words.filter((word) => !parseOpener(word)), destination };
}

function trailingCommentAdvice(word: Word): string | undefined {
  return word.text.startsWith('#')
    ? 'Move this comment to a line of its own: Docker reads it as arguments.'
    : undefined;
}

function pairs({ kind, argumentText, escape }: BodyInput): Bodies['ENV'] | Refusal {
  const words = splitQuotedWords(argumentText, escape);
  if (!words[0]?.text.includes('=')) {
    const [key, value] = splitFirstWord(argumentText);
    if (value.text === '')
      return new Refusal(`${kind} needs a name and a value: ${code(`${kind} ${key.text || 'name'}=value`)}.`);
    return { pairs: [{ key, value, span: argumentText.span }], isLegacyForm: true };
  }
  const parsed = [];
  for (const word of words) {
    const [key, value] = splitAtEquals(word);
    if (value === undefined) {
      const advice =
        'This word has no `=`. Quote a value that holds spaces, and end the last line without a continuation.';
      return new Refusal(trailingCommentAdvice(word) ?? advice, word.span);
    }
    if (key.text === '') return new Refusal('Put a name before the `=`, with no space between them.', word.span);
    parsed.push({ key, value, span: word.span });
  }
  return { pairs: parsed, isLegacyForm: false };
}

function arg({ argumentText, escape }: BodyInput): Bodies['ARG'] | Refusal {
  const declarations = splitQuotedWords(argumentText, escape).map((word) => {
    const [key, value] = splitAtEquals(word);
    return { key, value, span: word.span };
  });
  const nameless = declarations.find(({ key }) => key.text === '');
  if (nameless) return new Refusal('Put a name before the `=`, with no space between them.', nameless.span);
  return declarations.length === 0 ? new Refusal('ARG needs a name.') : { declarations };
}

/** A FROM with a bad tail still opens its stage, so that what follows is judged in the right one. */
function from({ argumentText, complain }: BodyInput): Bodies['FROM'] | Refusal {
  const [image, ...tail] = splitAtBlanks(argumentText);
  if (image === undefined) return new Refusal('FROM needs an image.');
  const [as, name] = tail[0]?.text.toUpperCase() === 'AS' && tail.length >= 2 ? tail : [];
  const [extra] = tail.slice(name ? 2 : 0);
  if (extra) {
    const message =
      trailingCommentAdvice(extra) ?? 'Write `FROM image` or `FROM image AS name`, with any flag before the image.';
    complain({ kind: 'invalid-arguments', span: spanning(extra.span, argumentText.span), subject: 'FROM', message });
  }
  if (name && !STAGE_NAME.test(name.text)) {
    const advice = name.text.includes('$')
      ? 'Variables are not expanded here.'
      : 'Start with a letter, and use only letters, digits, `-`, `_` and `.`.';
    const message = `${code(name.text)} is not a valid stage name. ${advice}`;
    complain({ kind: 'invalid-stage-name', span: name.span, subject: name.text, message });
  }
  return { image, as, name };
}

function healthcheck(input: BodyInput): Bodies['HEALTHCHECK'] | Refusal {
  const [type, rest] = splitFirstWord(input.argumentText);
  if (type.text.toUpperCase() === 'NONE') {
    return rest.text === '' ? { command: undefined } : new Refusal('HEALTHCHECK NONE takes no arguments.', rest.span);
  }
  if (type.text.toUpperCase() !== 'CMD') return new Refusal('Write `HEALTHCHECK CMD command` or `HEALTHCHECK NONE`.');
  const parsed = commandLine(rest, input);
  if (parsed instanceof Refusal) return parsed;
  const isEmpty = parsed.form === 'exec' ? parsed.words.length === 0 : rest.text === '';
  return isEmpty ? new Refusal('HEALTHCHECK CMD needs a command.') : { command: parsed };
}

function run(input: BodyInput): Bodies['RUN'] | Refusal {
  const parsed = command(input);
  if (parsed instanceof Refusal) return parsed;
  const mounts = input.flags.filter(({ name }) => name === 'mount').map((flag) => parseMount(flag, input.complain));
  return { mounts, ...parsed };
}

function shell({ argumentText }: BodyInput): Bodies['SHELL'] | Refusal {
  const words = parseJsonWords(argumentText);
  if (words === 'not-strings') return NOT_STRINGS;
  return words?.length
    ? { words }
    : new Refusal('SHELL needs a JSON array in double quotes, such as `["/bin/bash", "-c"]`.');
}

function volume(input: BodyInput): Bodies['VOLUME'] | Refusal {
  const paths = list(input);
  if (paths instanceof Refusal) return paths;
  return paths.length === 0 || paths.some(({ text }) => text.trim() === '')
    ? new Refusal('VOLUME needs paths that are not empty.')
    : { paths };
}

/** For the instructions that take the rest of the line, whatever it is. */
function needing<Body>(what: string, bodyOf: (argumentText: Word) => Body): (input: BodyInput) => Body | Refusal {
  return ({ kind, argumentText }) =>
    argumentText.text === '' ? new Refusal(`${kind} needs ${what}.`) : bodyOf(argumentText);
}

export const BODY_PARSERS: { readonly [Kind in Exclude<Keyword, 'ONBUILD'>]: BodyParser<Kind> } = {
  ADD: transfer,
  ARG: arg,
  CMD: command,
  COPY: transfer,
  ENTRYPOINT: command,
  ENV: pairs,
  EXPOSE: needing('a port', (text) => ({ ports: splitAtBlanks(text) })),
  FROM: from,
  HEALTHCHECK: healthcheck,
  LABEL: pairs,
  MAINTAINER: needing('a name', (author) => ({ author })),
  RUN: run,
  SHELL: shell,
  STOPSIGNAL: needing('a signal', (signal) => ({ signal })),
  USER: needing('a name or an id', (user) => ({ user })),
  VOLUME: volume,
  WORKDIR: needing('a path', (path) => ({ path })),
};
