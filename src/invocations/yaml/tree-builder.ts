import { type Alias, isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLMap, type YAMLSeq } from 'yaml';
import { didYouMean } from '../../messages/nearest';
import { code } from '../../messages/wording';
import { LimitError, LIMITS } from '../../source/limits';
import type { Location, SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';
import { itemsOf, type MergeTag, type YamlEntry, YamlError, type YamlNode, type YamlScalar } from './nodes';

const STYLES = {
  PLAIN: 'plain',
  QUOTE_SINGLE: 'single-quoted',
  QUOTE_DOUBLE: 'double-quoted',
  BLOCK_LITERAL: 'block',
  BLOCK_FOLDED: 'block',
} as const;

const INTEGER = /^([-+]?)(0[xX][\da-fA-F]{1,12}|0[bB][01]{1,48}|0[oO]?[0-7]{1,15}|\d{1,15})$/;
const FLOAT = /^[-+]?(?:\.\d{1,15}|\d{1,15}(?:\.\d{0,15})?)(?:[eE][-+]?\d{1,2})?$/;

/** As Go prints a float, with an exponent of at least two digits below 0.0001. */
function printFloat(number: number): string {
  const isTiny = number !== 0 && Math.abs(number) < 1e-4;
  return isTiny ? number.toExponential().replace(/e-(\d)$/, 'e-0$1') : String(number);
}

/** Compose reads a plain scalar by its type and prints it again, so that `3.10` becomes `3.1`, and `0755` `493`. */
function retyped(text: string): string | undefined {
  if (/^(|~|null|Null|NULL)$/.test(text)) return undefined;
  if (/^(True|TRUE|False|FALSE)$/.test(text)) return text.toLowerCase();
  if (!/^[-+.\d]/.test(text)) return text;
  const plain = text.replaceAll('_', '');
  const [, sign, digits] = INTEGER.exec(plain) ?? [];
  if (digits !== undefined) return String((sign === '-' ? -1 : 1) * Number(digits.replace(/^0(?=[0-7]+$)/, '0o')));
  return FLOAT.test(plain) ? printFloat(Number(plain)) : text;
}

function mergeTagOf({ tag }: ParsedNode): MergeTag | undefined {
  if (tag === '!reset') return 'reset';
  return tag === '!override' ? 'override' : undefined;
}

/** Turns the library's nodes into ours. Its own handling of aliases and of duplicate keys takes quadratic time. */
export class TreeBuilder {
  /** Every mapping entry and list item. */
  readonly entries: Span[] = [];
  private readonly anchors = new Map<string, { readonly node: YamlNode; readonly size: number }>();
  private writtenNodes = 0;
  private aliasedNodes = 0;
  /** Where the text of the node that was built last ends. The library's ranges take in trailing comments. */
  private end = 0;

  constructor(private readonly file: SourceFile) {}

  build(source: ParsedNode): YamlNode {
    if (isAlias(source)) return this.follow(source);
    const before = this.aliasedNodes + this.writtenNodes++;
    const node = this.convert(source);
    if (source.anchor) this.anchors.set(source.anchor, { node, size: this.aliasedNodes + this.writtenNodes - before });
    return node;
  }

  private convert(source: Exclude<ParsedNode, Alias.Parsed>): YamlNode {
    if (isScalar(source)) return this.scalar(source);
    return isMap(source) ? this.mapping(source) : this.list(source);
  }

  private locate(source: ParsedNode, isClosed: boolean): Location {
    const [start, end] = source.range;
    if (isClosed) this.end = start + this.file.text.slice(start, end).trimEnd().length;
    return { file: this.file, span: { start, end: Math.max(start, this.end) } };
  }

  private follow(alias: Alias.Parsed): YamlNode {
    const { span } = this.locate(alias, true);
    const anchored = this.anchors.get(alias.source);
    if (!anchored) {
      const hint = didYouMean(alias.source, this.anchors.keys());
      throw new YamlError(`No anchor ${code(`&${alias.source}`)} is defined before this alias.${hint}`, span.start);
    }
    this.aliasedNodes += anchored.size;
    if (this.aliasedNodes > LIMITS.yamlAliasNodes)
      throw new LimitError(`The aliases in this file expand to more than ${LIMITS.yamlAliasNodes} nodes.`);
    return anchored.node;
  }

  private scalar(source: Scalar.Parsed): YamlScalar {
    const style = STYLES[source.type ?? 'PLAIN'];
    const text = style === 'plain' && !source.tag?.endsWith(':str') ? retyped(source.source) : source.source;
    return { kind: 'scalar', text, style, at: this.locate(source, true), tag: mergeTagOf(source) };
  }

  private list(source: YAMLSeq.Parsed): YamlNode {
    const items = source.items.map((item) => {
      const node = this.build(item);
      this.entries.push({ start: item.range[0], end: this.end });
      return node;
    });
    return { kind: 'list', items, at: this.locate(source, source.flow === true), tag: mergeTagOf(source) };
  }

  private mapping(source: YAMLMap.Parsed): YamlNode {
    const own = new Map<string, YamlEntry>();
    const merged = new Map<string, YamlEntry>();
    for (const { key, value } of source.items) {
      const keyNode = this.build(key);
      const nameAt = this.locate(key, true);
      const node = value
        ? this.build(value)
        : ({ kind: 'scalar', text: undefined, style: 'plain', at: nameAt, tag: undefined } as const);
      this.entries.push({ start: nameAt.span.start, end: this.end });
      if (keyNode.kind !== 'scalar') continue;
      const name = isScalar(key) ? key.source : (keyNode.text ?? '');
      if (own.has(name))
        throw new YamlError(`The key ${code(name)} is already set in this mapping.`, nameAt.span.start);
      if (name === '<<') addMerged(merged, node, nameAt);
      else own.set(name, { nameAt, node });
    }
    const entries = merged.size === 0 ? own : new Map([...merged, ...own]);
    return { kind: 'mapping', entries, at: this.locate(source, source.flow === true), tag: mergeTagOf(source) };
  }
}

/** Of several merged mappings, the first that has a key wins. */
function addMerged(merged: Map<string, YamlEntry>, node: YamlNode, { span }: Location): void {
  for (const item of itemsOf(node)) {
    if (item.kind !== 'mapping') throw new YamlError('`<<` takes a mapping or a list of mappings.', span.start);
    for (const [name, entry] of item.entries) if (!merged.has(name)) merged.set(name, entry);
  }
}
