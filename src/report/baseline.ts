import { type BaselineEntry, totalCount } from '../baseline/entry';
import { counted } from '../messages/wording';
import type { ListedEntry, Upkeep } from '../pipeline/known/baseline-upkeep';
import { groupBy } from '../source/group-by';
import { mostFrequentFirst } from './entries';
import { logSafeLines, toJson } from './escape';
import { describeOrigin } from './origins';

// What the `baseline` commands print.

/** More changes than this are shown by rule. */
const MAX_CHANGES_LISTED = 20;

function amount(entries: readonly BaselineEntry[], noun: string): string {
  const files = new Set(entries.map(({ file }) => file));
  return `${counted(totalCount(entries), noun)} in ${counted(files.size, 'file')}`;
}

function debtBy(key: 'rule' | 'file', entries: readonly BaselineEntry[]): (readonly [name: string, count: number])[] {
  const groups = [...groupBy(entries, (entry) => entry[key])];
  return mostFrequentFirst(groups.map(([name, group]) => [name, totalCount(group)]));
}

function table(key: 'rule' | 'file', entries: readonly BaselineEntry[]): string[] {
  const rows = debtBy(key, entries);
  const width = String(rows[0]?.[1]).length;
  return rows.map(([name, count]) => `  ${String(count).padStart(width)}  ${name}`);
}

function changeLines(sign: string, changes: readonly BaselineEntry[]): string[] {
  if (changes.length > MAX_CHANGES_LISTED) return table('rule', changes);
  return changes.map(
    ({ file, rule, subject, detail = '', count }) =>
      `${sign} ${file}  ${rule}  ${subject}${detail}${count > 1 ? `  ×${count}` : ''}`,
  );
}

function notes({ file, wasConflicted, stale }: Upkeep): string[] {
  const staleEntries = counted(stale, 'entry is', 'entries are');
  return [
    ...(wasConflicted ? [`Joined both sides of the merge conflict in ${file}.`] : []),
    ...(stale > 0 ? [`${staleEntries} stale: \`dockerlint baseline prune\` removes what matches nothing.`] : []),
  ];
}

export function describeAccepted(upkeep: Upkeep): string {
  const { file, changes, origins } = upkeep;
  const verdict =
    changes.length === 0 ? `No new findings to add to ${file}.` : `Added ${amount(changes, 'finding')} to ${file}.`;
  return logSafeLines([
    ...origins.map((origin) => describeOrigin(origin)),
    ...changeLines('+', changes),
    verdict,
    ...notes(upkeep),
  ]);
}

export function describePruned(upkeep: Upkeep): string {
  const { file, changes } = upkeep;
  const verdict =
    changes.length === 0 ? `Nothing is stale in ${file}.` : `Removed ${amount(changes, 'fixed finding')} from ${file}.`;
  return logSafeLines([...changeLines('-', changes), verdict, ...notes(upkeep)]);
}

export function debtAsText(entries: readonly ListedEntry[]): string {
  if (entries.length === 0) return 'No accepted findings.\n';
  const expired = totalCount(entries.filter(({ isExpired }) => isExpired));
  const total = `${amount(entries, 'accepted finding')}${expired > 0 ? ` · ${expired} expired` : ''}`;
  return logSafeLines(['By rule', ...table('rule', entries), '', 'By file', ...table('file', entries), '', total]);
}

export function debtAsJson(entries: readonly ListedEntry[]): string {
  const debt = {
    total: totalCount(entries),
    rules: debtBy('rule', entries).map(([rule, count]) => ({ rule, count })),
    files: debtBy('file', entries).map(([file, count]) => ({ file, count })),
    entries: entries.map(({ others, isExpired, detail, ...entry }) => ({
      ...others,
      ...entry,
      'subject-detail': detail,
      sketch: undefined,
      expired: isExpired,
    })),
  };
  return toJson(debt);
}
