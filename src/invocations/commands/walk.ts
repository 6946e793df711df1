/**
 * Follows a script that runs in a checkout, and tells where each of its commands runs. Nothing is executed. Unlike the
 * trace of a `RUN`, it follows `cd`, calls of functions and loops over known words. Every branch is taken.
 */
import type { Argument } from '../../shell/argument';
import { Command, type Redirect, type Setting } from '../../shell/command';
import { forEachChild, type NodeOf, type Redirection, type ShellNode } from '../../shell/nodes';
import { parseScript, type Script } from '../../shell/script';
import { DEFAULT_OPTIONS } from '../../shell/shell-options';
import { wrappedBy } from '../../shell/wrappers';
import type { Location, SourceFile } from '../../source/source-file';
import { spanning } from '../../source/span';
import { UNKNOWN, type Value } from '../../source/value';
import { mayCreateFiles } from './creates-files';
import { outputOf } from './outputs';
import type { ShellState } from './shell-state';
import type { Site } from './site';
import { Words } from './words';

/** Is told of each command before it takes effect. `siteOf` is valid only during the call. */
export type Listener = (command: Command, siteOf: () => Site) => void;

/** A shell, and the file that it is reading from. */
export interface Shell {
  readonly state: ShellState;
  readonly file: SourceFile;
  readonly listener: Listener;
}

