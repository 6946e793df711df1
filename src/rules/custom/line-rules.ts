import type { Instruction, Word } from '../../dockerfile/nodes';
import type { DockerfileContext } from '../context';
import type { Rule } from '../rule';
import { type CustomDescription, customRule, finalStagePlace, subjectOf, toSubject } from './custom-rule';
import { withUserPatterns } from './user-pattern';

// The checks of a `dockerfile_lint` rule file. As there, they see the text as written, in all stages alike.

/** Says whether a name of an ARG, ENV or LABEL is meant. */
export type NameTest = (name: string) => boolean;

interface NamedValue {
  readonly key: Word;
  readonly value: Word | undefined;
}

const instructionsOf = ({ dockerfile }: DockerfileContext, keyword: string): Instruction[] =>
  dockerfile.instructions.filter(({ kind }) => kind === keyword);

const unquoted = (word: Word | undefined): string => word?.text.replace(/^["']|["']$/g, '') ?? '';

function namedValuesOf(context: DockerfileContext, keyword: string): NamedValue[] {
  return instructionsOf(context, keyword).flatMap((instruction): readonly NamedValue[] => {
    if (instruction.kind === 'ARG') return instruction.declarations;
    return 'pairs' in instruction ? instruction.pairs : [];
  });
}

/** The pattern is tried on the whole instruction, with its keyword. */
export function lineRule(about: CustomDescription, keyword: string, pattern: RegExp, isInverse: boolean): Rule {
  return withUserPatterns(
    customRule({ ...about, onlyKeyword: keyword }, (context) => {
      for (const instruction of instructionsOf(context, keyword)) {
        const { line } = instruction;
        const match = pattern.exec(line.text);
        if ((match === null) !== isInverse) continue;
        const isNarrow = match?.[0] && match[0] !== line.text;
        context.report({
          at: isNarrow ? line.spanOf(match.index, match.index + match[0].length) : line,
          subject: isNarrow ? toSubject(match[0]) : subjectOf(instruction),
          message: about.summary,
        });
      }
    }),
  );
}

export function parameterRule(about: CustomDescription, keyword: string, pattern: RegExp): Rule {
  return withUserPatterns(
    customRule({ ...about, onlyKeyword: keyword }, (context) => {
      for (const instruction of instructionsOf(context, keyword)) {
        const parameters = instruction.line.slice(keyword.length).trim();
        if (!pattern.test(parameters.text))
          context.report({ at: parameters, subject: subjectOf(instruction), message: about.summary });
      }
    }),
  );
}

export function requiredInstructionRule(about: CustomDescription, keyword: string): Rule {
  return customRule({ ...about, onlyKeyword: keyword }, (context) => {
    if (instructionsOf(context, keyword).length === 0)
      context.report({ at: finalStagePlace(context), subject: keyword, message: about.summary });
  });
}

export function requiredNameRule(about: CustomDescription, keyword: string, isMeant: NameTest): Rule {
  return customRule({ ...about, onlyKeyword: keyword }, (context) => {
    if (!namedValuesOf(context, keyword).some(({ key }) => isMeant(unquoted(key))))
      context.report({ at: finalStagePlace(context), subject: keyword, message: about.summary });
  });
}

export function formatRule(
  about: CustomDescription,
  keyword: string,
  isMeant: NameTest,
  part: keyof NamedValue,
  pattern: RegExp,
): Rule {
  return withUserPatterns(
    customRule({ ...about, onlyKeyword: keyword }, (context) => {
      for (const named of namedValuesOf(context, keyword)) {
        const name = unquoted(named.key);
        if (isMeant(name) && !pattern.test(unquoted(named[part])))
          context.report({ at: named[part] ?? named.key, subject: name, message: about.summary });
      }
    }),
  );
}
