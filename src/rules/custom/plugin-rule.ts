import { code, listed } from '../../messages/wording';
import type { SourceFile } from '../../source/source-file';
import { type Located, spanOf } from '../edits';
import { CATEGORIES, type Category, SEVERITIES } from '../metadata';
import type { RelatedPlace, Report, Rule } from '../rule';
import { CUSTOM_ID, customMetadata, customRule, subjectOf, toCustomId } from './custom-rule';

// A plugin is plain JavaScript, so nothing that its types promise can be taken for granted.

/** An entry of a `dockerfilelint` ruleset. */
export interface RulesetEntry {
  readonly title?: string;
  readonly description?: string;
  readonly category?: string;
  readonly function: (line: { cmd: string; args: string; line: number; instruction: string }) => unknown;
}

const RULESET_CATEGORIES = new Map<string | undefined, Category>([
  ['Optimization', 'efficiency'],
  ['Possible Bug', 'reliability'],
  ['Clarity', 'maintainability'],
  ['Security', 'security'],
]);

export function fromRulesetEntry(name: string, entry: RulesetEntry): Rule {
  const { title = name, description, category } = entry;
  const message = description === undefined ? title : `${title}: ${description}`;
  const about = { id: toCustomId(name), summary: title, why: description, category: RULESET_CATEGORIES.get(category) };
  return customRule(about, ({ dockerfile, report }) => {
    for (const instruction of dockerfile.instructions) {
      const { keyword, line, span } = instruction;
      // dockerfilelint hands over the command and its arguments in lower case.
      const isViolated = entry.function({
        cmd: keyword.text.toLowerCase(),
        args: line.text.slice(keyword.text.length).trim().toLowerCase(),
        line: dockerfile.file.lineAt(span.start),
        instruction: line.text,
      });
      if (isViolated) report({ at: line, subject: subjectOf(instruction), message });
    }
  });
}

function isPlaceIn({ text }: SourceFile, located: unknown): boolean {
  if (typeof located !== 'object' || located === null) return false;
  const { start, end } = spanOf(located as Located);
  return Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= text.length;
}

function checked(report: Partial<Report>, file: SourceFile): Report {
  const { at, message, subject = '', fix = [], related = [] } = report;
  const edits = [fix].flat().toSorted((left, right) => left.span.start - right.span.start);
  if (at === undefined || !isPlaceIn(file, at))
    throw new Error('`at` is not a word, an instruction or a span of the file');
  if (typeof message !== 'string' || typeof subject !== 'string')
    throw new Error('`message` and `subject` must be text');
  if (!edits.every((edit, index) => isPlaceIn(file, edit) && (edits[index - 1]?.span.end ?? 0) <= edit.span.start))
    throw new Error('the edits of `fix` overlap, or lie outside the file');
  const isPlace = (other: RelatedPlace['at']): boolean => isPlaceIn('file' in other ? other.file : file, other);
  if (!related.every((other) => typeof other.label === 'string' && isPlace(other.at)))
    throw new Error('each of `related` needs an `at` and a `label`');
  return { ...report, at, message, subject };
}

function checkChoice(key: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value))
    throw new Error(`its ${key} must be ${listed(choices.map(code), 'or')}, not ${code(value)}`);
}

/** Fills in what a plugin's rule leaves out. Throws if it is no rule. */
export function fromPluginRule(given: Partial<Rule>): Rule {
  const { id, summary, check, checkBuilds, severity, category, fixable } = given;
  if (typeof id !== 'string' || !CUSTOM_ID.test(id)) throw new Error('its id must be like `custom/my-rule`');
  if (typeof check !== 'function' && typeof checkBuilds !== 'function') throw new Error('it has no `check` function');
  checkChoice('severity', severity, [...SEVERITIES, 'off']);
  checkChoice('category', category, CATEGORIES);
  checkChoice('fixable', fixable, ['safe', 'unsafe']);
  const metadata = customMetadata({ ...given, id, summary: summary ?? id });
  return {
    ...given,
    ...metadata,
    name: given.name ?? metadata.name,
    examples: { ...metadata.examples, ...given.examples },
    check(context) {
      const report = (reported: Report): void => context.report(checked(reported, context.dockerfile.file));
      const outcome = (check as ((context: unknown) => unknown) | undefined)?.({ ...context, report });
      if (!(outcome instanceof Promise)) return;
      outcome.catch(() => undefined);
      throw new Error('`check` must not be async');
    },
  };
}
