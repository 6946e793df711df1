import { code } from '../../messages/wording';
import { type CustomDescription, toCustomId } from '../../rules/custom/custom-rule';
import {
  formatRule,
  lineRule,
  type NameTest,
  parameterRule,
  requiredInstructionRule,
  requiredNameRule,
} from '../../rules/custom/line-rules';
import type { Severity } from '../../rules/metadata';
import type { Rule } from '../../rules/rule';
import * as posix from '../../source/posix-path';
import { resolveFrom } from '../../workspace/paths';
import type { ConfigLayer } from '../layer';
import { listOf, originOf, patternAt, validate, type YamlSource } from '../validate';
import type { YamlPath } from '../yaml-file';
import { type Described, RULE_FILE_SCHEMA, type Section } from './rule-file-schema';

type PatternReader = (path: YamlPath, text: string) => RegExp;

/** As in dockerfile_lint, any other level is an error. */
function severityOf(level: unknown): Severity {
  if (level === 'warn') return 'warning';
  return level === 'info' ? 'info' : 'error';
}

function about(label: string, { level, message, description }: Described, fallback: string): CustomDescription {
  return {
    id: toCustomId(label),
    severity: severityOf(level),
    summary: message ?? fallback,
    why: description ?? undefined,
  };
}

function lineRules(keyword: string, { paramSyntaxRegex, rules }: Section, read: PatternReader): Rule[] {
  const own = (rules ?? []).flatMap((rule, index) => {
    if (!rule?.regex) return [];
    const pattern = read(['rules', index, 'regex'], rule.regex);
    const fallback = `${keyword} must ${rule.inverse_rule ? '' : 'not '}match ${code(pattern.source)}.`;
    const description = about(rule.label ?? keyword.toLowerCase(), rule, fallback);
    return [lineRule(description, keyword, pattern, rule.inverse_rule ?? false)];
  });
  // That default asks only for some argument, as the syntax rules do.
  if (!paramSyntaxRegex || paramSyntaxRegex === '/.+/') return own;
  const pattern = read(['paramSyntaxRegex'], paramSyntaxRegex);
  const message = `The arguments of ${keyword} must match ${code(pattern.source)}.`;
  return [parameterRule(about(`${keyword.toLowerCase()}-arguments`, {}, message), keyword, pattern), ...own];
}

function namedValueRules(keyword: string, section: Section, read: PatternReader): Rule[] {
  const prefix = keyword.toLowerCase();
  const rules: Rule[] = [];
  const tests: NameTest[] = [];
  for (const [name, entry] of Object.entries(section.defined_namevals ?? {})) {
    const isMeant: NameTest = (key) => (entry?.matchKeyCase ? key === name : key.toUpperCase() === name.toUpperCase());
    tests.push(isMeant);
    if (entry?.required) {
      const level = entry.required === 'recommended' ? 'warn' : 'error';
      const description = about(`required-${prefix}-${name}`, { level }, `Add the ${keyword} ${code(name)}.`);
      rules.push(requiredNameRule(description, keyword, isMeant));
    }
    if (entry?.valueRegex) {
      const pattern = read(['defined_namevals', name, 'valueRegex'], entry.valueRegex);
      const description = about(`${prefix}-${name}`, entry, `${code(name)} must match ${code(pattern.source)}.`);
      rules.push(formatRule(description, keyword, isMeant, 'value', pattern));
    }
  }

  const defaults = section.nameval_defaults ?? {};
  const isOther: NameTest = (key) => !tests.some((isMeant) => isMeant(key));
  const parts = [
    ['key', defaults.keyRegex, defaults.name_error_message],
    ['value', defaults.valueRegex, defaults.value_error_message],
  ] as const;
  for (const [part, regex, message] of parts) {
    if (!regex) continue;
    const pattern = read(['nameval_defaults', `${part}Regex`], regex);
    const fallback = `This ${part} must match ${code(pattern.source)}.`;
    rules.push(
      formatRule(about(`${prefix}-${part}s`, { ...defaults, message }, fallback), keyword, isOther, part, pattern),
    );
  }
  return rules;
}

/** A label may stand twice in a file, and both rules hold. */
function withUniqueIds(rules: readonly Rule[]): Rule[] {
  const counts = new Map<string, number>();
  return rules.map((rule) => {
    const count = (counts.get(rule.id) ?? 0) + 1;
    counts.set(rule.id, count);
    return count === 1 ? rule : { ...rule, id: `${rule.id}-${count}`, name: `${rule.name}-${count}` };
  });
}

/** The rules of a `dockerfile_lint` rule file, after those of the files that it includes. */
export async function ruleFileLayers(
  source: YamlSource,
  include: (path: string, origin: string) => Promise<readonly ConfigLayer[]>,
): Promise<ConfigLayer[]> {
  const data = validate(RULE_FILE_SCHEMA, source);
  const layers: ConfigLayer[] = [];
  for (const [index, path] of listOf(data.profile?.includes).entries()) {
    const origin = originOf(source, ['profile', 'includes', index]);
    layers.push(...(await include(resolveFrom(posix.dirname(source.file.path), path), origin)));
  }
  const ofLines = Object.entries(data.line_rules ?? {}).flatMap(([name, section]) => {
    const read: PatternReader = (path, text) => patternAt(source, ['line_rules', name, ...path], text);
    return [lineRules, namedValueRules].flatMap((rulesOf) => rulesOf(name.toUpperCase(), section ?? {}, read));
  });
  const required = (data.required_instructions ?? []).map((entry) => {
    const keyword = entry.instruction.toUpperCase();
    return requiredInstructionRule(about(`required-${keyword.toLowerCase()}`, entry, `Add a ${keyword}.`), keyword);
  });
  return [...layers, { customRules: withUniqueIds([...ofLines, ...required]) }];
}
