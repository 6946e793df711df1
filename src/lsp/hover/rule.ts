import type { Configuration } from '../../config/settings';
import { fenced } from '../../report/markdown-text';
import { documentationUrl } from '../../rules/metadata';
import type { Rule } from '../../rules/rule';
import type { SourceFile } from '../../source/source-file';
import { isAt } from '../open-document';
import { codeSpan, sentence } from './markup';

/** The list of rules in a directive of ours, or of hadolint, tally, ShellCheck or BuildKit. */
const RULE_LIST =
  /(?:#|\/\/|\/\*)\s*(?:dockerlint|hadolint|tally|shellcheck|check)\b[^#]{0,200}?(?:ignore|disable|skip)\s*=\s*([\w/*-]+(?:\s*,\s*[\w/*-]+)*)/di;

function ruleNameAt(file: SourceFile, offset: number): string | undefined {
  const line = file.lineSpan(file.lineAt(offset));
  const list = RULE_LIST.exec(file.slice(line));
  const listStart = line.start + (list?.indices?.[1]?.[0] ?? 0);
  return [...(list?.[1] ?? '').matchAll(/[^\s,]+/g)].find(({ 0: name, index }) =>
    isAt(offset - listStart, { start: index, end: index + name.length }),
  )?.[0];
}

function explain({ id, name, summary, why, examples }: Rule): string {
  const example = (heading: string, text: string): string[] =>
    text === '' ? [] : [`${heading}:`, fenced(text, examples.of === undefined ? 'dockerfile' : '')];
  const url = documentationUrl(id);
  return [
    `**Rule** ${codeSpan(id)}${id.endsWith(`/${name}`) ? '' : ` (${sentence(name)})`}`,
    sentence(`${summary} ${why}`),
    ...example('Bad', examples.bad),
    ...example('Good', examples.good),
    ...(url === undefined ? [] : [`[Rule reference](${url})`]),
  ].join('\n\n');
}

/** Explains the rule whose id in a directive is under the cursor. */
export function describeRule(file: SourceFile, offset: number, { index }: Configuration): string | undefined {
  const name = ruleNameAt(file, offset);
  const rule = name === undefined ? undefined : index.find(name);
  return rule && explain(rule);
}
