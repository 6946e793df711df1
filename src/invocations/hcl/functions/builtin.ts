import type { Budget } from '../budget';
import { asString } from '../operands';
import { type HclValue, stringOf } from '../values';

type Implementation = (args: readonly HclValue[], budget: Budget) => HclValue;

/** A function of the standard library. It throws an `OperandError` for arguments that it cannot take. */
export interface Builtin {
  readonly kind: 'computes' | 'arranges' | 'picks';
  readonly run: Implementation;
}

export type Library = Readonly<Record<string, Builtin>>;
export type Builtins = ReadonlyMap<string, Builtin>;

/** Makes a new value from arguments that are wholly known. It is private if any of them is. */
export function computes(run: Implementation): Builtin {
  return { kind: 'computes', run };
}

/** Moves values around, even unknown ones. Each keeps its own traits and its place in the file. */
export function arranges(run: Implementation): Builtin {
  return { kind: 'arranges', run };
}

/** Like `arranges`, but takes no longer for a larger argument. */
export function picks(run: Implementation): Builtin {
  return { kind: 'picks', run };
}

export function ofText(compute: (text: string) => string): Builtin {
  return computes(([text]) => stringOf(compute(asString(text))));
}

export function ofTwoTexts(compute: (first: string, second: string) => string): Builtin {
  return computes(([first, second]) => stringOf(compute(asString(first), asString(second))));
}
