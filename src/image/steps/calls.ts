// Follows the commands of one step through the image, each starting from what the one before has left.
import type { Command } from '../../shell/command';
import type { Script } from '../../shell/script';
import type { Lookup } from '../../shell/variables';
import { UNKNOWN_MARK, valueOf } from '../../source/value';
import { ANYTHING, type Effect } from '../changes';
import { effectsOf, redirectEffectsOf } from '../effects/effects';
import type { Cause } from '../fact';
import { resolvePath } from '../files/path-patterns';
import { type Contents, type Image, withEffects } from '../image';
import { withBaseVariables } from '../variables';
import { mayBeSkipped, type Outcome, outcomeOf } from './outcome';
import { type ShellState, shellStateTracker } from './shell-state';

/** A command, with the image as the command finds it. */
export interface CommandInImage {
  readonly command: Command;
  readonly image: Image;
  /** What follows if it fails. */
  readonly outcome: Outcome;
  /** The shell looks it up as a program. A builtin, a function, an alias or a module of Python is none. */
  readonly isProgram: boolean;
}

export interface Followed {
  /** As the first command finds it. */
  readonly image: Image;
  readonly calls: readonly CommandInImage[];
  /** As the last one leaves it. */
  readonly contents: Contents;
}

const CHANGES_USER = /^(?:doas|gosu|runuser|su|su-exec|sudo)$/;
const BUILTIN =
  /^(?:[.:[]|alias|break|cd|command|continue|declare|echo|eval|exec|exit|export|false|hash|kill|let|local|popd|printf|pushd|pwd|read|readonly|return|set|shift|shopt|source|test|time|trap|true|type|ulimit|umask|unset|wait)$/;

function changesUser(command: Command | undefined): boolean {
  return command !== undefined && (CHANGES_USER.test(command.name) || changesUser(command.setting.wrapper));
}

function variablesOf({ setting }: Command, start: Image, { extraPath }: ShellState, isAtStart: boolean): Lookup {
  // Whoever starts a container can set any variable, but the image's own values are the default.
  const variable: Lookup = (name) => {
    const own = setting.variable(name);
    return isAtStart && own?.shape === UNKNOWN_MARK ? start.variable(name) : own;
  };
  const known = withBaseVariables(variable, start.base.profile);
  if (extraPath.length === 0) return known;
  return (name) =>
    name === 'PATH' ? valueOf([...extraPath, known(name)?.shape ?? UNKNOWN_MARK].join(':')) : known(name);
}

/** Redirections that belong to no program, as in `{ …; } > file`. Their place in the order of things is not followed. */
function looseWritesOf(script: Script): Effect[] {
  return script.all('Redirect').flatMap((redirect) => {
    const parent = script.parentOf(redirect);
    if ((parent?.type === 'Command' && parent.name) || !redirect.operator.includes('>') || !redirect.target) return [];
    const text = /[$`]/.test(redirect.target.text) ? UNKNOWN_MARK : redirect.target.value;
    const isFile = !redirect.operator.endsWith('&') && !text.startsWith('/dev/');
    return isFile ? [{ kind: 'write', path: resolvePath(UNKNOWN_MARK, text), owner: undefined, isCertain: false }] : [];
  });
}

/** Whether the commands after it may be skipped, without a failure. */
function leavesEarly({ name, subcommand }: Command): boolean {
  return name === 'break' || name === 'continue' || (name === 'exit' && (subcommand?.text ?? '0') === '0');
}

function isLookedUp({ name, program, setting: { wrapper, syntax } }: Command, functions: ReadonlySet<string>): boolean {
  if (wrapper?.name === 'python' || wrapper?.name === 'busybox') return false;
  const isStartedByShell = wrapper?.setting.syntax !== syntax || wrapper?.name === 'command';
  return !isStartedByShell || !(BUILTIN.test(program.text) || functions.has(name));
}

export interface Surroundings {
  readonly image: Image;
  /** The file and the step that the commands stand in. */
  readonly place: Pick<Cause, 'file' | 'step'>;
  /** The shell has read start-up files, or something else has set it up. */
  readonly hasUnknownPath: boolean;
  /** The commands run in a container, and not in the build. */
  readonly isAtStart: boolean;
}

export function followCommands(commands: readonly Command[], surroundings: Surroundings): Followed {
  const { image: start, place, hasUnknownPath, isAtStart } = surroundings;
  const stateOf = shellStateTracker({ workdir: start.workdir, extraPath: hasUnknownPath ? [UNKNOWN_MARK] : [] });
  const wrappers = new Set(commands.map(({ setting }) => setting.wrapper));
  const scripts = new Set<Script>();
  const functions = new Set<string>();
  let contents: Contents = { base: start.base, history: start.history };
  let mayHaveLeft = false;

  const calls = commands.map((command): CommandInImage => {
    const { wrapper, syntax } = command.setting;
    const cause = { file: place.file, step: place.step, span: command.span, command };
    if (syntax && !scripts.has(syntax.script)) {
      scripts.add(syntax.script);
      for (const { name } of syntax.script.all('Function')) functions.add(name.value);
      contents = withEffects(
        contents,
        syntax.script.errors.length > 0 ? [ANYTHING] : looseWritesOf(syntax.script),
        cause,
      );
    }
    const state = stateOf(command);
    const user = changesUser(wrapper) ? { name: undefined, cause } : start.user;
    const image = {
      base: contents.base,
      history: contents.history,
      user,
      workdir: state.workdir,
      variable: variablesOf(command, start, state, isAtStart),
    };

    const isOwnWord = wrapper?.setting.syntax !== syntax;
    const own = wrappers.has(command) ? [] : effectsOf(command, image);
    const effects = [
      ...(isOwnWord ? redirectEffectsOf(command, image) : []),
      ...(functions.has(command.name) ? [ANYTHING] : own),
    ];
    contents = withEffects(contents, effects, cause, !mayHaveLeft && !mayBeSkipped(command));

    const outcome = mayHaveLeft ? 'expected' : outcomeOf(command);
    mayHaveLeft ||= leavesEarly(command);
    return { command, image, outcome, isProgram: isLookedUp(command, functions) };
  });
  return { image: start, calls, contents };
}
