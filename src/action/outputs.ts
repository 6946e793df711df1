import type { ReportFile } from '../node/deliver';
import type { LintResult } from '../pipeline/result';

/** `reports` have paths that a later step can use as they are. */
export function outputsOf(result: LintResult, reports: readonly ReportFile[]): Record<string, string | number> {
  const { total, bySeverity, baselined, preexisting, suppressed, stale } = result.summary;
  const files = Object.fromEntries(reports.map(({ format, file }) => [format, file]));
  return {
    total,
    errors: bySeverity.error,
    warnings: bySeverity.warning,
    info: bySeverity.info,
    style: bySeverity.style,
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
