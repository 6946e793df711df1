// What the failure of a command means: whether it stops the build, and whether it is a fault at all.
import type { Command } from '../../shell/command';
import type { NodeOf, ShellNode } from '../../shell/nodes';
import type { Script } from '../../shell/script';
import { isNegated } from '../../shell/status';
import { wordSet } from '../../source/word-set';

/** As in `make || exit 1`. */
function isFailingExit(node: ShellNode | undefined): boolean {
  return node?.type === 'Command' && node.name?.text === 'exit' && node.args[0]?.text !== '0';
}

function isCaughtIn({ commands, operators }: NodeOf<'AndOr'>, link: ShellNode): boolean {
  const alternative = operators.indexOf(
    '||',
    commands.findIndex((each) => each === link),
  );
  return alternative !== -1 && !isFailingExit(commands[alternative + 1]);
}

function hidesFailure(parent: ShellNode, child: ShellNode, pipefail: boolean): boolean {
  switch (parent.type) {
    case 'AndOr':
      return isCaughtIn(parent, child);
    case 'Pipeline':
      return isNegated(parent) || (!pipefail && parent.commands.at(-1) !== child);
    case 'Statement':
      return parent.background === true;
    case 'If':
    case 'Elif':
    case 'While':
      return parent.clause === child;
    default:
      // The body of a function or of a substitution may be called anywhere.
      return ['Function', 'CommandExpansion', 'ProcessSubstitution'].includes(parent.type);
  }
}

function goesOnAfter(parent: ShellNode, child: ShellNode): boolean {
  const isList = parent.type === 'Script' || parent.type === 'CompoundList';
  return isList ? parent.commands.at(-1) !== child : parent.type === 'For' || parent.type === 'While';
}

function failsScript(script: Script, node: ShellNode, { options }: Command['setting']): boolean {
  const ancestors = script.ancestorsOf(node);
  const steps = ancestors.map((parent, index) => [parent, ancestors[index - 1] ?? node] as const);
  if (steps.some(([parent, child]) => hidesFailure(parent, child, options.pipefail))) return false;
  // `set -e` does not stop at a command that `&&` follows.
  const isChained = steps.some(([parent, child]) => parent.type === 'AndOr' && parent.commands.at(-1) !== child);
  return (options.errexit && !isChained) || !steps.some(([parent, child]) => goesOnAfter(parent, child));
}

/** Whether the RUN surely fails when this command does. */
export function failsRun({ setting }: Command): boolean {
  const { syntax, wrapper } = setting;
  return (!syntax || failsScript(syntax.script, syntax.node, setting)) && (!wrapper || failsRun(wrapper));
}

/** These exit with 1 to say "nothing found" or "they differ". `ldd` does so for a script. */
const ANSWERS_NO = wordSet('cmp diff egrep fgrep grep ldd let pgrep pkill rg type which zgrep');

/** Whether the command fails in ordinary use. An author who hides its errors expects it to. */
export function mayFailHarmlessly(command: Command): boolean {
  const { name, setting } = command;
  const hidesErrors = setting.redirects.some(
    ({ operator, descriptor, target }) => (descriptor === 2 || operator === '&>') && target.text === '/dev/null',
  );
  return ANSWERS_NO.has(name) || (name === 'command' && command.hasFlag('-v')) || hidesErrors;
}
