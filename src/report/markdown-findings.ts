import { counted } from '../messages/wording';
import type { FilePath, LintResult, Region } from '../pipeline/result';
import { documentationUrl, isAtLeast, type RuleId, type Severity, shortId, sourceOf } from '../rules/metadata';
import { groupBy } from '../source/group-by';
import { type ReportEntry, rulesById } from './entries';
import { urlPath } from './escape';
import { findingText } from './finding-text';
import { buildsLabel, MAX_RELATED_LOCATIONS, morePlaces } from './labels';
import { blocks, folded, type Section, table } from './markdown-layout';
import { fenced, inlineCode, prose, withFlagsAsCode } from './markdown-text';
import type { RenderOptions } from './options';
import { PENDING_MARK } from './pending';
import { howToShow } from './shown';
import { countByRule, fixableLabel } from './statistics';

// The sections of the Markdown report that list or count the findings.

const MAX_OPEN_ROWS = 30;

const ICONS: Readonly<Record<Severity, string>> = { error: '🔴', warning: '🟠', info: '🔵', style: '⚪' };

export function ruleLink(id: RuleId): string {
  const url = documentationUrl(id);
  if (url === undefined) return inlineCode(id);
  return `[${sourceOf(id) === 'syntax' ? id : shortId(id)}](${url})`;
}

function placeLink(file: FilePath, { line, endLine }: Region, permalinkBase: string | undefined): string {
  if (permalinkBase === undefined) return inlineCode(`${file.file}:${line}`);
  const anchor = endLine > line ? `L${line}-L${endLine}` : `L${line}`;
  return `[${inlineCode(`${file.path}:${line}`)}](${permalinkBase}/${urlPath(file.path)}#${anchor})`;
}

function severityCell(severity: Severity): string {
  return `${ICONS[severity]}&nbsp;${severity}`;
}

/** The message, and below it each related location with its label. */
function findingCell({ violation }: ReportEntry, permalinkBase: string | undefined): string {
  const related = violation.relatedLocations
    .slice(0, MAX_RELATED_LOCATIONS)
    .map((location) => `${placeLink(location, location, permalinkBase)}: ${prose(location.label)}`);
  const mark = violation.isPending ? [`_${PENDING_MARK}_`] : [];
  return [prose(violation.message), ...mark, ...related, ...morePlaces(violation)].join('<br>');
}

function findingsTable(entries: readonly ReportEntry[], permalinkBase: string | undefined): Section {
  const hasBuilds = entries.some(({ violation }) => buildsLabel(violation) !== '');
  const rows = entries.map((entry) => {
    const { severity, rule } = entry.violation;
    const builds = hasBuilds ? [prose(buildsLabel(entry.violation))] : [];
    return [
      severityCell(severity),
      placeLink(entry.file, entry.violation, permalinkBase),
      findingCell(entry, permalinkBase),
      ruleLink(rule),
      ...builds,
    ];
  });
  return table(['Severity', 'Place', 'Finding', 'Rule', ...(hasBuilds ? ['Builds'] : [])], rows);
}

/** Without `show`, what fails the run is in view, or else the worst that there is. The rest is folded. */
export function findingSections(
  result: LintResult,
  entries: readonly ReportEntry[],
  options: RenderOptions,
): Section[] {
  const { failLevel } = result;
  const { show, permalinkBase } = options;
  const failing = entries.filter(({ violation }) => failLevel !== 'none' && isAtLeast(violation.severity, failLevel));
  const open = (show === undefined && failing.length > 0 ? failing : entries).slice(0, MAX_OPEN_ROWS);
  const rest = entries.slice(open.length);
  const title = counted(rest.length, 'more finding') + (open.length === failing.length ? ', below the fail level' : '');
  return [findingsTable(open, permalinkBase), folded(title, findingsTable(rest, permalinkBase))];
}

export function countsTable(result: LintResult, entries: readonly ReportEntry[]): Section {
  const rows = countByRule(entries).map((row) => [
    String(row.count),
    severityCell(row.severity),
    ruleLink(row.rule),
    prose(rulesById(result).get(row.rule)?.summary ?? ''),
    withFlagsAsCode(fixableLabel(row)),
  ]);
  return table(['Findings:', 'Severity', 'Rule', 'What to do', 'Fixes'], rows);
}

export function countedSection(
  result: LintResult,
  entries: readonly ReportEntry[],
  { showSetting }: RenderOptions,
): Section {
  const { opening, ...rest } = countsTable(result, entries);
  const advice = `${howToShow(entries, showSetting)} shows them in full.\n\n`;
  return folded(`${counted(entries.length, 'lesser finding')}, by rule`, { opening: advice + opening, ...rest });
}

export function detailsSection(result: LintResult, entries: readonly ReportEntry[]): Section {
  const texts = [...groupBy(entries, ({ violation }) => violation.rule)].flatMap(([id, group]) =>
    group.map((entry, index) => {
      const reason = index === 0 ? `**${ruleLink(id)}** ${prose(rulesById(result).get(id)?.why ?? '')}\n\n` : '';
      return reason + fenced(findingText(result, entry), 'text');
    }),
  );
  return folded('The code of each finding, and why it matters', blocks(texts));
}
