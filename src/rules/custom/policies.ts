import { parseGlob } from '../../discovery/glob';
import { matchesWhole } from '../../discovery/wildcards';
import { type ImageReference, isDockerHub } from '../../dockerfile/image-reference';
import type { Instruction, Keyword, Word } from '../../dockerfile/nodes';
import { code, listed } from '../../messages/wording';
import type { Step } from '../../model/model';
import { baseName } from '../../source/base-name';
import { UNKNOWN_MARK } from '../../source/value';
import type { Rule } from '../rule';
import { type CustomDescription, customRule, finalStagePlace, subjectOf, toSubject } from './custom-rule';
import { withUserPatterns } from './user-pattern';

// The kinds of rule that a config can describe with no code.

export interface PolicyDescription extends Omit<CustomDescription, 'summary'> {
  /** Takes the place of the policy's own message. */
  readonly message?: string | undefined;
}

/** What follows the keyword, on one line, and each heredoc. */
function textsOf({ line, keyword, heredocs }: Instruction): Word[] {
  return [line.slice(keyword.text.length).trim(), ...heredocs.map(({ body }) => body)];
}

const matches = (pattern: RegExp, instruction: Instruction): boolean =>
  textsOf(instruction).some(({ text }) => pattern.test(text));

/** With no keywords, all instructions. An ONBUILD counts as its trigger, unless it is named. */
function instructionsOf(steps: readonly Step[], keywords: readonly Keyword[]): Instruction[] {
  const isWanted = ({ kind }: Instruction): boolean =>
    keywords.length === 0 ? kind !== 'ONBUILD' : keywords.some((keyword) => keyword === kind);
  return steps.map(({ instruction }) => instruction).filter(isWanted);
}

const onlyOf = ([first, ...others]: readonly Keyword[]): Keyword | undefined =>
  others.length === 0 ? first : undefined;

function globMatcher(globs: readonly string[]): (text: string) => boolean {
  // In a name, unlike in a path, `*` crosses `/` too.
  const flat = (text: string): string => text.replaceAll('/', '\0');
  const parsed = globs.map((glob) => parseGlob(flat(glob), 'user'));
  return (text) => parsed.some((glob) => matchesWhole(glob, flat(text)));
}

export function forbidPattern(about: PolicyDescription, pattern: RegExp, keywords: readonly Keyword[]): Rule {
  const message = about.message ?? `Remove what matches ${code(pattern.source)}.`;
  const everywhere = new RegExp(pattern, `${pattern.flags}g`);
  return withUserPatterns(
    customRule({ ...about, summary: message, onlyKeyword: onlyOf(keywords) }, ({ model, report }) => {
      for (const text of instructionsOf(model.steps, keywords).flatMap(textsOf)) {
        for (const { 0: match, index } of text.text.matchAll(everywhere)) {
          // A pattern of lookarounds alone matches between all characters.
          report({
            at: match === '' ? text : text.spanOf(index, index + match.length),
            subject: toSubject(match),
            message,
          });
          if (match === '') break;
        }
      }
    }),
  );
}

export function requirePattern(about: PolicyDescription, pattern: RegExp, keywords: readonly Keyword[]): Rule {
  const message = about.message ?? `Make each ${listed(keywords)} match ${code(pattern.source)}.`;
  return withUserPatterns(
    customRule({ ...about, summary: message, onlyKeyword: onlyOf(keywords) }, ({ model, report }) => {
      for (const instruction of instructionsOf(model.steps, keywords))
        if (!matches(pattern, instruction)) report({ at: instruction.line, subject: subjectOf(instruction), message });
    }),
  );
}

