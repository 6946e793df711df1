import { type BaselineEntry, totalCount } from '../baseline/entry';
import { LATEST_RULESET } from '../baseline/rulesets/lookup';
import { counted } from '../messages/wording';
import type { ListedEntry } from '../pipeline/known/baseline-list';
import type { Accepted, Upkeep, UpkeepRequest } from '../pipeline/known/baseline-upkeep';
import { groupBy } from '../source/group-by';
import { entriesOf, mostFrequentFirst } from './entries';
import { logSafeLines, toJson } from './escape';
import { describeOrigin } from './origins';

// What the `baseline` commands print.

/** More changes than this are shown by rule. */
const MAX_CHANGES_LISTED = 20;

function amount(entries: readonly BaselineEntry[], noun: string, count = totalCount(entries)): string {
  const files = new Set(entries.map(({ file }) => file));
  return `${counted(count, noun)} in ${counted(files.size, 'file')}`;
}

function debtBy(key: 'rule' | 'file', entries: readonly BaselineEntry[]): (readonly [name: string, count: number])[] {
  const groups = [...groupBy(entries, (entry) => entry[key])];
  return mostFrequentFirst(groups.map(([name, group]) => [name, totalCount(group)]));
}

function table(
  key: 'rule' | 'file',
  entries: readonly BaselineEntry[],
  label = (name: string): string => name,
): string[] {
  const rows = debtBy(key, entries);
  const width = String(rows[0]?.[1]).length;
  return rows.map(([name, count]) => `  ${String(count).padStart(width)}  ${label(name)}`);
}

function changeLines(sign: string, changes: readonly BaselineEntry[]): string[] {
  if (changes.length > MAX_CHANGES_LISTED) return table('rule', changes);
  return changes.map(
    ({ file, rule, subject, detail = '', count }) =>
      `${sign} ${file}  ${rule}  ${subject}${detail}${count > 1 ? `  ×${count}` : ''}`,
  );
}

function notes({ file, wasConflicted, stale }: Upkeep, { isDryRun }: UpkeepRequest): string[] {
  const staleEntries = counted(stale, 'entry is', 'entries are');
  return [
    ...(wasConflicted && !isDryRun ? [`Joined both sides of the merge conflict in ${file}.`] : []),
    ...(stale > 0 ? [`${staleEntries} stale: \`dockerlint baseline prune\` removes what matches nothing.`] : []),
  ];
}

/** The findings are counted as a lint counts them. Later reports count what the baseline holds, so that is said too. */
export function additionLines({ file, changes, report }: Accepted, { isDryRun }: UpkeepRequest = {}): string[] {
  if (changes.length === 0) return [`No new findings to add to ${file}.`];
  const reported = entriesOf(report).length;
  const stored = totalCount(changes);
  const remark = `They count as ${stored} there, since each package, variable or place is accepted by itself.`;
  return [
    `${isDryRun ? 'Would add' : 'Added'} ${amount(changes, 'finding', reported)} to ${file}.`,
    ...(stored > reported ? [remark] : []),
  ];
}

function rulesetLines({ rulesets: { before, after } }: Accepted, { isDryRun }: UpkeepRequest): string[] {
  if (after > before)
    return [`${isDryRun ? 'Would adopt' : 'Adopted'} ruleset ${after}: its new findings fail from then on.`];
  if (after >= LATEST_RULESET) return [];
  return [
    `The baseline stays at ruleset ${after}, since other findings are pending. Accept the whole project to move on.`,
  ];
}

export function describeAccepted(upkeep: Accepted, request: UpkeepRequest = {}): string {
  const { changes, origins } = upkeep;
  return logSafeLines([
    ...origins.map((origin) => describeOrigin(origin)),
    ...changeLines('+', changes),
    ...additionLines(upkeep, request),
    ...rulesetLines(upkeep, request),
    ...notes(upkeep, request),
  ]);
}

export function describePruned(upkeep: Upkeep, request: UpkeepRequest = {}): string {
  const { file, changes } = upkeep;
  const verdict =
    changes.length === 0
      ? `Nothing is stale in ${file}.`
      : `${request.isDryRun ? 'Would remove' : 'Removed'} ${amount(changes, 'fixed finding')} from ${file}.`;
  return logSafeLines([...changeLines('-', changes), verdict, ...notes(upkeep, request)]);
}

/** Makes a function that gives a rule's id, name and advice, in columns. */
function ruleLabeller(entries: readonly ListedEntry[]): (id: string) => string {
  const rules = new Map(entries.map(({ rule, about }) => [rule, about]));
  const titleOf = (id: string): string => {
    const name = rules.get(id)?.name;
    return name === undefined || id.endsWith(`/${name}`) ? id : `${id} ${name}`;
  };
  const width = Math.max(...[...rules.keys()].map((id) => titleOf(id).length));
  return (id) => `${titleOf(id).padEnd(width)}  ${rules.get(id)?.summary ?? ''}`.trimEnd();
}

export function debtAsText(entries: readonly ListedEntry[]): string {
  if (entries.length === 0) return 'No accepted findings.\n';
  const expired = totalCount(entries.filter(({ isExpired }) => isExpired));
  const total = `${amount(entries, 'accepted finding')}${expired > 0 ? ` · ${expired} expired` : ''}`;
  return logSafeLines([
    'By rule',
    ...table('rule', entries, ruleLabeller(entries)),
    '',
    'By file',
    ...table('file', entries),
    '',
    total,
  ]);
}

export function debtAsJson(entries: readonly ListedEntry[]): string {
  const names = new Map(entries.map(({ rule, about }) => [rule, about?.name]));
  const debt = {
    total: totalCount(entries),
    rules: debtBy('rule', entries).map(([rule, count]) => ({ rule, name: names.get(rule), count })),
    files: debtBy('file', entries).map(([file, count]) => ({ file, count })),
    entries: entries.map(({ others, isExpired, detail, ...entry }) => ({
      ...others,
      ...entry,
      'subject-detail': detail,
      sketch: undefined,
      about: undefined,
      expired: isExpired,
    })),
  };
  return toJson(debt);
}
