import { pathMatcher } from '../discovery/path-matcher';
import { toOverrides } from '../invocations/given-calls';
import { parseOverride } from '../invocations/overrides';
import type { Options, Rule } from '../rules/rule';
import * as posix from '../source/posix-path';
import { leavesProject, resolveFrom } from '../workspace/paths';
import { ownImagesOf } from './base-images';
import { policyRule } from './custom/policy-rules';
import type { ConfigLayer, RuleAdjustment } from './layer';
import { type ConfigData, configSchema, type RuleEntry } from './schema';
import type { ConfiguredFileList } from './settings';
import { listOf, originOf, refusal, validate, type YamlSource } from './validate';
import type { YamlPath } from './yaml-file';

export interface ConfigSource extends YamlSource {
  readonly plugins: readonly Rule[];
  /** Reads a config that this one extends. `origin` is the line that asks for it. */
  readonly extend: (path: string, origin: string) => Promise<readonly ConfigLayer[]>;
}

function toAdjustment(name: string, entry: RuleEntry, origin: string): RuleAdjustment {
  if (typeof entry === 'string') return { name, severity: entry, origin };
  const options = Object.fromEntries(
    Object.entries(entry).filter(([key]) => key !== 'severity' && key !== 'exclude'),
  ) as Options;
  // Whoever sets a rule's options wants it to run.
  return { name, severity: entry.severity ?? (Object.keys(options).length > 0 ? 'on' : undefined), options, origin };
}

/** A layer with the rules' settings, and one more for each rule that has an `exclude` of its own. */
function ruleLayers(
  source: ConfigSource,
  rules: ConfigData['rules'],
  at: YamlPath,
  appliesTo?: (path: string) => boolean,
): ConfigLayer[] {
  const entries = Object.entries(rules ?? {}).flatMap(([name, entry]) =>
    entry === undefined ? [] : [{ name, entry, origin: originOf(source, [...at, name]) }],
  );
  // The schema puts the rules that have options first, but it is the file's order that decides.
  entries.sort((left, right) => source.yaml.lineOf([...at, left.name]) - source.yaml.lineOf([...at, right.name]));
  const exclusions = entries.flatMap(({ name, entry }) => {
    if (typeof entry === 'string' || entry.exclude === undefined) return [];
    const isExcluded = pathMatcher(listOf(entry.exclude), posix.dirname(source.file.path));
    return [{ withheld: [name], appliesTo: (path: string) => isExcluded(path) && (appliesTo?.(path) ?? true) }];
  });
  return [
    { appliesTo, rules: entries.map(({ name, entry, origin }) => toAdjustment(name, entry, origin)) },
    ...exclusions,
  ];
}

function fileListsOf(source: ConfigSource, data: ConfigData): ConfiguredFileList[] {
  const folder = posix.dirname(source.file.path);
  return (data['build-files'] ?? []).map((entry, index) => {
    const { files, set, vars } = Array.isArray(entry) ? { files: entry } : entry;
    const at = ['build-files', index];
    const overrides = listOf(set);
    if (toOverrides(overrides).some((override) => parseOverride(override) === undefined))
      throw refusal(source, [...at, 'set'], 'Write each override as TARGET.KEY=VALUE.');
    const paths = files.map((path) => resolveFrom(folder, path));
    return { folder, files: paths, overrides, variables: vars, origin: originOf(source, at) };
  });
}

function baselineOf(source: ConfigSource, { baseline }: ConfigData): string | undefined {
  if (baseline === undefined || baseline === null) return undefined;
  const path = resolveFrom(posix.dirname(source.file.path), baseline);
  if (leavesProject(path)) throw refusal(source, ['baseline'], 'The baseline must lie inside the project.');
  return path;
}

/** A config may come from an untrusted repository, so it cannot make the linter load code. */
async function customRulesOf(source: ConfigSource, data: ConfigData): Promise<Rule[]> {
  const rules = new Map<string, Rule>();
  for (const [index, entry] of (data['custom-rules'] ?? []).entries()) {
    const at = ['custom-rules', index];
    if (typeof entry !== 'string') {
      const rule = policyRule(source, at, entry);
      if (rules.has(rule.id)) throw refusal(source, at, `There is a rule ${rule.id} already.`);
      rules.set(rule.id, rule);
      continue;
    }
    if (/\.[cm]?[jt]s$/i.test(entry)) throw refusal(source, at, `A config cannot load code. Pass --plugin ${entry}.`);
    const layers = await source.extend(resolveFrom(posix.dirname(source.file.path), entry), originOf(source, at));
    for (const rule of layers.flatMap(({ customRules }) => customRules ?? [])) rules.set(rule.id, rule);
  }
  return [...rules.values()];
}

/** The layers of a `.dockerlint.yaml`, the weakest first: what it extends, its own keys, its overrides. */
export async function dockerlintLayers(source: ConfigSource): Promise<ConfigLayer[]> {
  const data = validate(configSchema(source.plugins), source);
  const folder = posix.dirname(source.file.path);
  const layers: ConfigLayer[] = [];
  for (const [index, path] of listOf(data.extends).entries()) {
    layers.push(...(await source.extend(resolveFrom(folder, path), originOf(source, ['extends', index]))));
  }
  layers.push({
    preset: data.preset ?? undefined,
    failLevel: data['fail-level'] ?? undefined,
    directives: data.directives ?? undefined,
    baseline: baselineOf(source, data),
    copies: data.copies ?? undefined,
    fileLists: fileListsOf(source, data),
    excludes: pathMatcher(listOf(data.exclude), folder),
    trustedRegistries: data['trusted-registries'] ? listOf(data['trusted-registries']) : undefined,
    ownImages: ownImagesOf(source, data['base-images'] ?? {}),
    labelSchema: new Map(Object.entries(data['label-schema'] ?? {})),
    customRules: await customRulesOf(source, data),
    strictLabels: data['strict-labels'] ?? undefined,
  });
  layers.push(...ruleLayers(source, data.rules, ['rules']));
  for (const [index, override] of (data.overrides ?? []).entries()) {
    const appliesTo = pathMatcher(listOf(override.files), folder);
    layers.push({ appliesTo, preset: override.preset ?? undefined, failLevel: override['fail-level'] ?? undefined });
    layers.push(...ruleLayers(source, override.rules, ['overrides', index, 'rules'], appliesTo));
  }
  return layers;
}
