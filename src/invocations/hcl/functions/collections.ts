import { compareText } from '../../../messages/compare';
import { UNKNOWN_MARK } from '../../../source/value';
import type { Budget } from '../budget';
import { itemAt } from '../evaluate-collection';
import {
  asInteger,
  asList,
  asMap,
  asPresent,
  asString,
  asText,
  distinct,
  type Operand,
  reject,
  setOf,
  toJson,
} from '../operands';
import { productOf, sizeOfProduct } from '../product';
import {
  boolOf,
  checkListLength,
  type MapEntry,
  failed,
  type HclValue,
  listOf,
  mapOf,
  numberOf,
  sortedEntries,
  stringListOf,
  UNKNOWN_VALUE,
} from '../values';
import { arranges, type Builtin, computes, type Library, picks } from './builtin';

function flatten(value: HclValue): readonly HclValue[] {
  if (value.kind === 'unknown') reject('an item is unknown');
  return value.kind === 'list' ? value.items.flatMap(flatten) : [value];
}

/** A wholly unknown string is rejected, since it may be empty. */
function isFilled(item: HclValue): boolean {
  if (item.kind === 'null') return false;
  return asText(item).text.replaceAll(UNKNOWN_MARK, '') !== '' || asString(item) !== '';
}

export function merge(maps: readonly HclValue[]): HclValue {
  const entries = new Map<string, MapEntry>();
  const isOpen = (map: HclValue): boolean => map.kind === 'unknown' || (map.kind === 'map' && map.isOpen);
  const lastOpen = maps.findLastIndex(isOpen);
  for (const [index, map] of maps.entries()) {
    if (map.kind === 'null' || map.kind === 'unknown') continue;
    for (const [name, entry] of map.kind === 'map' ? map.entries : asMap(map).entries) {
      // A later map with unknown keys may replace this value.
      entries.set(name, index < lastOpen ? { ...entry, value: UNKNOWN_VALUE } : entry);
    }
  }
  const unknownParts = maps.filter(isOpen).map(({ fault }) => failed(fault));
  return mapOf(entries, unknownParts);
}

function slice([list, from, to]: readonly HclValue[]): HclValue {
  const [items, start, end] = [asList(list), asInteger(from), asInteger(to)];
  return start >= 0 && start <= end && end <= items.length
    ? listOf(items.slice(start, end))
    : reject('it is out of range');
}

function chunk([list, length]: readonly HclValue[]): HclValue {
  const items = asList(list);
  const size = asInteger(length) || items.length;
  if (size < 0) reject('the size is negative');
  const starts = [...items.keys()].filter((index) => index % size === 0);
  return listOf(starts.map((start) => listOf(items.slice(start, start + size))));
}

function zip([keys, values]: readonly HclValue[]): HclValue {
  const items = asList(values);
  if (asList(keys).length !== items.length) reject('the lists differ in length');
  const entries = asList(keys).map((key, index): [string, MapEntry] => [
    asString(key),
    { value: asPresent(items[index]), hasPrivateName: key.isPrivate },
  ]);
  return mapOf(new Map(entries));
}

function product(sets: readonly HclValue[], budget: Budget): HclValue {
  const lists = sets.map(asList);
  checkListLength(sizeOfProduct(lists));
  budget.spend(sizeOfProduct(lists) * lists.length);
  return listOf(productOf(lists).map((row) => listOf(row)));
}

/** A set of the items for which `keep` holds, given which of the sets have them. */
function combinesSets(keep: (memberships: readonly boolean[]) => boolean): Builtin {
  return arranges((sets, budget) => {
    const members = sets.map((set) => new Set(asList(set).map(toJson)));
    const items = sets.flatMap(asList);
    budget.spend(items.length * sets.length);
    return setOf(items.filter((item) => keep(members.map((set) => set.has(toJson(item))))));
  });
}

function indexOf(list: Operand, wanted: Operand): number {
  return asList(list)
    .map(toJson)
    .indexOf(toJson(asPresent(wanted)));
}

function hasIndex([collection, key]: readonly HclValue[]): HclValue {
  if (collection?.kind === 'map') return boolOf(key?.kind === 'string' && collection.entries.has(key.text));
  return boolOf(key?.kind === 'number' && asList(collection)[key.number] !== undefined);
}

const contains = computes(([list, wanted]) => boolOf(indexOf(list, wanted) !== -1));

export const COLLECTION_FUNCTIONS: Library = {
  chunklist: arranges(chunk),
  coalesce: picks((values) => values.find(({ kind }) => kind !== 'null') ?? reject('all arguments are null')),
  coalescelist: picks(
    (lists) => lists.find((list) => list.kind !== 'null' && asList(list).length > 0) ?? reject('all lists are empty'),
  ),
  compact: arranges(([list]) => listOf(asList(list).filter(isFilled))),
  concat: arranges((lists) => listOf(lists.flatMap(asList))),
  contains,
  distinct: arranges(([list]) => listOf(distinct(asList(list)))),
  element: picks(([list, index]) => asList(list).at(asInteger(index) % asList(list).length) ?? reject('it is empty')),
  flatten: arranges(([list]) => listOf(asList(list).flatMap(flatten))),
  hasindex: computes(hasIndex),
  index: picks(([collection, key]) => itemAt(collection, key)),
  indexof: computes(([list, wanted]) => {
    const index = indexOf(list, wanted);
    return index === -1 ? reject('the item is not in the list') : numberOf(index);
  }),
  keys: computes(([map]) => stringListOf(sortedEntries(asMap(map)).map(([name]) => name))),
  length: picks(([value]) => numberOf(value?.kind === 'map' ? asMap(value).entries.size : asList(value).length)),
  lookup: picks(([map, key, fallback]) => asMap(map).entries.get(asString(key))?.value ?? asPresent(fallback)),
  merge: arranges(merge),
  reverselist: arranges(([list]) => listOf(asList(list).toReversed())),
  sethaselement: contains,
  setintersection: combinesSets((memberships) => memberships.every(Boolean)),
  setproduct: arranges(product),
  setsubtract: combinesSets((memberships) => memberships.lastIndexOf(true) === 0),
  setsymmetricdifference: combinesSets((memberships) => memberships.filter(Boolean).length % 2 === 1),
  setunion: combinesSets(() => true),
  slice: arranges(slice),
  sort: computes(([list]) => stringListOf(asList(list).map(asString).sort(compareText))),
  values: arranges(([map]) => listOf(sortedEntries(asMap(map)).map(([, { value }]) => value))),
  zipmap: arranges(zip),
};
