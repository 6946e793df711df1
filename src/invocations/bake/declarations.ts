import { code } from '../../messages/wording';
import { groupBy } from '../../source/group-by';
import { LimitError, LIMITS } from '../../source/limits';
import type { Location } from '../../source/source-file';
import { evaluate } from '../hcl/evaluate';
import { lazyValue, withinLimits } from '../hcl/lazy';
import { toText } from '../hcl/operands';
import { productOf, sizeOfProduct } from '../hcl/product';
import { type Scope, withLocals } from '../hcl/scope';
import {
  failed,
  type Fault,
  type HclValue,
  type MapEntry,
  NULL,
  sortedEntries,
  stringOf,
  UNKNOWN_VALUE,
  type ValueOf,
} from '../hcl/values';
import { checkAttribute } from './attribute-types';
import type { NamedBlock } from './globals';
import { refusal } from './problems';

/** A `target` or `group` block, or one combination of a target's matrix. */
export interface Declaration {
  readonly block: NamedBlock;
  /** What other blocks call it. */
  readonly name: string;
  /** The same, unless the name is private. */
  readonly shownName: string;
  /** Why its matrix or its name is unknown. */
  readonly fault: Fault | undefined;
  /** It is a Compose service, and no Bake file has a block for it. */
  readonly isService?: boolean;
  /** Undefined if the block doesn't set it. */
  readonly attribute: (name: string) => HclValue | undefined;
}

/** The blocks of one type, evaluated on demand, since they may refer to each other. */
export interface Declarations {
  /** The value of `target` or `group` in an expression. */
  readonly namespace: HclValue;
  readonly all: () => Declaration[];
}

/** One combination costs about as much as this many expressions. */
const STEPS_PER_COMBINATION = 20;

/** An unknown axis gives one combination, in which its variable is unknown. */
function choicesOf(name: string, { value: axis, nameAt }: MapEntry): readonly HclValue[] {
  if (nameAt && (name === 'target' || name === 'group'))
    return [failed(refusal(nameAt, `${code(name)} stands for the blocks of that type. Give this axis another name`))];
  if (axis.kind === 'map') return sortedEntries(axis).map(([, { value }]) => value);
  return axis.kind === 'list' ? axis.items : [failed(axis.fault)];
}

/** A variable with no default is a string, but CI may pass a file that gives it another type. */
function isScalar({ value }: MapEntry): boolean {
  return toText(value) !== undefined && !value.isUnset;
}

/** `room` is the number of builds that the other matrices have left. */
function combinationsOf(matrix: ValueOf<'map'>, scope: Scope, room: number): Map<string, HclValue>[] {
  const axes = sortedEntries(matrix).map(([name, axis]) => choicesOf(name, axis).map((item) => [name, item] as const));
  const count = sizeOfProduct(axes);
  if (count > room) throw new LimitError(`This matrix takes the file past ${LIMITS.matrixBuilds} builds.`);
  scope.globals.budget.spend(count * (STEPS_PER_COMBINATION + axes.length));
  return productOf(axes).map((pairs) => new Map(pairs));
}

function declare(block: NamedBlock, scope: Scope): Declaration {
  const { text: name } = block.label;
  const values = new Map<string, () => HclValue>();
  for (const [attribute, expression] of block.attributes) {
    const compute = (): HclValue => checkAttribute(attribute, evaluate(expression, scope), expression.at);
    values.set(attribute, lazyValue(`${block.type}.${name}.${attribute}`, expression.at, compute));
  }
  return { block, name, shownName: name, fault: undefined, attribute: (attribute) => values.get(attribute)?.() };
}

/** Stands in for the block of a Compose service that no Bake file amends. */
export function declareService(name: string, at: Location): Declaration {
  const label = { text: name, at };
  const block = { type: 'target', label, labels: [label], at, attributes: new Map(), blocks: [] };
  return { block, name, shownName: name, fault: undefined, attribute: () => undefined, isService: true };
}

