import { compareText } from '../../messages/compare';
import type { Finding } from '../../rules/finding';
import { maskedFile } from '../../rules/secrets/masking';
import { uniqueBy } from '../../source/group-by';
import type { SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';
import { UNKNOWN_MARK } from '../../source/value';
import type { BuildName, FilePath, Region, RelatedLocation, SuggestedFix, Violation } from '../result';
import { type Fold, fold } from './fold';

export interface Presenter {
  readonly pathOf: (path: string) => FilePath;
  readonly fingerprints: ReadonlyMap<Finding, string>;
  readonly pending: ReadonlySet<Finding>;
}

function regionOf(file: SourceFile, { start, end }: Span): Region {
  const { line, column } = file.positionAt(start);
  const last = file.positionAt(end);
  return { line, column, endLine: last.line, endColumn: last.column };
}

function suggestedFix(file: SourceFile, findings: Fold): SuggestedFix | undefined {
  const fixes = findings.flatMap(({ fix }) => fix ?? []);
  if (!fixes[0]) return undefined;
  const allEdits = fixes.flatMap((fix) => fix.edits);
  const edits = uniqueBy(allEdits, (edit) => JSON.stringify(edit));
  return {
    title: fixes[0].title.replaceAll(UNKNOWN_MARK, '…'),
    safety: fixes.every(({ safety }) => safety === 'safe') ? 'safe' : 'unsafe',
    edits: edits
      .sort((left, right) => left.span.start - right.span.start)
      .map(({ span, text }) => ({ text: file.withOwnLineEndings(text, span.start), ...regionOf(file, span) })),
  };
}

function relatedLocations(findings: Fold, { pathOf }: Presenter): RelatedLocation[] {
  const all = findings.flatMap(({ related }) => related);
  return uniqueBy(all, ({ file, span, label }) => [file.path, span.start, label].join('\n')).map(
    ({ file, span, label }) => {
      const region = regionOf(file, span);
      const snippet = maskedFile(file).lineText(region.line);
      return { ...pathOf(file.path), ...region, label: label.replaceAll(UNKNOWN_MARK, '…'), snippet };
    },
  );
}

function toViolation(findings: Fold, presenter: Presenter): Violation {
  const { pathOf, fingerprints, pending } = presenter;
  const [first, ...others] = findings;
  const { rule, severity, file, span, invocations } = first;
  const subjects = [...new Set(findings.map(({ subject }) => subject))];
  // Putting the packages of a command in another order must not make a new finding of it.
  const anchor = findings.reduce((left, right) => (compareText(right.subject, left.subject) < 0 ? right : left));
  const region = regionOf(file, span);
  return {
    rule: rule.id,
    severity,
    message: (subjects.length > 1 && rule.fold ? rule.fold(subjects) : first.message).replaceAll(UNKNOWN_MARK, '…'),
    ...region,
    fingerprint: fingerprints.get(anchor) ?? '',
    subjects,
    related: others.map((other) => regionOf(file, other.span)),
    relatedLocations: relatedLocations(findings, presenter),
    invocations: invocations
      .filter(({ kind }) => kind !== 'dockerfile')
      .map(({ kind, file: path, name }): BuildName => ({ kind, name, ...pathOf(path) })),
    snippet: maskedFile(file).lineText(region.line),
    fix: suggestedFix(file, findings),
    isPending: pending.has(first),
  };
}

/** The last steps for one file's findings: fold, then lines, columns and snippets. */
export function toViolations(findings: readonly Finding[], presenter: Presenter): Violation[] {
  return fold(findings, presenter.pending).map((group) => toViolation(group, presenter));
}
