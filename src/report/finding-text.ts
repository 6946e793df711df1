import type { LintResult, RelatedLocation, Violation } from '../pipeline/result';
import type { ReportEntry } from './entries';
import { logSafe } from './escape';
import { excerptOf } from './excerpt';
import { abridged, buildsLabel, MAX_RELATED_LOCATIONS, morePlaces, placeOf, ruleLabel } from './labels';
import { type Paint, painter } from './paint';
import { pendingMarks } from './pending';

const MIN_GUTTER = 4;
/** A message that would end past this column gets a line of its own. */
const MAX_WIDTH = 120;
const MAX_OTHER_LINES = 8;

/** The left margin of one finding, which is as wide as its longest line number. */
interface Gutter {
  readonly width: number;
  readonly paint: Paint;
}

function row({ width, paint }: Gutter, text: string, number = '', bar = '│'): string {
  return `${paint('dim', `${number.padStart(width)} ${bar}`)} ${text}`.trimEnd();
}

/** The marks under a line of code, with their message beside them if it fits. */
function markRows(gutter: Gutter, marks: string, style: Parameters<Paint>[0], message: string): string[] {
  const painted = gutter.paint(style, marks);
  const fits = gutter.width + marks.length + message.length + ' │  '.length <= MAX_WIDTH;
  return (fits ? [`${painted} ${message}`] : [painted, message]).map((text) => row(gutter, text));
}

function otherLines({ line, related }: Violation): string[] {
  const lines = [...new Set(related.map((region) => region.line))].filter((other) => other !== line);
  if (lines.length === 0) return [];
  return [`Also on ${lines.length === 1 ? 'line' : 'lines'} ${abridged(lines.map(String), MAX_OTHER_LINES)}.`];
}

function ownRows(gutter: Gutter, violation: Violation): string[] {
  const { text, carets } = excerptOf(violation, violation.related);
  return [
    row(gutter, text, String(violation.line)),
    ...markRows(gutter, carets, violation.severity, logSafe(violation.message)),
    ...otherLines(violation).map((remark) => row(gutter, remark)),
  ];
}

function relatedRows(gutter: Gutter, location: RelatedLocation): string[] {
  const { text, carets } = excerptOf(location);
  return [
    row(gutter, logSafe(placeOf(location.file, location)), '', '├'),
    row(gutter, text, String(location.line)),
    ...markRows(gutter, carets.replaceAll('^', '-'), 'dim', logSafe(location.label)),
  ];
}

/** One finding: where and what, its line with the message, then the lines of its related locations. */
export function findingText(result: LintResult, { file, violation }: ReportEntry, paint: Paint = painter()): string {
  const builds = buildsLabel(violation);
  const heading = [
    paint(violation.severity, violation.severity),
    paint('bold', logSafe(placeOf(file.file, violation))),
    logSafe(ruleLabel(result, violation.rule)),
    ...(builds === '' ? [] : [paint('dim', logSafe(`[${builds}]`))]),
    ...pendingMarks(violation),
  ];
  const related = violation.relatedLocations.slice(0, MAX_RELATED_LOCATIONS);
  const width = Math.max(MIN_GUTTER, ...[violation, ...related].map(({ line }) => String(line).length));
  const gutter = { width, paint };
  return [
    heading.join('  '),
    ...ownRows(gutter, violation),
    ...related.flatMap((location) => relatedRows(gutter, location)),
    ...morePlaces(violation).map((remark) => row(gutter, remark, '', '└')),
  ].join('\n');
}
