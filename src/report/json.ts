import type { FileResult, LintResult, Region, RelatedLocation, SuggestedFix, Violation } from '../pipeline/result';
import { documentationUrl } from '../rules/metadata';
import { entriesOf, mostFrequentFirst, rulesById } from './entries';
import { toJson } from './escape';
import type { RenderOptions } from './options';
import { countByRule } from './statistics';

// Each field is named here, so that a change to the result's types cannot change the format by accident.

/** Many findings may share one very long line. */
const MAX_SNIPPET_LENGTH = 500;

function shortened(snippet: string): string {
  if (snippet.length <= MAX_SNIPPET_LENGTH) return snippet;
  return `${snippet.slice(0, MAX_SNIPPET_LENGTH).replace(/[\ud800-\udbff]$/, '')}…`;
}

function regionJson({ line, column, endLine, endColumn }: Region): object {
  return { line, column, endLine, endColumn };
}

function locationJson(location: RelatedLocation): object {
  const { file, label, snippet } = location;
  return { file, ...regionJson(location), label, snippet: shortened(snippet) };
}

function fixJson({ title, safety, edits }: SuggestedFix): object {
  return { title, safety, edits: edits.map((edit) => ({ ...regionJson(edit), text: edit.text })) };
}

function violationJson(result: LintResult, violation: Violation): object {
  const { rule, severity, message, fingerprint, invocations, subjects, related, snippet, fix } = violation;
  return {
    rule,
    name: rulesById(result).get(rule)?.name,
    severity,
    message,
    ...regionJson(violation),
    fingerprint,
    invocations: invocations.map(({ kind, file, name }) => ({ kind, file, name })),
    subjects,
    related: related.map(regionJson),
    relatedLocations: violation.relatedLocations.map(locationJson),
    snippet: shortened(snippet),
    url: documentationUrl(rule),
    fix: fix && fixJson(fix),
    pending: violation.isPending || undefined,
  };
}

function scoreJson({ score }: FileResult | LintResult): object | undefined {
  return score && { value: score.value, grade: score.grade };
}

function statisticsJson(result: LintResult): object[] {
  return countByRule(entriesOf(result.files)).map(({ rule, severity, count, fixable }) => ({
    rule,
    name: rulesById(result).get(rule)?.name,
    severity,
    count,
    fixable: fixable.safe + fixable.unsafe,
  }));
}

export function renderJson(result: LintResult, { statistics }: RenderOptions): string {
  const { total, bySeverity, baselined, preexisting, suppressed, stale, fixed, pending } = result.summary;
  return toJson({
    version: 1,
    files: result.files.map((file) => ({
      file: file.file,
      kind: file.kind,
      score: scoreJson(file),
      violations: file.violations.map((violation) => violationJson(result, violation)),
    })),
    summary: { total, bySeverity, baselined, preexisting, suppressed, stale, fixed, pending: pending || undefined },
    statistics: statistics ? statisticsJson(result) : undefined,
    score: scoreJson(result),
    debt: Object.fromEntries(mostFrequentFirst(result.debt)),
    stale: result.stale.map(({ file, rule, subject }) => ({ file, rule, subject })),
    origins: result.origins.map(({ kind, file, stage, from }) => ({ kind, file, stage, from: from.file })),
    skipped: result.skipped.map(({ file, reason }) => ({ file, reason })),
    failures: result.failures.map(({ file, rule, cause }) => ({ file, rule, cause })),
    warnings: result.warnings,
    files_scanned: result.files.length,
    invocations_scanned: result.invocationsScanned,
  });
}
