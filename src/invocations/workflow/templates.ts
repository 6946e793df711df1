import { data } from '@actions/expressions';
import type { MappedText } from '../../source/mapped-text';
import { memoize } from '../../source/memoize';
import { filled } from '../commands/fill';
import type { YamlNode, YamlScalar } from '../yaml/nodes';
import { mappedTextOf } from '../yaml/scalar-text';
import { type Data, evaluate, type Evaluation, type Expression } from './expressions';

interface Placeholder extends Expression {
  readonly start: number;
  readonly end: number;
}

/** A `}}` inside a string does not end the expression. */
function placeholdersIn(text: string): Placeholder[] {
  const placeholders: Placeholder[] = [];
  let start: number | undefined;
  let isInString = false;
  for (const { 0: token, index } of text.matchAll(/\$\{\{|\}\}|'/g)) {
    if (start === undefined) start = token === '${{' ? index : undefined;
    else if (token === "'") isInString = !isInString;
    else if (token === '}}' && !isInString) {
      placeholders.push({ start, end: index + 2, source: text.slice(start + 3, index) });
      start = undefined;
    }
  }
  return placeholders;
}

const templateOf = memoize((scalar: YamlScalar) => {
  const written = mappedTextOf(scalar);
  return { written, placeholders: placeholdersIn(written.text) };
});

/** The scalar with its expressions filled in. What is unknown is `UNKNOWN_MARK`. */
export function expandText(scalar: YamlScalar, evaluation: Evaluation): MappedText {
  const { written, placeholders } = templateOf(scalar);
  evaluation.quota.spendOnText(written.text.length / 2);
  const fillings = placeholders.map((placeholder) => {
    const value = evaluate(placeholder, evaluation).coerceString();
    evaluation.quota.spendOnText(value.length);
    return { ...placeholder, value };
  });
  return filled(written, fillings);
}

function scalarData(scalar: YamlScalar, evaluation: Evaluation): Data {
  const { text, style } = scalar;
  if (text === undefined) return new data.Null();
  if (style === 'plain' && /^(?:true|false)$/.test(text)) return new data.BooleanData(text === 'true');
  if (style === 'plain' && String(Number(text)) === text) return new data.NumberData(Number(text));
  const [first] = templateOf(scalar).placeholders;
  // An expression that is the whole value keeps its type, so that it can give a list or a mapping.
  if (first && first.end - first.start === text.trim().length) return evaluate(first, evaluation);
  return new data.StringData(expandText(scalar, evaluation).text);
}

export function expandData(node: YamlNode, evaluation: Evaluation): Data {
  evaluation.quota.spend(1);
  if (node.kind === 'scalar') return scalarData(node, evaluation);
  // As the arguments of a constructor, the items of a long list would overflow the stack.
  if (node.kind === 'list') {
    const list = new data.Array();
    for (const item of node.items) list.add(expandData(item, evaluation));
    return list;
  }
  const mapping = new data.Dictionary();
  for (const [key, entry] of node.entries) mapping.add(key, expandData(entry.node, evaluation));
  return mapping;
}
