import { uniqueBy } from '../../source/group-by';
import type { MappedText } from '../../source/mapped-text';
import type { Location } from '../../source/source-file';
import type { Value } from '../../source/value';
import type { MergeTag } from '../yaml/nodes';

interface SettingBase {
  readonly at: Location;
  /** Its key, in a table such as `args`. */
  readonly nameAt?: Location;
  readonly tag?: MergeTag | undefined;
}

export interface Text extends SettingBase {
  readonly kind: 'text';
  readonly value: Value;
  /** Where it starts from, if it is a relative path. */
  readonly folder: string;
  /** The value mapped to its file, with nothing private in it. */
  readonly content: () => MappedText;
}

export interface Table extends SettingBase {
  readonly kind: 'table';
  readonly entries: ReadonlyMap<string, Setting>;
  /** It has more entries, whose names are unknown or private. */
  readonly isOpen: boolean;
}

export interface List extends SettingBase {
  readonly kind: 'list';
  readonly items: readonly Setting[];
}

/** A part of a service, interpolated, and in one form however it was written. */
export type Setting = Text | Table | List;

/** Lays `over` on `base`. The result keeps the tags, so that it can be laid on something else in turn. */
export function merge(base: Setting | undefined, over: Setting): Setting {
  if (base === undefined || over.tag !== undefined) return over;
  if (base.tag !== 'reset') {
    if (base.kind === 'table' && over.kind === 'table') return mergeTables(base, over);
    if (base.kind === 'list' && over.kind === 'list') return { ...base, items: [...base.items, ...over.items] };
  }
  return base.tag === undefined && base.kind === over.kind ? over : { ...over, tag: 'override' };
}

export function mergeTables(base: Table, over: Table): Table {
  const entries = new Map(base.entries);
  for (const [name, setting] of over.entries) entries.set(name, merge(entries.get(name), setting));
  return { ...base, entries, isOpen: base.isOpen || over.isOpen };
}

/** How many settings it holds, itself too. */
export function sizeOf(setting: Setting): number {
  if (setting.kind === 'text') return 1;
  const parts = setting.kind === 'table' ? [...setting.entries.values()] : setting.items;
  return parts.reduce((size, part) => size + sizeOf(part), 1);
}

export function settingIn(table: Setting | undefined, name: string): Setting | undefined {
  const setting = table?.kind === 'table' ? table.entries.get(name) : undefined;
  return setting?.tag === 'reset' ? undefined : setting;
}

/** An empty text counts as not set. */
export function textIn(table: Setting | undefined, name: string): Text | undefined {
  const setting = settingIn(table, name);
  return setting?.kind === 'text' && setting.value.shape !== '' ? setting : undefined;
}

export function itemsIn(table: Setting | undefined, name: string): Setting[] {
  const setting = settingIn(table, name);
  if (setting === undefined) return [];
  const items = setting.kind === 'list' ? setting.items : [setting];
  return items.filter(({ tag }) => tag !== 'reset');
}

/** The values of a list, each once. Of an item in the long form, the first of `fields` that it has. */
export function valuesIn(table: Setting | undefined, name: string, ...fields: readonly string[]): Value[] {
  const texts = itemsIn(table, name).flatMap((item) =>
    item.kind === 'text' ? item : fields.flatMap((field) => textIn(item, field) ?? []).slice(0, 1),
  );
  return uniqueBy(texts, ({ value }) => value.shape).map(({ value }) => value);
}

export function pairsIn(table: Setting | undefined, name: string): [string, Text][] {
  const setting = settingIn(table, name);
  if (setting?.kind !== 'table') return [];
  return [...setting.entries].flatMap(([key, entry]) =>
    entry.kind === 'text' && entry.tag !== 'reset' ? [[key, entry]] : [],
  );
}
