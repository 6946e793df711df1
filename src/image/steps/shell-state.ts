// What a script's commands hand on to those after them: the working folder, and a PATH that sourcing a file has changed.
import type { Command } from '../../shell/command';
import type { ShellNode } from '../../shell/nodes';
import { dialectOf } from '../../shell/dialect';
import * as posix from '../../source/posix-path';
import { UNKNOWN_MARK } from '../../source/value';
import { activatesVirtualenv } from '../effects/effects';
import { isExactPath, resolvePath } from '../files/path-patterns';
import { mayBeSkipped } from './outcome';

export interface ShellState {
  readonly workdir: string;
  /** Folders that stand before those of the PATH variable. */
  readonly extraPath: readonly string[];
}

/** The shells that a command runs in, the innermost first: subshells, the sides of pipes, and the script itself. */
function shellsOf({ setting: { syntax } }: Command): ShellNode[] {
  if (syntax === undefined) return [];
  const path = [syntax.node, ...syntax.script.ancestorsOf(syntax.node)];
  return path.filter((node, at) => {
    const parent = path[at + 1];
    return (
      node.type === 'Subshell' || node.type === 'Script' || (parent?.type === 'Pipeline' && parent.commands.length > 1)
    );
  });
}

/** Such a shell reads start-up files, which may add to the PATH. */
export function readsProfile(words: readonly string[]): boolean {
  return words.some((word) => /^(?:-[a-z]*[li][a-z]*|--login|-)$/.test(word));
}

function stateAfter(command: Command, state: ShellState): ShellState | undefined {
  const { name, subcommand } = command;
  if (activatesVirtualenv(command) && subcommand)
    return { ...state, extraPath: [posix.dirname(resolvePath(state.workdir, subcommand.text))] };
  if (name === '.' || name === 'source' || name === 'eval') return { workdir: UNKNOWN_MARK, extraPath: [UNKNOWN_MARK] };
  if (name !== 'cd' && name !== 'pushd' && name !== 'popd') return undefined;
  const isKnown = subcommand !== undefined && subcommand.text !== '-' && !mayBeSkipped(command);
  const workdir = isKnown ? resolvePath(state.workdir, subcommand.text) : UNKNOWN_MARK;
  return { ...state, workdir: isExactPath(workdir) ? workdir : workdir.replaceAll('*', UNKNOWN_MARK) };
}

function stateBehind(wrapper: Command, state: ShellState): ShellState {
  const words = wrapper.args.map(({ text }) => text);
  const isLogin =
    (dialectOf(wrapper.name) !== undefined || /^(?:su|sudo|runuser)$/.test(wrapper.name)) && readsProfile(words);
  const movesAway =
    (isLogin && !dialectOf(wrapper.name)) || (wrapper.name === 'env' && wrapper.hasFlag('-C', '--chdir'));
  return { workdir: movesAway ? UNKNOWN_MARK : state.workdir, extraPath: isLogin ? [UNKNOWN_MARK] : state.extraPath };
}

/** Gives the state in which each command of one step starts. Call it for each command, in order. */
export function shellStateTracker(initial: ShellState): (command: Command) => ShellState {
  const ofShells = new Map<ShellNode, ShellState>();
  const ofCommands = new Map<Command, ShellState>();
  return (command) => {
    const { wrapper, syntax } = command.setting;
    const inherited = wrapper ? stateBehind(wrapper, ofCommands.get(wrapper) ?? initial) : initial;
    const shells = wrapper?.setting.syntax === syntax ? [] : shellsOf(command);
    const state = shells.map((shell) => ofShells.get(shell)).find((each) => each !== undefined) ?? inherited;
    ofCommands.set(command, state);
    const after = stateAfter(command, state);
    if (after && shells[0]) ofShells.set(shells[0], after);
    return state;
  };
}