const TEST = /^(?:\[|!|(?:command|grep|test|which)\s)/;
/** In the body of a function such as `retry`, which runs its arguments as a command. */
const RUNS_ARGUMENTS = /^[ \t]*(?:(?:if|until|while|exec|eval)[ \t!]+)?"?\$(?:@|\{@\})/m;

function settingOf({ isConditional, variables }: ShellState): Setting {
  const plain = { syntax: undefined, wrapper: undefined, redirects: [], options: DEFAULT_OPTIONS, isPiped: false };
  return { ...plain, isConditional, variable: variables.snapshot() };
}

/** Runs a command, and whatever it starts in turn. `assigned` names the variables that are set in front of it. */
export function walkCommand(
  shell: Shell,
  [program, ...args]: readonly Argument[],
  setting: Setting = settingOf(shell.state),
  assigned: readonly string[] = [],
): void {
  if (program === undefined) return;
  const { state, file, listener } = shell;
  const command = new Command(program, args, setting);
  listener(command, () => state.siteOf(command, file, assigned));
  state.followsChanges ||= mayCreateFiles(command);
  if (!setting.wrapper) state.apply(command);

  const wrapped = wrappedBy(command);
  if (wrapped?.kind === 'command') {
    const variable: Setting['variable'] = (name) => wrapped.variables.get(name) ?? setting.variable(name);
    const names = [...assigned, ...wrapped.variables.keys()];
    state.nested(() => walkCommand(shell, wrapped.words, { ...setting, wrapper: command, variable }, names));
  } else if (wrapped?.script.asScript) {
    const text = wrapped.script.asScript();
    state.site.quota.spendOnText(text.text.length);
    const script = parseScript(text);
    state.nested(() => state.variables.isolated(() => walkScript(shell, script)));
  }
}

/** Throws only a `LimitError`. */
export function walkScript(shell: Shell, script: Script): void {
  if (script.errors.length > 0) shell.state.loseTrack();
  else new Walker(script, shell).visit(script.root);
}

class Walker {
  readonly #words: Words;
  readonly #state: ShellState;
  /** What the last command printed. */
  #output: Value | undefined;

  constructor(
    private readonly script: Script,
    private readonly shell: Shell,
  ) {
    this.#state = shell.state;
    this.#words = new Words(script, shell.state);
  }

  visit(node: ShellNode): void {
    this.#state.site.quota.spend(1);
    switch (node.type) {
      case 'Command':
        this.#command(node);
        return;
      case 'Pipeline':
        if (node.commands.length === 1) this.#children(node);
        else this.#pipeline(node);
        return;
      case 'AndOr':
        this.#chain(node, 0);
        return;
      case 'Subshell':
      case 'ProcessSubstitution':
        this.#state.variables.isolated(() => this.#children(node));
        return;
      case 'CommandExpansion':
        this.#output = undefined;
        this.#state.variables.isolated(() => this.#children(node));
        this.#words.outputs.set(node, this.#output);
        return;
      case 'If':
        this.visit(node.clause);
        for (const branch of [node.then, ...node.elif, node.else]) if (branch) this.#perhaps(() => this.visit(branch));
        return;
      case 'CaseItem':
      case 'While':
      case 'Select':
      case 'ArithmeticFor':
        this.#perhaps(() => this.#children(node));
        return;
      case 'For':
        this.#loop(node);
        return;
      case 'Function':
        this.#state.functions.define(node.name.value, {
          runsArguments: RUNS_ARGUMENTS.test(this.script.textOf(node.body)),
          run: () => this.visit(node.body),
        });
        return;
      default:
        this.#children(node);
    }
  }

  #children(node: ShellNode): void {
    forEachChild(node, (child) => this.visit(child));
  }

  #pipeline({ commands }: NodeOf<'Pipeline'>): void {
    for (const stage of commands) this.#state.variables.isolated(() => this.visit(stage));
    this.#output = undefined;
  }

  #perhaps(run: () => void): void {
    this.#state.perhaps(run);
    this.#output = undefined;
  }

  /** `a && b` means "a, then b", unless `a` is a test. */
  #chain(node: NodeOf<'AndOr'>, first: number): void {
    const { commands, operators } = node;
    for (const [offset, link] of commands.slice(first).entries()) {
      const index = first + offset;
      this.visit(link);
      if (operators[index] === '||' || (operators[index] && TEST.test(this.script.textOf(link)))) {
        this.#state.nested(() => this.#perhaps(() => this.#chain(node, index + 1)));
        return;
      }
    }
  }

  #loop({ name, wordlist, body }: NodeOf<'For'>): void {
    for (const word of wordlist ?? []) this.visit(word);
    const items = wordlist?.flatMap((word) => this.#words.arguments(word));
    const values = items?.map(({ value }) => (/[*?]/.test(value.shape) ? UNKNOWN : value)) ?? [UNKNOWN];
    if (wordlist?.[0]) this.#state.definitions.set(name.value, this.#placeOf(wordlist[0], wordlist.at(-1)));
    const { isConditional } = this.#state;
    this.#state.isConditional ||= /\b(?:break|continue)\b/.test(this.script.textOf(body));
    for (const value of values) {
      this.#state.variables.set(name.value, value);
      this.visit(body);
    }
    this.#state.isConditional = isConditional;
  }

  #placeOf(first: ShellNode, last = first): Location {
    return { file: this.shell.file, span: spanning(this.script.spanOf(first), this.script.spanOf(last)) };
  }

  #command(node: NodeOf<'Command'>): void {
    this.#children(node);
    const state = this.#state;
    const assignments = node.prefix.filter((item) => item.type === 'Assignment');
    for (const item of [...assignments, ...node.args]) {
      if (item.type !== 'Assignment') continue;
      state.definitions.set(item.name, this.#placeOf(item));
      this.#words.assignArray(item);
    }
    const { expander } = this.#words;
    if (node.name === undefined) {
      for (const assignment of assignments) state.variables.set(assignment.name, expander.assigned(assignment));
      return;
    }

    const words = [node.name, ...node.args].flatMap((word) => this.#words.arguments(word));
    state.site.quota.spend(words.length);
    const [program, ...args] = words;
    if (program === undefined) return;
    const called = state.functions.get(program.text);
    if (called?.runsArguments) state.nested(() => walkCommand(this.shell, args));
    if (called) {
      state.nested(() => state.functions.call(called, args));
      this.#output = undefined;
      return;
    }

    const assigned = new Map(assignments.map((assignment) => [assignment.name, expander.assigned(assignment)]));
    const plain = settingOf(state);
    const redirects = node.redirects.flatMap((redirect) => this.#redirect(redirect));
    const setting: Setting = { ...plain, redirects, variable: (name) => assigned.get(name) ?? plain.variable(name) };
    this.#output = outputOf(new Command(program, args, setting), state.folder, state.site.checkout);
    walkCommand(this.shell, words, setting, [...assigned.keys()]);
  }

  #redirect(node: Redirection): Redirect[] {
    if (node.type === 'HereDoc' || !node.target) return [];
    return [{ operator: node.operator, descriptor: undefined, target: this.#words.expander.argument(node.target) }];
  }
}
