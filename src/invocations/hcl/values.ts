import { compareText } from '../../messages/compare';
import { LimitError, LIMITS } from '../../source/limits';
import type { MappedText } from '../../source/mapped-text';
import type { Location, SourceFile } from '../../source/source-file';
import { UNKNOWN_MARK } from '../../source/value';
import { closeGaps } from './gaps';

/** Why an expression has no value. The message is a clause, or a sentence for a limit, and never holds a value. */
export interface Fault {
  /**
   * `refused` fails whatever other files and variables Bake is given. `unset` is the result of a variable that has no
   * value here, so nothing is wrong with the file.
   */
  readonly kind: 'invalid' | 'refused' | 'cycle' | 'limit' | 'unset';
  readonly message: string;
  readonly at: Location;
}

/** For a list or a map, these tell of all that it holds. */
interface Traits {
  readonly isKnown: boolean;
  readonly isPrivate: boolean;
  /** It is what Bake computes while some variable is left empty or null, and CI may well fill that variable. */
  readonly isUnset: boolean;
  readonly fault: Fault | undefined;
  /** Roughly the work of visiting all of it. */
  readonly weight: number;
  readonly depth: number;
}

/** A string, mapped to the place where it is written. */
export interface Written {
  readonly file: SourceFile;
  readonly content: MappedText;
}

export interface MapEntry {
  readonly value: HclValue;
  readonly hasPrivateName?: boolean;
  readonly nameAt?: Location;
  readonly at?: Location;
}

export type HclValue = Traits &
  (
    | {
        readonly kind: 'string';
        /** With `UNKNOWN_MARK` for each stretch that cannot be computed. */
        readonly text: string;
        /** `text`, and also a mark where an unset variable stands. */
        readonly shape: string;
        readonly written?: () => Written | undefined;
      }
    | { readonly kind: 'number'; readonly number: number }
    | { readonly kind: 'bool'; readonly bool: boolean }
    | { readonly kind: 'null' }
    | { readonly kind: 'list'; readonly items: readonly HclValue[]; readonly isSet: boolean }
    /** An open map may have more entries than these. */
    | { readonly kind: 'map'; readonly entries: ReadonlyMap<string, MapEntry>; readonly isOpen: boolean }
    /** With `member`, a namespace such as `target`, whose members are evaluated on demand. */
    | { readonly kind: 'unknown'; readonly member?: (name: string, at: Location) => HclValue }
  );

export type ValueOf<Kind extends HclValue['kind']> = Extract<HclValue, { kind: Kind }>;

const CHARACTERS_PER_WEIGHT = 16;
const MAX_WEIGHT = 10 * LIMITS.listLength;
const PLAIN: Traits = { isKnown: true, isPrivate: false, isUnset: false, fault: undefined, weight: 1, depth: 0 };

export const NULL: HclValue = { kind: 'null', ...PLAIN };
export const UNKNOWN_VALUE: ValueOf<'unknown'> = { kind: 'unknown', ...PLAIN, isKnown: false };
const TRUE: HclValue = { kind: 'bool', ...PLAIN, bool: true };
const FALSE: HclValue = { kind: 'bool', ...PLAIN, bool: false };

export function checkTextLength(length: number): void {
  if (length > LIMITS.valueLength) throw new LimitError(`This value grows past ${LIMITS.valueLength} characters.`);
}

export function checkListLength(length: number): void {
  if (length > LIMITS.listLength) throw new LimitError(`This list grows past ${LIMITS.listLength} items.`);
}

export function failed(fault: Fault | undefined): HclValue {
  return fault ? { ...UNKNOWN_VALUE, fault } : UNKNOWN_VALUE;
}

export function boolOf(bool: boolean): HclValue {
  return bool ? TRUE : FALSE;
}

/** HCL's numbers are exact, so one that a double cannot hold is unknown. */
export function numberOf(number: number): HclValue {
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? { kind: 'number', ...PLAIN, number } : UNKNOWN_VALUE;
}

