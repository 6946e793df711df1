import { UNKNOWN_MARK } from '../../source/value';
import { toHclText } from '../hcl/text';
import { listOf, mapOf, UNKNOWN_VALUE } from '../hcl/values';
import type { SettingOverride } from '../overrides';
import { itemsOf, mergeSettings, type SettingName, type Settings } from './settings';
import { namesMatching } from './target-names';

const TEXTS: readonly SettingName[] = ['context', 'dockerfile', 'target'];
const TABLES: readonly SettingName[] = ['args', 'contexts', 'labels'];
/** The settings by their keys in `--set`. */
const LISTS = new Map<string, SettingName>([
  ['platform', 'platforms'],
  ['tags', 'tags'],
  ['secrets', 'secret'],
  ['ssh', 'ssh'],
]);

/** Others, such as `cache-from`, change nothing that a rule sees. */
export function bearsOnDockerfile({ key }: SettingOverride): boolean {
  return LISTS.has(key) || [...TEXTS, ...TABLES].some((name) => name === key);
}

function toSettings({ key, name = '', value, at, nameAt }: SettingOverride): Settings {
  const entry = { value: toHclText(value), at, nameAt };
  const text = TEXTS.find((each) => each === key);
  if (text) return new Map([[text, entry]]);
  const table = TABLES.find((each) => each === key);
  const map = name.includes(UNKNOWN_MARK) ? mapOf(new Map(), [UNKNOWN_VALUE]) : mapOf(new Map([[name, entry]]));
  return new Map(table ? [[table, { value: map, at }]] : []);
}

/** A target's settings under the `--set` flags that match its name. Those for one list replace it together. */
export function overridden(settings: Settings, target: string, overrides: readonly SettingOverride[]): Settings {
  const matching = overrides.filter(({ pattern }) => namesMatching(pattern, [target]).length > 0);
  if (matching.length === 0) return settings;
  const result = new Map(matching.map(toSettings).reduce(mergeSettings, settings));
  for (const [key, list] of LISTS) {
    const given = matching.filter((override) => override.key === key);
    const last = given.at(-1);
    if (!last) continue;
    const kept = last.appends ? itemsOf(settings.get(list)?.value) : [];
    result.set(list, { value: listOf([...kept, ...given.map(({ value }) => toHclText(value))]), at: last.at });
  }
  return result;
}
