import type { ReportFile } from '../node/deliver';
import type { LintResult } from '../pipeline/result';
import { entriesOf } from '../report/entries';
import { bySeverity } from '../rules/metadata';

/** `reports` have paths that a later step can use as they are. */
export function outputsOf(result: LintResult, reports: readonly ReportFile[]): Record<string, string | number> {
  const { pending, baselined, preexisting, suppressed, stale } = result.summary;
  // A later step may fail on these counts, so they leave out what is pending.
  const due = entriesOf(result.files).filter(({ violation }) => !violation.isPending);
  const counts = bySeverity((severity) => due.filter(({ violation }) => violation.severity === severity).length);
  const files = Object.fromEntries(reports.map(({ format, file }) => [format, file]));
  return {
    total: due.length,
    errors: counts.error,
    warnings: counts.warning,
    info: counts.info,
    style: counts.style,
    pending,
    baselined,
    preexisting,
    suppressed,
    stale,
    'files-scanned': result.files.length,
    score: result.score?.value ?? '',
    grade: result.score?.grade ?? '',
    'sarif-file': files.sarif ?? '',
    'report-files': JSON.stringify(files),
  };
}