/** A build whose name is unknown, or taken by an earlier one of the matrix, gets a number instead. */
function nameCombinations(combinations: readonly Declaration[], at: Location): Declaration[] {
  const taken = new Set<string>();
  return combinations.map((declaration, index) => {
    const value = declaration.attribute('name') ?? stringOf(declaration.name);
    const numbered = `${declaration.name}[${index}]`;
    const name = (value.isKnown ? toText(value)?.text : undefined) ?? numbered;
    if (taken.has(name)) {
      const message = 'two builds of its matrix have the same `name`';
      const fault: Fault = { kind: value.isUnset ? 'unset' : 'invalid', message, at };
      return { ...declaration, name: numbered, shownName: numbered, fault };
    }
    taken.add(name);
    return { ...declaration, name, shownName: value.isPrivate ? numbered : name, fault: value.fault };
  });
}

function expand(block: NamedBlock, scope: Scope, room: number): Declaration[] {
  const expression = block.attributes.get('matrix');
  if (!expression) return [declare(block, scope)];
  const unexpanded = (fault: Fault): Declaration[] => [
    { ...declare(block, scope), fault, attribute: () => failed(fault) },
  ];
  const expandMatrix = (): Declaration[] => {
    const matrix = evaluate(expression, scope);
    if (matrix.kind !== 'map' || matrix.isOpen) {
      return unexpanded(matrix.fault ?? { kind: 'invalid', message: 'its matrix is unknown', at: expression.at });
    }
    const scalar = [...matrix.entries.values()].find(isScalar);
    if (scalar) return unexpanded(refusal(scalar.at ?? expression.at, 'each axis of a matrix must be a list'));
    scope.globals.budget.spend(matrix.weight);
    const combinations = combinationsOf(matrix, scope, room);
    scope.globals.budget.spend(combinations.length * block.attributes.size);
    const unnamed = combinations.map((locals) => declare(block, withLocals(scope, locals)));
    return nameCombinations(unnamed, (block.attributes.get('name') ?? expression).at);
  };
  return withinLimits(expression.at, expandMatrix, unexpanded);
}

/** As in Bake, `target.x.args` is what the blocks of `x` set themselves, without what they inherit. */
function toMembers(name: string, declarations: readonly Declaration[]): HclValue {
  const member = (attribute: string): HclValue =>
    attribute === 'name'
      ? { ...stringOf(name), isPrivate: declarations.some(({ shownName }) => shownName !== name) }
      : (declarations.findLast(({ block }) => block.attributes.has(attribute))?.attribute(attribute) ?? NULL);
  return { ...UNKNOWN_VALUE, member };
}

export function declarationsOf(
  blocks: readonly NamedBlock[],
  getScope: () => Scope,
  onMissing: (name: string) => void,
): Declarations {
  const expanded = new Map<NamedBlock, Declaration[]>();
  const byName = new Map<string, Declaration[]>();
  const byLabel = groupBy(blocks, ({ label }) => label.text);
  const unvisitedMatrices = blocks.filter(({ attributes }) => attributes.has('matrix')).reverse();
  let room: number = LIMITS.matrixBuilds;

  function expandOnce(block: NamedBlock): Declaration[] {
    const known = expanded.get(block);
    if (known) return known;
    // A matrix that refers to its own targets finds none.
    expanded.set(block, []);
    const declarations = expand(block, getScope(), room);
    if (block.attributes.has('matrix')) room -= declarations.length;
    expanded.set(block, declarations);
    for (const declaration of declarations) {
      const sameName = byName.get(declaration.name) ?? [];
      sameName.push(declaration);
      byName.set(declaration.name, sameName);
    }
    return declarations;
  }

  function member(name: string, at: Location): HclValue {
    const labelled = byLabel.get(name) ?? [];
    getScope().globals.budget.spend(labelled.length);
    labelled.forEach(expandOnce);
    while (!byName.has(name)) {
      const next = unvisitedMatrices.pop();
      if (!next) break;
      expandOnce(next);
    }
    const declarations = byName.get(name);
    if (declarations) return toMembers(name, declarations);
    onMissing(name);
    return failed({ kind: 'invalid', message: `no Bake file here defines ${code(at.file.slice(at.span))}`, at });
  }

  return { namespace: { ...UNKNOWN_VALUE, member }, all: () => blocks.flatMap(expandOnce) };
}
