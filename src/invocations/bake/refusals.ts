// What makes Bake reject its files before it builds anything, though they parse. See `GetName` in buildx's
// bake/bake.go, and `resolveFunction` and `typeConstraint` in its bake/hclparser/hclparser.go.
import { code } from '../../messages/wording';
import type { Document, Expression } from '../hcl/syntax/tree';
import type { Fault } from '../hcl/values';
import { blocksOf, type NamedBlock } from './globals';
import { type NamedFault, refusal } from './problems';
import type { Settings } from './settings';

const SIMPLE_TYPES = ['string', 'number', 'bool', 'any'];
const COMPOUND_TYPES = ['list', 'set', 'map', 'tuple', 'object'];

/** A type in JSON is a string, which is not looked into. */
function isNoType(type: Expression): boolean {
  if (type.kind === 'variable') return !SIMPLE_TYPES.includes(type.name);
  return type.kind === 'call' && !COMPOUND_TYPES.includes(type.name);
}

function refusalsOf({ type, attributes, label }: NamedBlock): Fault[] {
  const where = (name: string, message: string): Fault[] => {
    const attribute = attributes.get(name);
    return attribute ? [refusal(attribute.at, message)] : [];
  };
  if (type === 'target')
    return attributes.has('matrix') ? [] : where('name', '`name` needs a `matrix`. Rename the block instead');
  if (type === 'group') return ['name', 'matrix'].flatMap((name) => where(name, `a group takes no ${code(name)}`));
  if (type === 'function') {
    const lacking = ['params', 'result'].find((name) => !attributes.has(name));
    const hint = lacking === 'params' ? ', if only `params = []`' : '';
    return lacking === undefined ? [] : [refusal(label.at, `a function needs ${code(lacking)}${hint}`)];
  }
  const constraint = attributes.get('type');
  const message = 'this is no type. Use `string`, `number`, `bool`, or one such as `list(string)`';
  return constraint && isNoType(constraint) ? where('type', message) : [];
}

export function refusedBlocks(documents: readonly Document[]): NamedFault[] {
  return (['variable', 'function', 'target', 'group'] as const)
    .flatMap((type) => blocksOf(documents, type))
    .flatMap((block) => refusalsOf(block).map((fault) => ({ name: block.label.text, fault })));
}

/** Args, labels and contexts are strings. */
export function refusedEntries(settings: Settings): Fault[] {
  return (['args', 'labels', 'contexts'] as const).flatMap((table) => {
    const { value: map, at: tableAt } = settings.get(table) ?? {};
    return [...(map?.kind === 'map' ? map.entries.values() : [])].flatMap(({ value, at = tableAt }) => {
      if (!at || (value.kind !== 'list' && value.kind !== 'map')) return [];
      const hint = value.kind === 'list' ? ' Use `join`' : ' Use `jsonencode`';
      return refusal(at, `a value in ${code(table)} must be a string, not a ${value.kind}.${hint}`);
    });
  });
}