export function requireInstruction(about: PolicyDescription, keyword: Keyword, pattern: RegExp | undefined): Rule {
  const wanted = pattern ? `${keyword} that matches ${code(pattern.source)}` : keyword;
  const article = /^[AEO]/.test(keyword) ? 'an' : 'a';
  const message = about.message ?? `The final stage needs ${article} ${wanted}.`;
  return withUserPatterns(
    customRule({ ...about, summary: message, onlyKeyword: keyword }, (context) => {
      const { model, invocation, report } = context;
      const { healthcheck, user } = invocation.runtime ?? {};
      const isSetByService =
        keyword === 'HEALTHCHECK' ? healthcheck === 'set' : keyword === 'USER' && user !== undefined;
      if (model.target === undefined || (isSetByService && !pattern)) return;
      const steps = [...model.shipped].flatMap((stage) => [stage.from ?? [], stage.steps].flat());
      const present = instructionsOf(
        steps.filter(({ isTrigger }) => !isTrigger),
        [keyword],
      );
      if (!present.some((instruction) => !pattern || matches(pattern, instruction)))
        report({ at: finalStagePlace(context), subject: keyword, message });
    }),
  );
}

/**
 * Each of `forbidden` is a program, then any words that its arguments must hold: `telnet`, `npm install`, `curl -k`.
 */
export function forbidCommand(about: PolicyDescription, forbidden: readonly string[]): Rule {
  const summary = about.message ?? `Do not run ${listed(forbidden.map(code), 'or')}.`;
  const wanted = forbidden.map((text) => {
    const [program = '', ...words] = text.trim().split(/\s+/);
    const operands = words.filter((word) => !word.startsWith('-')).map((word) => globMatcher([word]));
    return { text, isProgram: globMatcher([program]), operands, flags: words.filter((word) => word.startsWith('-')) };
  });
  return customRule({ ...about, summary }, ({ commands, report }) => {
    for (const { command } of commands.all) {
      const { name, program, args } = command;
      const hit = wanted.find(
        ({ isProgram, operands, flags }) =>
          [name, program.text, baseName(program.text)].some(isProgram) &&
          operands.every((isOperand, index) => isOperand(command.operands[index]?.text ?? '')) &&
          flags.every((flag) => command.hasFlag(flag) || args.some(({ text }) => text === flag)),
      );
      if (hit) report({ at: program, subject: hit.text, message: about.message ?? `Do not run ${code(hit.text)}.` });
    }
  });
}

export function forbidPackage(about: PolicyDescription, names: readonly string[]): Rule {
  const isForbidden = globMatcher(names);
  const summary = about.message ?? `Do not install ${listed(names.map(code), 'or')}.`;
  return customRule({ ...about, summary }, ({ installs, report }) => {
    for (const { name, argument } of installs.all.flatMap(({ packages }) => packages)) {
      if (isForbidden(name))
        report({ at: argument, subject: name, message: about.message ?? `Do not install ${code(name)}.` });
    }
  });
}

/** Every way to write the image, each with and without its tag. */
function spellingsOf({ registry = '', repository, tag = 'latest', digest }: ImageReference): string[] {
  const hubPaths = repository.includes('/') ? [repository] : [repository, `library/${repository}`];
  const names = isDockerHub(registry || undefined)
    ? hubPaths.flatMap((path) => [path, `docker.io/${path}`])
    : [`${registry}/${repository}`];
  const ends = ['', `:${tag}`, ...(digest === undefined ? [] : [`@${digest}`, `:${tag}@${digest}`])];
  return names.flatMap((name) => ends.map((end) => name + end));
}

export function allowBaseImages(about: PolicyDescription, allowed: readonly string[]): Rule {
  const isAllowed = globMatcher(allowed);
  const isAllowedName = globMatcher(allowed.map((glob) => glob.replace(/@.*$/s, '').replace(/:[^/:]*$/, '')));
  const message = about.message ?? `Use an allowed base image: ${listed(allowed.map(code), 'or')}.`;
  return customRule({ ...about, summary: message }, ({ stages, report }) => {
    for (const { base, from } of stages) {
      if (base.kind !== 'image' || from === undefined || base.image.name.includes(UNKNOWN_MARK)) continue;
      const { name, tag, digest, isPrivate } = base.image;
      const isVersionUnknown = [tag, digest].some((part) => part?.includes(UNKNOWN_MARK));
      if (spellingsOf(base.image).some(isVersionUnknown ? isAllowedName : isAllowed)) continue;
      const { image } = from.instruction;
      report({ at: image, subject: isPrivate ? image.text : name, message });
    }
  });
}
