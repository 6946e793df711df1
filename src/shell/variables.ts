import { lastIndexStartingBy } from '../source/span';
import { UNKNOWN, type Value, valueOf } from '../source/value';

/** A variable's value, or undefined if neither the script nor the Dockerfile sets it. */
export type Lookup = (name: string) => Value | undefined;

interface Change {
  readonly time: number;
  readonly value: Value | undefined;
}

export const EMPTY: Value = valueOf('');

/** Images and shells name their variables in capitals, so a name like this one can only be set by the Dockerfile. */
const LOCAL_NAME = /^[a-z][a-z0-9_]*$/;

/** The variables of a script as it runs. Keeps their history, so that a snapshot costs nothing. */
export class Variables {
  readonly #history = new Map<string, Change[]>();
  /** The name that changed at each time. */
  readonly #log: string[] = [];
  #hasUnseenCode = false;

  constructor(private readonly inherited: Lookup) {}

  /** What `$name` gives now. */
  expand(name: string): Value {
    const isUnset = !this.#hasUnseenCode && LOCAL_NAME.test(name) && !name.endsWith('_proxy');
    return this.#at(name, this.#log.length) ?? (isUnset ? EMPTY : UNKNOWN);
  }

  set(name: string, value: Value | undefined): void {
    const change = { time: this.#log.push(name), value };
    const changes = this.#history.get(name);
    if (changes) changes.push(change);
    else this.#history.set(name, [change]);
  }

  /** From here on, code that is not followed may have set any variable. */
  noteUnseenCode(): void {
    this.#hasUnseenCode = true;
  }

  snapshot(): Lookup {
    const time = this.#log.length;
    return (name) => this.#at(name, time);
  }

  /** Runs a part that may be skipped: what it changes is unknown afterwards. */
  perhaps(run: () => void): void {
    this.#settle(run, () => UNKNOWN);
  }

  /** Runs a subshell: what it changes is lost afterwards. */
  isolated(run: () => void): void {
    this.#settle(run, this.snapshot());
  }

  #settle(run: () => void, valueAfter: Lookup): void {
    const start = this.#log.length;
    run();
    if (this.#log.length === start) return;
    for (const name of new Set(this.#log.slice(start))) {
      const value = valueAfter(name);
      if (this.#at(name, start) !== this.#at(name, this.#log.length)) this.set(name, value);
    }
  }

  #at(name: string, time: number): Value | undefined {
    const changes = this.#history.get(name) ?? [];
    const change = changes[lastIndexStartingBy(changes, time, (each) => each.time)];
    return change ? change.value : this.inherited(name);
  }
}
