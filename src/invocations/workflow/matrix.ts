import { data } from '@actions/expressions';
import { LIMITS, type Quota } from '../../source/limits';
import { combinationsOf, countCombinations } from '../commands/combinations';
import { childOf, itemsOf, type YamlNode } from '../yaml/nodes';
import { type Data, type Evaluation, isUnknown, UNKNOWN_DATA } from './expressions';
import type { Binding, Bindings } from './scope';
import { expandData } from './templates';

type Row = ReadonlyMap<string, Binding>;

function isMapping(value: Data): value is data.Dictionary {
  return value.kind === data.Kind.Dictionary && value !== UNKNOWN_DATA;
}

function rowOf({ value, node }: Binding): Row {
  const pairs = isMapping(value) ? value.pairs() : [];
  return new Map(pairs.map((pair) => [pair.key, { value: pair.value, node: childOf(node, pair.key) ?? node }]));
}

/** The items of a list. One that is unknown counts as a single unknown item. */
function choicesOf(binding: Binding | undefined): Binding[] {
  if (binding === undefined) return [];
  const { value, node } = binding;
  if (value.kind !== data.Kind.Array) return [binding];
  const nodes = itemsOf(node);
  return value.values().map((item, index) => ({ value: item, node: nodes[index] ?? node }));
}

/** A mapping matches if all that `wanted` names does. */
function matches(value: Data | undefined, wanted: Data, quota: Quota): boolean {
  quota.spend(1 / 8);
  if (value?.kind !== wanted.kind || value.coerceString() !== wanted.coerceString() || isUnknown(wanted)) return false;
  if (isMapping(wanted))
    return isMapping(value) && wanted.pairs().every((pair) => matches(value.get(pair.key), pair.value, quota));
  if (wanted.primitive) return true;
  const [own, other] = [JSON.stringify(value, data.replacer), JSON.stringify(wanted, data.replacer)];
  quota.spend((own.length + other.length) / 8);
  return own === other;
}

function product(axes: Row, { quota }: Evaluation): Row[] | undefined {
  const choices = [...axes].map(([name, axis]) => [name, choicesOf(axis)] as const);
  // `exclude` may bring a larger product back under GitHub's limit.
  if (countCombinations(choices) > LIMITS.matrixBuilds) return undefined;
  return axes.size === 0 ? [] : combinationsOf(choices, quota);
}

/** An entry is added to each combination whose own values it does not change. If there is none, it is a new one. */
function withIncludes(originals: readonly Row[], includes: readonly Row[], { quota }: Evaluation): Row[] {
  const rows = originals.map((row) => new Map(row));
  const added: Row[] = [];
  for (const include of includes) {
    quota.spend(originals.length * (1 + include.size / 8));
    const fitting = rows.filter((_, index) =>
      [...include].every(([name, { value }]) => {
        const own = originals[index]?.get(name);
        return own === undefined || matches(own.value, value, quota);
      }),
    );
    for (const row of fitting) for (const [name, binding] of include) row.set(name, binding);
    if (fitting.length === 0) added.push(include);
  }
  return [...rows, ...added];
}

const UNKNOWN_MATRIX: Bindings = { known: new Map(), isOpen: true };

/** The values of `matrix` in each run of a job. A matrix that is unknown, or too large, is one run of unknown values. */
export function expandMatrix(node: YamlNode | undefined, evaluation: Evaluation): Bindings[] {
  if (node === undefined) return [{ known: new Map(), isOpen: false }];
  const axes = new Map(rowOf({ value: expandData(node, evaluation), node }));
  const [includes = [], excludes = []] = ['include', 'exclude'].map((key) => choicesOf(axes.get(key)));
  axes.delete('include');
  axes.delete('exclude');
  const combinations = product(axes, evaluation);
  if (combinations === undefined) return [UNKNOWN_MATRIX];

  const { quota } = evaluation;
  quota.spend(combinations.length * excludes.length);
  const excluded = excludes.map(rowOf).filter(({ size }) => size > 0);
  const kept = combinations.filter(
    (row) =>
      !excluded.some((exclude) =>
        [...exclude].every(([name, { value }]) => matches(row.get(name)?.value, value, quota)),
      ),
  );
  const rows = withIncludes(kept, includes.map(rowOf), evaluation).filter(({ size }) => size > 0);
  if (rows.length === 0 || rows.length > LIMITS.matrixJobs) return [UNKNOWN_MATRIX];
  // With an unknown axis or entry, it is not known which runs an entry adds its values to.
  const isOpen = [...axes.values(), ...includes].some(({ value }) => value === UNKNOWN_DATA) && includes.length > 0;
  return rows.map((known) => ({ known, isOpen }));
}
