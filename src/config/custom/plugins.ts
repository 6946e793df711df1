import { causeOf, UserError } from '../../messages/user-error';
import { fromPluginRule, fromRulesetEntry, type RulesetEntry } from '../../rules/custom/plugin-rule';
import { insertAfter, insertBefore, remove, replace } from '../../rules/edits';
import { defineRule, type Rule } from '../../rules/rule';
import { Memo } from '../../workspace/cache/cached-workspace';
import type { Project } from '../../workspace/project';
import { type ConfigReader, readConfigFile } from '../config-files';
import { readRemembered, type Remembered } from '../remembered';
import { isObject } from '../yaml-file';

/** What a plugin that exports a function gets, so that it needs no package installed beside it. */
const PLUGIN_API = { defineRule, insertAfter, insertBefore, remove, replace };

/** A rule, or any list or map of rules: `export default […]`, named exports, `module.exports.rules`. */
function rulesIn(value: unknown, name: string, seen: Set<unknown>): Rule[] {
  if (!isObject(value) || seen.has(value)) return [];
  seen.add(value);
  if (typeof value.function === 'function') return [fromRulesetEntry(name, value as unknown as RulesetEntry)];
  if (!('id' in value || 'check' in value))
    return Object.entries(value).flatMap(([key, each]) => rulesIn(each, key, seen));
  try {
    return [fromPluginRule(value)];
  } catch (error) {
    throw new Error(`the rule ${typeof value.id === 'string' ? value.id : name} is not valid: ${causeOf(error)}`, {
      cause: error,
    });
  }
}

async function importRules(project: Project, path: string): Promise<Rule[]> {
  const exported: { default?: unknown } = await project.importModule(path);
  const main = exported.default;
  const made: unknown = typeof main === 'function' ? await (main as (api: object) => unknown)(PLUGIN_API) : main;
  return rulesIn({ ...exported, default: made }, 'default', new Set());
}

type PluginReader = Omit<ConfigReader, 'plugins'>;

async function loadPlugin(typed: string, project: Project, { workspace, warn }: PluginReader): Promise<Rule[]> {
  const path = project.toWorkspacePath(typed);
  if (/\.ya?ml$/i.test(path)) {
    const { layers } = await readConfigFile({ workspace, plugins: [], warn }, path);
    return layers.flatMap(({ customRules }) => customRules ?? []);
  }
  try {
    if (workspace.kindOf(path) === 'missing') throw new Error('no such file');
    return await importRules(project, path);
  } catch (error) {
    throw new UserError(`Cannot load the plugin ${typed}: ${causeOf(error).split('\n', 1).join('')}.`);
  }
}

const loaded = new Memo<Remembered<Rule[]>>();

/** The only place where code is loaded. `files` come from the user, never from a config. */
export async function loadPlugins(files: readonly string[], project: Project, reader: PluginReader): Promise<Rule[]> {
  const rules = new Map<string, Rule>();
  for (const file of files) {
    const own = await readRemembered(loaded, { key: file }, reader, (recorded) => loadPlugin(file, project, recorded));
    if (own.length === 0) throw new UserError(`The plugin ${file} exports no rule.`);
    for (const rule of own) rules.set(rule.id, rule);
  }
  return [...rules.values()];
}
