import type { LintResult, Violation } from '../pipeline/result';
import type { Severity } from '../rules/metadata';
import { groupBy } from '../source/group-by';
import { type ReportEntry, worstFirst } from './entries';
import { logSafe } from './escape';
import { MAX_RELATED_LOCATIONS, messageWithBuilds, morePlaces, placeOf, ruleLabel } from './labels';
import type { RenderOptions } from './options';
import { gatingSeverity } from './pending';
import { shownEntries } from './shown';

export type AnnotationLevel = 'error' | 'warning' | 'notice';

/** GitHub keeps this many of each level in a step. Of the rest, the log shows the bare message. */
export const ANNOTATIONS_PER_LEVEL = 10;

const LEVELS: Readonly<Record<Severity, AnnotationLevel>> = {
  error: 'error',
  warning: 'warning',
  info: 'notice',
  style: 'notice',
};

function escapeMessage(text: string): string {
  return logSafe(text).replaceAll('%', '%25');
}

function escapeProperty(value: string | number): string {
  return escapeMessage(String(value)).replaceAll(':', '%3A').replaceAll(',', '%2C');
}

export function workflowCommand(
  level: AnnotationLevel,
  lines: readonly string[],
  properties: Readonly<Record<string, string | number>> = {},
): string {
  const pairs = Object.entries(properties).map(([name, value]) => `${name}=${escapeProperty(value)}`);
  return `::${`${level} ${pairs.join(',')}`.trimEnd()}::${lines.map(escapeMessage).join('%0A')}\n`;
}

/** An annotation has one place, so the related ones are lines of its message. */
export function relatedLines(violation: Violation): string[] {
  const shown = violation.relatedLocations.slice(0, MAX_RELATED_LOCATIONS);
  return [
    ...shown.map((location) => `${placeOf(location.path, location)}: ${location.label}`),
    ...morePlaces(violation),
  ];
}

export function annotation(result: LintResult, { file, violation }: ReportEntry, lines: readonly string[]): string {
  const { rule, line, column, endLine, endColumn } = violation;
  // Columns count only within one line.
  const columns = line === endLine ? { col: column, endColumn } : undefined;
  const title = ruleLabel(result, rule);
  return workflowCommand(LEVELS[gatingSeverity(violation)], lines, {
    file: file.path,
    line,
    endLine,
    ...columns,
    title,
  });
}

export function byAnnotationLevel(
  entries: readonly ReportEntry[],
): ReadonlyMap<AnnotationLevel, readonly ReportEntry[]> {
  return groupBy(worstFirst(entries), ({ violation }) => LEVELS[gatingSeverity(violation)]);
}

export function renderGithub(result: LintResult, { show }: RenderOptions): string {
  const command = (entry: ReportEntry, index: number): string => {
    const { file, violation } = entry;
    const place = index < ANNOTATIONS_PER_LEVEL ? '' : `${placeOf(file.path, violation)} ${violation.rule}: `;
    return annotation(result, entry, [place + messageWithBuilds(violation), ...relatedLines(violation)]);
  };
  const { shown } = shownEntries(result, show);
  return [...byAnnotationLevel(shown).values()].flatMap((entries) => entries.map(command)).join('');
}
