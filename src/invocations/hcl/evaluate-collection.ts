import { groupBy } from '../../source/group-by';
import { asBool, asInteger, asList, asString, type Operand, reject } from './operands';
import { attempt, roundsOf, type Scope } from './scope';
import type { ExpressionOf, Property, Step } from './syntax/tree';
import { type MapEntry, failed, type HclValue, listOf, mapOf, stringOf } from './values';

interface NamedEntry extends MapEntry {
  readonly name: HclValue;
}

export function itemAt(collection: Operand, key: Operand): HclValue {
  const item =
    collection?.kind === 'map' ? collection.entries.get(asString(key))?.value : asList(collection)[asInteger(key)];
  return item ?? reject('there is no such key or index');
}

function takeStep(value: HclValue, step: Step, scope: Scope): HclValue {
  if (step.kind === 'splat') {
    if (value.kind === 'unknown') return failed(value.fault);
    if (value.kind === 'null') return listOf([]);
    const items = value.kind === 'list' ? value.items : [value];
    scope.globals.budget.spend(items.length);
    return listOf(items.map((item) => traverse(item, step.steps, scope)));
  }
  const key = scope.evaluate(step.key, scope);
  const { at } = step.key;
  return attempt(scope, at, [value, key], () => {
    if (value.kind !== 'unknown') return itemAt(value, key);
    return value.member?.(asString(key), at) ?? value;
  });
}

export function traverse(base: HclValue, steps: readonly Step[], scope: Scope): HclValue {
  return steps.reduce((value, step) => takeStep(value, step, scope), base);
}

function evaluateProperty({ key, value }: Property, scope: Scope): NamedEntry {
  const written = scope.evaluate(key, scope);
  const name = attempt(scope, key.at, [written], () =>
    written.kind === 'string' ? written : stringOf(asString(written)),
  );
  return { name, value: scope.evaluate(value, scope), hasPrivateName: written.isPrivate, nameAt: key.at, at: value.at };
}

/** `combine` makes one entry of those that share a name. */
function toMap(entries: readonly NamedEntry[], combine: (sameName: [MapEntry, ...MapEntry[]]) => MapEntry): HclValue {
  const known = entries.filter(({ name }) => name.isKnown);
  const byName = groupBy(known, ({ name }) => asString(name));
  const unknownNames = entries.map(({ name }) => name).filter(({ isKnown }) => !isKnown);
  return mapOf(new Map([...byName].map(([name, sameName]) => [name, combine(sameName)])), unknownNames);
}

function lastOf(entries: [MapEntry, ...MapEntry[]]): MapEntry {
  return entries.at(-1) ?? entries[0];
}

function grouped(entries: [MapEntry, ...MapEntry[]]): MapEntry {
  return { ...entries[0], value: listOf(entries.map(({ value }) => value)) };
}

export function evaluateObject({ properties }: ExpressionOf<'object'>, scope: Scope): HclValue {
  const entries = properties.map((property) => evaluateProperty(property, scope));
  return toMap(entries, lastOf);
}

export function evaluateFor({ loop, key, value, groups, filter, at }: ExpressionOf<'for'>, scope: Scope): HclValue {
  const collection = scope.evaluate(loop.collection, scope);
  const operands = [collection];
  const passes = (round: Scope): boolean => {
    if (!filter) return true;
    const verdict = scope.evaluate(filter, round);
    operands[1] = verdict;
    return asBool(verdict);
  };
  return attempt(scope, at, operands, () => {
    const rounds = roundsOf(loop, collection, scope).filter(passes);
    if (!key) return listOf(rounds.map((round) => scope.evaluate(value, round)));
    const entries = rounds.map((round) => evaluateProperty({ key, value }, round));
    return toMap(entries, groups ? grouped : lastOf);
  });
}
