import { asBool, asList, asMap, asNumber, asText, reject, setOf } from './operands';
import { parseExpression } from './syntax/parse-expression';
import { LimitErrorAt, ParseError, Scanner } from './syntax/scanner';
import type { Expression } from './syntax/tree';
import { boolOf, derived, type MapEntry, type HclValue, listOf, mapOf, NULL, numberOf } from './values';

/** A type constraint, such as `list(string)`. */
export type Type =
  | { readonly kind: 'any' | 'string' | 'number' | 'bool' }
  | { readonly kind: 'list' | 'set' | 'map'; readonly element: Type }
  | { readonly kind: 'tuple'; readonly elements: readonly Type[] }
  | { readonly kind: 'object'; readonly members: ReadonlyMap<string, Type> };

export const ANY: Type = { kind: 'any' };

/** JSON writes a type as a string. */
function parseQuotedType(expression: Expression): Type {
  const [part] = expression.kind === 'template' ? expression.parts : [];
  if (part?.kind !== 'text') return ANY;
  try {
    return readType(parseExpression(new Scanner(expression.at.file, part.content)));
  } catch (error) {
    if (error instanceof ParseError || error instanceof LimitErrorAt) return ANY;
    throw error;
  }
}

function readCompoundType(name: string, inner: Expression): Type {
  if (name === 'optional') return readType(inner);
  if (name === 'list' || name === 'set' || name === 'map') return { kind: name, element: readType(inner) };
  if (name === 'tuple' && inner.kind === 'tuple') return { kind: name, elements: inner.items.map(readType) };
  if (name !== 'object' || inner.kind !== 'object') return ANY;
  const members = inner.properties.map(
    ({ key, value }) => [key.kind === 'literal' ? String(key.value) : '', readType(value)] as const,
  );
  return { kind: name, members: new Map(members) };
}

/** What is not understood constrains nothing. */
export function readType(expression: Expression): Type {
  if (expression.kind === 'call' && expression.args[0]) return readCompoundType(expression.name, expression.args[0]);
  if (expression.kind !== 'variable') return parseQuotedType(expression);
  const { name } = expression;
  return name === 'string' || name === 'number' || name === 'bool' ? { kind: name } : ANY;
}

function convertEntry(entry: MapEntry, type: Type): MapEntry {
  return { ...entry, value: convert(entry.value, type) };
}

function convertMap(value: HclValue, element: Type): HclValue {
  return mapOf(new Map([...asMap(value).entries].map(([name, entry]) => [name, convertEntry(entry, element)])));
}

/** A member that is left out is taken to be `optional`, and is null. */
function convertObject(value: HclValue, members: ReadonlyMap<string, Type>): HclValue {
  const { entries } = asMap(value);
  return mapOf(
    new Map([...members].map(([name, type]) => [name, convertEntry(entries.get(name) ?? { value: NULL }, type)])),
  );
}

/** Throws an `OperandError` if the value does not fit. */
export function convert(value: HclValue, type: Type): HclValue {
  if (value.kind === 'null' || value.kind === 'unknown') return value;
  switch (type.kind) {
    case 'any':
      return value;
    case 'string':
      return asText(value);
    case 'number':
      return derived(numberOf(asNumber(value)), value);
    case 'bool':
      return derived(boolOf(asBool(value)), value);
    case 'list':
    case 'set':
      return (type.kind === 'set' ? setOf : listOf)(asList(value).map((item) => convert(item, type.element)));
    case 'tuple':
      if (asList(value).length !== type.elements.length) reject('the tuple has another length');
      return listOf(asList(value).map((item, index) => convert(item, type.elements[index] ?? ANY)));
    case 'map':
      return convertMap(value, type.element);
    case 'object':
      return convertObject(value, type.members);
  }
}
