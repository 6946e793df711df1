import { type Span, spanning } from '../source/span';
import { UNKNOWN_MARK } from '../source/value';
import type { Argument } from './argument';
import { type Flag, parseArguments, type ParsedArguments } from './flags';
import type { NodeOf } from './nodes';
import { programName, syntaxOf } from './programs';
import type { Script } from './script';
import type { ShellOptions } from './shell-options';
import type { Lookup } from './variables';

export interface Redirect {
  /** `>`, `>>`, `<`, `<<`, `&>` and so on. */
  readonly operator: string;
  readonly descriptor: number | undefined;
  /** The file, or the text of a here-string or heredoc. */
  readonly target: Argument;
}

/** Where and how a command runs. */
export interface Setting {
  /** Absent in exec form. A command shares it with its wrappers. */
  readonly syntax: { readonly script: Script; readonly node: NodeOf<'Command'> } | undefined;
  /** The command that starts this one: `sudo`, `xargs`, `sh -c`. */
  readonly wrapper: Command | undefined;
  readonly redirects: readonly Redirect[];
  readonly options: ShellOptions;
  /** It stands in a branch, a loop or a function, or after `||`. */
  readonly isConditional: boolean;
  /** Its input comes from a pipe. */
  readonly isPiped: boolean;
  /** ARG, ENV, the script's assignments so far, and those in front of the command. */
  readonly variable: Lookup;
}

/** One run of a program, with its arguments expanded. `sudo apt-get update` is two: `sudo` and `apt-get`. */
export class Command {
  /** Without its directory, and for `pip` and `python` without a version. */
  readonly name: string;
  #parsed: ParsedArguments | undefined;

  constructor(
    readonly program: Argument,
    readonly args: readonly Argument[],
    readonly setting: Setting,
  ) {
    this.name = programName(program.text);
  }

  /** From the program to the last argument. */
  get span(): Span {
    return spanning(this.program.span, (this.args.at(-1) ?? this.program).span);
  }

  /** Combined flags are listed one by one. programs.ts says which flags take a value. */
  get flags(): readonly Flag[] {
    return this.#parse().flags;
  }

  /** The arguments that are neither flags nor their values. */
  get operands(): readonly Argument[] {
    return this.#parse().operands;
  }

  get subcommand(): Argument | undefined {
    return this.operands[0];
  }

  hasFlag(...names: readonly string[]): boolean {
    return this.flags.some(({ name }) => names.includes(name));
  }

  /** Whether it surely has none of these flags: an unknown argument such as `$OPTIONS` might hold one. */
  lacksFlag(...names: readonly string[]): boolean {
    const mayBeFlag = ({ text, isOpen }: Argument): boolean => isOpen && text.startsWith(UNKNOWN_MARK);
    const isUnknown = ({ name }: Flag): boolean => name.includes(UNKNOWN_MARK);
    return !this.hasFlag(...names) && !this.operands.some(mayBeFlag) && !this.flags.some(isUnknown);
  }

  /** The values of these flags, in order. */
  valuesOf(...names: readonly string[]): Argument[] {
    const values: Argument[] = [];
    for (const { name, value } of this.flags) if (value && names.includes(name)) values.push(value);
    return values;
  }

  #parse(): ParsedArguments {
    return (this.#parsed ??= parseArguments(this.args, syntaxOf(this.name)));
  }
}
