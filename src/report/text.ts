import { EXIT } from '../pipeline/exit-codes';
import type { LintResult, Violation } from '../pipeline/result';
import type { Severity } from '../rules/metadata';
import { type Entry, entriesOf } from './entries';
import { logSafe } from './escape';
import { excerptOf } from './excerpt';
import { abridged, buildsLabel, describeStale, placeOf, ruleLabel, summaryLine } from './labels';
import type { RenderOptions } from './options';
import { originRemarks } from './origins';

type Style = Severity | 'bold' | 'dim';
type Paint = (style: Style, text: string) => string;

const ANSI_CODES: Readonly<Record<Style, string>> = {
  error: '1;31',
  warning: '1;33',
  info: '1;36',
  style: '1;35',
  bold: '1',
  dim: '2',
};

const MIN_GUTTER = 4;
/** A message that would end past this column gets a line of its own. */
const MAX_WIDTH = 120;
const MAX_RELATED_LINES = 8;
const MAX_STALE_ENTRIES = 20;

const plain: Paint = (_style, text) => text;
const colored: Paint = (style, text) => `\u001b[${ANSI_CODES[style]}m${text}\u001b[0m`;

function otherLines({ line, related }: Violation): string[] {
  const lines = [...new Set(related.map((region) => region.line))].filter((other) => other !== line);
  if (lines.length === 0) return [];
  return [`Also on ${lines.length === 1 ? 'line' : 'lines'} ${abridged(lines.map(String), MAX_RELATED_LINES)}.`];
}

function snippetLines(violation: Violation, paint: Paint): string[] {
  const { text, carets } = excerptOf(violation);
  const number = String(violation.line).padStart(MIN_GUTTER);
  const message = logSafe(violation.message);
  const marks = paint(violation.severity, carets);
  const fits = number.length + carets.length + message.length + ' │  '.length <= MAX_WIDTH;
  const remarks = [...(fits ? [`${marks} ${message}`] : [marks, message]), ...otherLines(violation)];
  const gutter = paint('dim', `${' '.repeat(number.length)} │`);
  return [`${paint('dim', `${number} │`)} ${text}`.trimEnd(), ...remarks.map((remark) => `${gutter} ${remark}`)];
}

/** One finding: where and what, then its line with the message. */
export function findingText(result: LintResult, { file, violation }: Entry, paint: Paint = plain): string {
  const builds = buildsLabel(violation);
  const heading = [
    paint(violation.severity, violation.severity),
    paint('bold', logSafe(placeOf(file.file, violation))),
    logSafe(ruleLabel(result, violation.rule)),
    ...(builds === '' ? [] : [paint('dim', logSafe(`[${builds}]`))]),
  ];
  return [heading.join('  '), ...snippetLines(violation, paint)].join('\n');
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

export function renderText(result: LintResult, { color = false }: RenderOptions): string {
  const paint = color ? colored : plain;
  const blocks = [
    ...entriesOf(result.files).map((entry) => findingText(result, entry, paint)),
    ...originBlock(result, paint),
    ...staleBlock(result, paint),
    paint('bold', summaryLine(result) + strictnessOf(result)),
  ];
  return `${blocks.join('\n\n')}\n`;
}
