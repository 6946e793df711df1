import { UNKNOWN, UNKNOWN_MARK, type Value } from '../source/value';
import { type Argument, tailOf } from './argument';
import type { Command } from './command';
import { dialectOf } from './dialect';
import { DEFAULT_OPTIONS, readShellArguments, type ShellOptions } from './shell-options';

/** What a wrapper starts. */
export type Wrapped =
  | { readonly kind: 'command'; readonly words: readonly Argument[]; readonly variables: ReadonlyMap<string, Value> }
  | { readonly kind: 'script'; readonly script: Argument; readonly options: ShellOptions };

/** With the number of operands that come before the command. */
const WRAPPERS: ReadonlyMap<string, number> = new Map([
  ...[
    'busybox',
    'command',
    'cross-env',
    'doas',
    'eatmydata',
    'env',
    'exec',
    'nice',
    'nohup',
    'stdbuf',
    'sudo',
    'time',
  ].map((name) => [name, 0] as const),
  ...['gosu', 'su-exec', 'timeout'].map((name) => [name, 1] as const),
]);

function wrappedCommand(words: readonly Argument[]): Wrapped {
  const variables = new Map<string, Value>();
  let start = 0;
  for (const word of words) {
    const name = /^(\w+)=/.exec(word.text)?.[1];
    if (name === undefined) break;
    variables.set(name, tailOf(word, name.length + 1).value);
    start++;
  }
  return { kind: 'command', words: words.slice(start), variables };
}

function wrappedScript(script: Argument | undefined, options = DEFAULT_OPTIONS): Wrapped | undefined {
  return script && { kind: 'script', script, options };
}

function startedByShell({ args, setting }: Command): Wrapped | undefined {
  const { options, hasScript, firstOperand } = readShellArguments(args.map(({ text }) => text));
  if (hasScript) return wrappedScript(args[firstOperand], options);
  if (firstOperand < args.length) return undefined;
  return wrappedScript(setting.redirects.findLast(({ operator }) => operator.startsWith('<<'))?.target, options);
}

/** xargs fills in its placeholder, or else adds arguments: operands, since they are a list of things. */
function startedByXargs(xargs: Command): Wrapped {
  const unknown = { text: UNKNOWN_MARK, value: UNKNOWN, isOpen: false, isEditable: false };
  const placeholder = xargs.valuesOf('-I')[0]?.text ?? '{}';
  const words = xargs.operands.map((word) =>
    word.text.includes(placeholder) ? { ...unknown, shown: word.shown, span: word.span } : word,
  );
  return wrappedCommand(words);
}

/** The module of `python -m pip` or `python -mpip`. */
function startedByPython({ args, flags }: Command): Wrapped | undefined {
  const flag = flags.find(({ name }) => name === '-m')?.argument;
  if (flag === undefined) return undefined;
  const attached = tailOf(flag, flag.text.indexOf('m') + 1);
  const rest = args.slice(args.indexOf(flag) + 1);
  return wrappedCommand(attached.text === '' ? rest : [attached, ...rest]);
}

export function wrappedBy(command: Command): Wrapped | undefined {
  const { name } = command;
  if (name === 'command' && command.hasFlag('-v', '-V')) return undefined;
  const skipped = WRAPPERS.get(name);
  if (skipped !== undefined) return wrappedCommand(command.operands.slice(skipped));
  if (name === 'xargs') return startedByXargs(command);
  if (name === 'python') return startedByPython(command);
  if (name === 'su' || name === 'runuser') return wrappedScript(command.valuesOf('-c', '--command')[0]);
  return dialectOf(name) && startedByShell(command);
}
