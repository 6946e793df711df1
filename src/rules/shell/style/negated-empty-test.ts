import { code } from '../../../messages/wording';
import { callsTo } from '../../../shell/analysis/calls';
import { mayBeSeveral } from '../../../shell/analysis/words';
import type { ShellNode } from '../../../shell/nodes';
import type { Script } from '../../../shell/script';
import { replace } from '../../edits';
import { defineRule } from '../../rule';

interface NegatedTest {
  readonly not: ShellNode;
  readonly operator: string;
  readonly operatorEnd: number;
  /** `[ -n $empty ]` is true, unlike `[ ! -z $empty ]`. */
  readonly isOneWord: boolean;
}

function negatedTestsIn(script: Script): NegatedTest[] {
  const bracketed = callsTo(script, '[').flatMap(({ args }) =>
    args.flatMap((not, index) => {
      const [operator, operand] = [args[index + 1], args[index + 2]];
      if (not.text !== '!' || operator === undefined || operand === undefined) return [];
      return [
        {
          not,
          operator: operator.text,
          operatorEnd: operator.end,
          isOneWord: args.length === 4 && index === 0 && !mayBeSeveral(operand),
        },
      ];
    }),
  );
  const keyword = script.all('TestNot').flatMap(({ negations, operand }) => {
    const not = negations.at(-1);
    if (not === undefined || operand.type !== 'TestUnary' || !script.textOf(operand).startsWith('-')) return [];
    return [{ not, operator: operand.operator, operatorEnd: operand.pos + operand.operator.length, isOneWord: true }];
  });
  return [...bracketed, ...keyword];
}

export const negatedEmptyTest = defineRule({
  id: 'shellcheck/SC2236',
  name: 'negated-empty-test',
  category: 'maintainability',
  severity: 'style',
  hadolintSeverity: 'style',
  fixable: 'safe',
  fixTitle: 'Remove the double negative',
  summary: 'Write `-n` for `! -z`, and `-z` for `! -n`.',
  why: 'It says the same without a double negative.',
  examples: { bad: 'ARG TAG\nRUN [ ! -z "$TAG" ]', good: 'ARG TAG\nRUN [ -n "$TAG" ]' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { not, operator, operatorEnd, isOneWord } of negatedTestsIn(script)) {
        if (operator !== '-z' && operator !== '-n') continue;
        const opposite = operator === '-z' ? '-n' : '-z';
        const source = script.sourceOf(not);
        const span = source.spanOf(not.pos, operatorEnd);
        report({
          at: span,
          subject: `! ${operator}`,
          message: `Write ${code(opposite)}, with the value in quotes, in place of ${code(`! ${operator}`)}.`,
          fix: isOneWord && source.isVerbatim(not.pos, operatorEnd) ? replace(span, opposite) : undefined,
        });
      }
    }
  },
});
