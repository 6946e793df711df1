import { merge } from '../hcl/functions/collections';
import { type MapEntry, failed, type HclValue, listOf, mapOf } from '../hcl/values';
import type { Declaration } from './declarations';

const TABLES = ['args', 'contexts', 'labels'] as const;
const ADDITIVE_LISTS = ['secret', 'ssh'] as const;
const REPLACED = ['context', 'dockerfile', 'dockerfile-inline', 'target', 'platforms', 'tags'] as const;

export type TableName = (typeof TABLES)[number];
export type SettingName = TableName | (typeof ADDITIVE_LISTS)[number] | (typeof REPLACED)[number];

/** The attributes of a target that bear on its Dockerfile. A null attribute is not set. */
export type Settings = ReadonlyMap<SettingName, MapEntry>;

const SETTING_NAMES: readonly SettingName[] = [...TABLES, ...ADDITIVE_LISTS, ...REPLACED];

function isOneOf(names: readonly SettingName[], name: SettingName): boolean {
  return names.includes(name);
}

function toTable(value: HclValue): HclValue {
  return value.kind === 'map' ? value : mapOf(new Map(), [failed(value.fault)]);
}

/** A null entry gives way to an inherited value. */
function mergeTables(below: HclValue, above: HclValue): HclValue {
  if (below.kind !== 'map' || above.kind !== 'map') return above;
  const entries = [...above.entries].filter(([name, { value }]) => value.kind !== 'null' || !below.entries.has(name));
  return merge([below, mapOf(new Map(entries), above.isOpen ? [failed(above.fault)] : [])]);
}

export function itemsOf(value: HclValue | undefined): readonly HclValue[] {
  if (value === undefined || value.kind === 'null') return [];
  return value.kind === 'list' ? value.items : [failed(value.fault)];
}

export function readSettings({ block, attribute }: Declaration): Settings {
  const settings = new Map<SettingName, MapEntry>();
  for (const name of SETTING_NAMES) {
    const value = attribute(name);
    if (value === undefined || value.kind === 'null') continue;
    settings.set(name, { value: isOneOf(TABLES, name) ? toTable(value) : value, at: block.attributes.get(name)?.at });
  }
  return settings;
}

function mergeValues(name: SettingName, below: HclValue, above: HclValue): HclValue {
  if (isOneOf(TABLES, name)) return mergeTables(below, above);
  return isOneOf(ADDITIVE_LISTS, name) ? listOf([...new Set([...itemsOf(below), ...itemsOf(above)])]) : above;
}

/** How Bake lays a target over its base, or over an earlier block of the same name. */
export function mergeSettings(below: Settings, above: Settings): Settings {
  const merged = new Map(below);
  for (const [name, entry] of above) {
    const old = below.get(name);
    merged.set(name, old ? { ...entry, value: mergeValues(name, old.value, entry.value) } : entry);
  }
  return merged;
}

export function weightOf(settings: Settings): number {
  return [...settings.values()].reduce((sum, { value }) => sum + value.weight, 1);
}
