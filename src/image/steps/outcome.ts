// What it means for a build when one of its commands fails.
import type { Command } from '../../shell/command';
import type { NodeOf, ShellNode } from '../../shell/nodes';
import type { Script } from '../../shell/script';
import type { ShellOptions } from '../../shell/shell-options';
import { isNegated } from '../../shell/status';
import { memoize } from '../../source/memoize';

/** The step fails; or it goes on without the command's work; or the script tests for the failure, or may skip the command. */
export type Outcome = 'stops' | 'goes-on' | 'expected';

const TEST = /^(?:\[|\[\[|test|command|which|type|hash|grep|getent|id|false|dpkg-query)$/;
/** These fail when the command before them in a pipe gives them nothing. */
const NEEDS_INPUT = /^(?:sudo )?(?:apt-key|bunzip2|gpg|gunzip|tar|unxz)\b/;

function isTest(node: ShellNode): boolean {
  if (node.type === 'Command') return TEST.test(node.name?.text ?? '');
  if (node.type === 'Pipeline') return isNegated(node) || node.commands.some(isTest);
  return node.type === 'TestCommand' || node.type === 'ArithmeticCommand';
}

function givesUp(script: Script, node: ShellNode | undefined): boolean {
  return (
    node !== undefined &&
    /(?:^|[\s;&])(?:exit(?! 0)\b[^;&|]{0,9}|false)[\s;)}]{0,9}$/.test(script.textOf(node).slice(-40))
  );
}

/** A chain may have thousands of links, so each is read once. */
const layoutOf = memoize((chain: NodeOf<'AndOr'>) => {
  const links: readonly ShellNode[] = chain.commands;
  const firstTest = links.findIndex(isTest);
  return {
    places: new Map(links.map((link, at) => [link, at])),
    firstTest: firstTest === -1 ? links.length : firstTest,
    lastAlternative: chain.operators.lastIndexOf('||'),
  };
});

interface Ascent {
  /** `set -e` would end the script at this failure. */
  readonly canExit: boolean;
  /** The script itself ends at this failure. */
  readonly hasExited?: boolean;
  readonly outcome?: Outcome;
}

function throughChain(script: Script, chain: NodeOf<'AndOr'>, child: ShellNode, canExit: boolean): Ascent {
  const { places, lastAlternative } = layoutOf(chain);
  const at = places.get(child) ?? 0;
  if (lastAlternative < at) return { canExit: canExit && chain.commands.at(-1) === child };
  const alternative = chain.commands[chain.operators.indexOf('||', at) + 1];
  if (!givesUp(script, alternative)) return { canExit, outcome: 'expected' };
  return { canExit: true, hasExited: alternative !== undefined && /\bexit\b/.test(script.textOf(alternative)) };
}

function ascend(script: Script, parent: ShellNode, child: ShellNode, canExit: boolean, options: ShellOptions): Ascent {
  switch (parent.type) {
    case 'AndOr':
      return throughChain(script, parent, child, canExit);
    case 'Pipeline': {
      if (isNegated(parent)) return { canExit, outcome: 'expected' };
      const last = parent.commands.at(-1);
      const passesOn =
        last === undefined || last === child || options.pipefail || NEEDS_INPUT.test(script.textOf(last));
      return passesOn ? { canExit } : { canExit, outcome: 'goes-on' };
    }
    case 'Script':
    case 'CompoundList':
      return parent.commands.at(-1) === child || (canExit && options.errexit)
        ? { canExit }
        : { canExit, outcome: 'goes-on' };
    case 'Statement':
      return parent.background === true ? { canExit, outcome: 'goes-on' } : { canExit };
    case 'If':
    case 'Elif':
    case 'While':
      return { canExit, outcome: 'expected' };
    case 'Command':
      // Only a bare assignment takes on the status of its substitution.
      return parent.name === undefined ? { canExit } : { canExit, outcome: isTest(parent) ? 'expected' : 'goes-on' };
    case 'TestCommand':
      return { canExit, outcome: 'expected' };
    case 'For':
      return child.type === 'Word' ? { canExit, outcome: 'goes-on' } : { canExit };
    case 'Case':
    case 'ProcessSubstitution':
      return { canExit, outcome: 'goes-on' };
    case 'Subshell':
      return { canExit: true };
    default:
      return { canExit };
  }
}

function worst(left: Outcome, right: Outcome): Outcome {
  return left === 'expected' || right === 'stops' ? left : right;
}

function outcomeInScript(script: Script, node: ShellNode, options: ShellOptions): Outcome {
  let [child, canExit, outcome]: [ShellNode, boolean, Outcome] = [node, true, 'stops'];
  let rules = options;
  for (const parent of script.ancestorsOf(node)) {
    const ascent = ascend(script, parent, child, canExit, rules);
    if (ascent.hasExited) rules = { ...options, errexit: true };
    outcome = worst(outcome, ascent.outcome ?? 'stops');
    [child, canExit] = [parent, ascent.canExit];
  }
  return outcome;
}

/** Whether `child` may not run although `parent` does. */
function isOptional(script: Script, parent: ShellNode, child: ShellNode): boolean {
  switch (parent.type) {
    case 'AndOr': {
      const { places, firstTest } = layoutOf(parent);
      const at = places.get(child) ?? 0;
      // As in `which apk && apk add curl`.
      return firstTest < at || parent.operators[at - 1] === '||';
    }
    case 'If':
      return child !== parent.clause;
    case 'For':
      // A list that starts with a plain word is not empty.
      return !/^for\s+\w+\s+in\s+["']?[\w./-]/.test(script.textOf(parent).slice(0, 200));
    default:
      return /^(?:ArithmeticFor|CaseItem|Function|Select|While|ParameterExpansion)$/.test(parent.type);
  }
}

/** Whether a test in the script decides if the command runs. */
export const mayBeSkipped: (command: Command) => boolean = memoize(({ setting: { syntax, wrapper } }: Command) => {
  if (wrapper && mayBeSkipped(wrapper)) return true;
  if (syntax === undefined) return false;
  const { script, node } = syntax;
  const ancestors = script.ancestorsOf(node);
  return ancestors.some((parent, at) => isOptional(script, parent, ancestors[at - 1] ?? node));
});

export function outcomeOf(command: Command): Outcome {
  const { syntax, wrapper, options, redirects } = command.setting;
  if (mayBeSkipped(command)) return 'expected';
  const own = syntax ? outcomeInScript(syntax.script, syntax.node, options) : 'stops';
  const hidesErrors = redirects.some(({ operator, descriptor }) => descriptor === 2 || operator === '&>');
  const outcome = own === 'goes-on' && hidesErrors ? 'expected' : own;
  return wrapper ? worst(outcome, outcomeOf(wrapper)) : outcome;
}
