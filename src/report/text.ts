import { EXIT } from '../pipeline/exit-codes';
import type { LintResult } from '../pipeline/result';
import { type ReportEntry, entriesOf } from './entries';
import { logSafe } from './escape';
import { findingText } from './finding-text';
import { describeStale, ruleLabel, summaryLine } from './labels';
import type { RenderOptions } from './options';
import { originRemarks } from './origins';
import { type Paint, painter } from './paint';
import { pendingRemarks } from './pending';
import { howToShow, shownEntries } from './shown';
import { countByRule, fixableLabel } from './statistics';

const MAX_STALE_ENTRIES = 20;

/** A row for each rule: the count, the severity, the rule, and how many have a fix. */
function countRows(result: LintResult, entries: readonly ReportEntry[], paint: Paint): string[] {
  const rows = countByRule(entries).map((row) => ({ ...row, label: logSafe(ruleLabel(result, row.rule)) }));
  const widest = (cells: readonly string[]): number => Math.max(...cells.map(({ length }) => length));
  const countWidth = widest(rows.map(({ count }) => String(count)));
  const severityWidth = widest(rows.map(({ severity }) => severity));
  const labelWidth = widest(rows.map(({ label }) => label));
  return rows.map((row) => {
    const count = String(row.count).padStart(countWidth);
    const severity = paint(row.severity, row.severity.padEnd(severityWidth));
    return `  ${count}  ${severity}  ${row.label.padEnd(labelWidth)}  ${fixableLabel(row)}`.trimEnd();
  });
}

function findingBlocks(result: LintResult, { show, showSetting, statistics }: RenderOptions, paint: Paint): string[] {
  if (result.summary.total === 0) return [];
  if (statistics) return [countRows(result, entriesOf(result.files), paint).join('\n')];
  const { shown, counted } = shownEntries(result, show);
  const title = `Counted only (${howToShow(counted, showSetting)} shows them):`;
  return [
    ...shown.map((entry) => findingText(result, entry, paint)),
    ...(counted.length > 0 ? [[title, ...countRows(result, counted, paint)].join('\n')] : []),
  ];
}

function originBlock({ origins }: LintResult, paint: Paint): string[] {
  const lines = originRemarks(origins).map((remark) => `${paint('dim', 'note')}  ${logSafe(remark)}`);
  return lines.length === 0 ? [] : [lines.join('\n')];
}

function staleBlock({ stale }: LintResult, paint: Paint): string[] {
  if (stale.length === 0) return [];
  const lines = stale.slice(0, MAX_STALE_ENTRIES).map((entry) => logSafe(describeStale(entry)));
  if (stale.length > lines.length) lines.push(`and ${stale.length - lines.length} more`);
  const advice = 'Stale entries match no finding any more. Remove them with `dockerlint baseline prune`.';
  return [[...lines.map((line) => `${paint('dim', 'stale')}  ${line}`), advice].join('\n')];
}

/** A run that fails with no warning says why. */
function strictnessOf({ exitCode, failLevel, summary: { total, bySeverity } }: LintResult): string {
  const isStrict = failLevel === 'info' || failLevel === 'style';
  const hasOnlyMinor = total > 0 && bySeverity.error + bySeverity.warning === 0;
  return exitCode === EXIT.findings && isStrict && hasOnlyMinor ? ` · fail level ${failLevel}` : '';
}

export function renderText(result: LintResult, options: RenderOptions): string {
  const paint = painter(options.color);
  const blocks = [
    ...findingBlocks(result, options, paint),
    ...originBlock(result, paint),
    ...staleBlock(result, paint),
    ...pendingRemarks(result.summary),
    paint('bold', summaryLine(result) + strictnessOf(result)),
  ];
  return `${blocks.join('\n\n')}\n`;
}
