import type { Argument } from '../../shell/argument';
import type { Command } from '../../shell/command';
import type { Variables } from '../../shell/variables';
import { UNKNOWN, type Value } from '../../source/value';

export interface ShellFunction {
  /** It runs its arguments as a command, as `retry` does. */
  readonly runsArguments: boolean;
  readonly run: () => void;
}

const POSITIONS = ['1', '2', '3', '4', '5', '6', '7', '8', '9'];

/** The functions of a shell, with their arguments and `local` variables while they run. */
export class Functions {
  readonly #byName = new Map<string, ShellFunction>();
  readonly #uncalled = new Set<ShellFunction>();
  /** For each function that is running, the values to put back when it ends. */
  readonly #frames: Map<string, Value | undefined>[] = [];

  constructor(private readonly variables: Variables) {}

  /** It shrinks as they are called. */
  get uncalled(): ReadonlySet<ShellFunction> {
    return this.#uncalled;
  }

  get(name: string): ShellFunction | undefined {
    return this.#byName.get(name);
  }

  define(name: string, definition: ShellFunction): void {
    this.#byName.set(name, definition);
    this.#uncalled.add(definition);
  }

  call(definition: ShellFunction, args: readonly Argument[]): void {
    // An unquoted unknown word may be any number of arguments.
    const firstOpen = args.findIndex(({ isOpen }) => isOpen);
    const known = firstOpen === -1 ? args : args.slice(0, firstOpen);
    const before = this.variables.snapshot();
    const frame = new Map(POSITIONS.map((position) => [position, before(position)]));
    POSITIONS.forEach((position, index) => this.variables.set(position, known[index]?.value ?? UNKNOWN));
    this.#uncalled.delete(definition);
    this.#frames.push(frame);
    definition.run();
    this.#frames.pop();
    for (const [name, value] of frame) this.variables.set(name, value);
  }

  /** Follows `local` and `shift`. It must see a command before its assignments take effect. */
  apply({ name, operands }: Command): void {
    const before = this.variables.snapshot();
    const frame = this.#frames.at(-1);
    if (name === 'shift') for (const position of POSITIONS) this.variables.set(position, UNKNOWN);
    if (name !== 'local' || !frame) return;
    for (const { text } of operands) {
      const local = text.replace(/=.*/s, '');
      if (!frame.has(local)) frame.set(local, before(local));
    }
  }
}
