import { callsTo } from '../../../shell/analysis/calls';
import type { ShellNode } from '../../../shell/nodes';
import type { Script } from '../../../shell/script';
import { defineRule } from '../../rule';

const STATUS = String.raw`"?\$(?:\?|\{\?\})"?`;
const ZERO = '"?0"?';
const COMPARES = '(?:-eq|-ne|-gt|-lt|==?|!=|>|<)';
const STATUS_TEST = new RegExp(`^(?:${STATUS} ${COMPARES} ${ZERO}|${ZERO} ${COMPARES} ${STATUS}|${STATUS})$`);

/** The words of the one comparison in a condition, without groups and negations. */
function wordsOf(script: Script, node: ShellNode | undefined): string[] {
  switch (node?.type) {
    case 'TestGroup':
    case 'ArithmeticGroup':
      return wordsOf(script, node.expression);
    case 'TestNot':
    case 'ArithmeticUnary':
      return wordsOf(script, node.operand);
    case 'TestBinary':
    case 'ArithmeticBinary':
      return [script.textOf(node.left), node.operator, script.textOf(node.right)];
    case 'ArithmeticWord':
      return [node.value];
    default:
      return [];
  }
}

function runsFirstIn(parent: ShellNode, child: ShellNode): boolean {
  if ('commands' in parent) return parent.commands[0] === child;
  return !('clause' in parent) || parent.clause === child;
}

/** At the start of a function, `$?` is the status of what ran before the call, which it cannot test otherwise. */
function opensFunction(script: Script, node: ShellNode): boolean {
  const parent = script.parentOf(node);
  if (parent === undefined) return false;
  return parent.type === 'Function' || (runsFirstIn(parent, node) && opensFunction(script, parent));
}

export const indirectStatus = defineRule({
  id: 'shellcheck/SC2181',
  name: 'indirect-status',
  category: 'maintainability',
  severity: 'style',
  hadolintSeverity: 'style',
  summary: 'Test a command itself, not `$?` after it.',
  why: 'Any command that is put between the two changes `$?`, and under `set -e` the test is never reached.',
  examples: { bad: 'RUN make; if [ $? -ne 0 ]; then cat build.log; fi', good: 'RUN if ! make; then cat build.log; fi' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      const bracketed = callsTo(script, '[').map(({ node, args }) => ({
        node,
        words: args.map(({ text }) => text).filter((text) => text !== '!' && text !== ']'),
      }));
      const others = [...script.all('TestCommand'), ...script.all('ArithmeticCommand')].map((node) => ({
        node,
        words: wordsOf(script, node.expression),
      }));
      for (const { node, words } of [...bracketed, ...others]) {
        if (!STATUS_TEST.test(words.join(' ')) || opensFunction(script, node)) continue;
        report({
          at: script.spanOf(node),
          subject: '$?',
          message: 'Write `if command` or `if ! command` in place of a test of `$?`.',
        });
      }
    }
  },
});
