import type { Location } from '../../source/source-file';

/** How a value meets the one of an earlier file: `!reset` removes that, and `!override` replaces it. */
export type MergeTag = 'reset' | 'override';

interface NodeBase {
  readonly at: Location;
  readonly tag: MergeTag | undefined;
}

export interface YamlScalar extends NodeBase {
  readonly kind: 'scalar';
  /** Undefined for null. */
  readonly text: string | undefined;
  readonly style: 'plain' | 'single-quoted' | 'double-quoted' | 'block';
}

export interface YamlEntry {
  readonly nameAt: Location;
  readonly node: YamlNode;
}

export interface YamlMapping extends NodeBase {
  readonly kind: 'mapping';
  readonly entries: ReadonlyMap<string, YamlEntry>;
}

export interface YamlList extends NodeBase {
  readonly kind: 'list';
  readonly items: readonly YamlNode[];
}

/** Aliases and merge keys are resolved: a node that is used twice is the same object, at the place of its anchor. */
export type YamlNode = YamlScalar | YamlMapping | YamlList;

/** Why a file is not valid YAML. */
export class YamlError extends Error {
  override readonly name = 'YamlError';

  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

export function isNull(node: YamlNode): boolean {
  return node.kind === 'scalar' && node.text === undefined;
}

/** The value under a key, unless it is null or `node` is no mapping. */
export function childOf(node: YamlNode | undefined, key: string): YamlNode | undefined {
  const child = node?.kind === 'mapping' ? node.entries.get(key)?.node : undefined;
  return child && !isNull(child) ? child : undefined;
}

/** The items of a list. Anything else counts as a list of one. */
export function itemsOf(node: YamlNode | undefined): readonly YamlNode[] {
  if (node === undefined || isNull(node)) return [];
  return node.kind === 'list' ? node.items : [node];
}