export function stringOf(text: string, shape: string = text): ValueOf<'string'> {
  checkTextLength(shape.length);
  return {
    kind: 'string',
    isKnown: !text.includes(UNKNOWN_MARK),
    isPrivate: false,
    isUnset: shape !== text && closeGaps(shape) !== text,
    fault: undefined,
    weight: 1 + Math.floor(shape.length / CHARACTERS_PER_WEIGHT),
    depth: 0,
    text,
    shape,
  };
}

/** The traits of something made of `parts`. */
export function traitsOf(parts: readonly HclValue[]): Traits {
  let { isKnown, isPrivate, isUnset, fault, weight, depth } = PLAIN;
  for (const part of parts) {
    isKnown &&= part.isKnown;
    isPrivate ||= part.isPrivate;
    isUnset ||= part.isUnset;
    if (fault === undefined || fault.kind === 'unset') fault = part.fault ?? fault;
    weight += part.weight;
    depth = Math.max(depth, part.depth + 1);
  }
  return { isKnown, isPrivate, isUnset, fault, weight, depth };
}

function collectionTraits(parts: readonly HclValue[]): Traits {
  checkListLength(parts.length);
  const traits = traitsOf(parts);
  if (traits.weight > MAX_WEIGHT) throw new LimitError(`This value grows past ${MAX_WEIGHT} items at all its levels.`);
  if (traits.depth > LIMITS.nesting) throw new LimitError(`This value nests more than ${LIMITS.nesting} levels deep.`);
  return traits;
}

export function listOf(items: readonly HclValue[], isSet = false): HclValue {
  return { kind: 'list', ...collectionTraits(items), items, isSet };
}

export function stringListOf(texts: readonly string[]): HclValue {
  checkListLength(texts.length);
  return listOf(texts.map((text) => stringOf(text)));
}

/** `unknownParts` are the keys or maps that would have added entries, had they been known. */
export function mapOf(entries: ReadonlyMap<string, MapEntry>, unknownParts: readonly HclValue[] = []): HclValue {
  const all = [...entries.values()];
  const traits = collectionTraits([...all.map(({ value }) => value), ...unknownParts]);
  const isPrivate = traits.isPrivate || all.some(({ hasPrivateName }) => hasPrivateName);
  const weight = [...entries.keys()].reduce((sum, { length }) => sum + length / CHARACTERS_PER_WEIGHT, traits.weight);
  return { kind: 'map', ...traits, isPrivate, weight, entries, isOpen: unknownParts.length > 0 };
}

export function recordOf(pairs: readonly (readonly [string, HclValue])[]): HclValue {
  return mapOf(new Map(pairs.map(([name, value]) => [name, { value }])));
}

/** In the order that HCL visits them. */
export function sortedEntries({ entries }: ValueOf<'map'>): [string, MapEntry][] {
  return [...entries].sort(([left], [right]) => compareText(left, right));
}

/** `value`, with every part of it as private and as unset as what it was computed from. */
export function derived(value: HclValue, origin: Pick<Traits, 'isPrivate' | 'isUnset'>): HclValue {
  if (!origin.isPrivate && !origin.isUnset) return value;
  const isPrivate = value.isPrivate || origin.isPrivate;
  if (value.kind === 'list') {
    const items = value.items.map((item) => derived(item, origin));
    return listOf(items, value.isSet);
  }
  if (value.kind === 'map') {
    const entries = [...value.entries].map(([name, entry]): [string, MapEntry] => [
      name,
      { ...entry, value: derived(entry.value, origin), hasPrivateName: origin.isPrivate || entry.hasPrivateName },
    ]);
    return mapOf(new Map(entries), value.isOpen ? [failed(value.fault)] : []);
  }
  // A test such as `TAG != ""` is how a file handles the unset case, so numbers and booleans stand as computed.
  if (value.kind !== 'string' || !origin.isUnset) return { ...value, isPrivate };
  return { ...stringOf(value.text, UNKNOWN_MARK), isPrivate };
}
