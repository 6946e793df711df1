import { fingerprintsOf } from '../../baseline/fingerprint';
import { compareText } from '../../messages/compare';
import type { Finding } from '../../rules/finding';
import { bySeverity, isAtLeast, sourceOf } from '../../rules/metadata';
import { groupBy } from '../../source/group-by';
import type { Analysis, LintedFile } from '../analysis/analysis';
import { EXIT, failsForNoFiles } from '../exit-codes';
import { isNew, type KnownFindings } from '../known/known-findings';
import type { FilePath, FileResult, LintResult, Violation } from '../result';
import type { LintRun } from '../run';
import { scoresOf } from './score';
import { toViolations } from './violations';

function exitCodeOf({ options }: LintRun, analysis: Analysis, known: KnownFindings): LintResult['exitCode'] {
  const failing = analysis.files.flatMap(({ findings, settings: { failLevel } }) =>
    failLevel === 'none'
      ? []
      : findings.filter(
          (finding) => isNew(finding, known) && !known.pending.has(finding) && isAtLeast(finding.severity, failLevel),
        ),
  );
  if (analysis.failures.length > 0) return EXIT.failure;
  if (failsForNoFiles(analysis.files.length, options)) return EXIT.noFiles;
  if (
    failing.some(
      ({ rule, twins, isDormant }) => !isDormant && [rule.id, ...twins].some((id) => sourceOf(id) === 'syntax'),
    )
  )
    return EXIT.syntax;
  return failing.length > 0 || (options.failOnStale && known.stale.length > 0) ? EXIT.findings : EXIT.clean;
}

function rulesOf(files: readonly LintedFile[]): LintResult['rules'] {
  const ran = [...new Set(files.map(({ settings }) => settings))].flatMap(({ rules }) => [...rules.values()]);
  const byId = new Map([...ran, ...files.flatMap(({ findings }) => findings)].map(({ rule }) => [rule.id, rule]));
  return [...byId.values()].sort((left, right) => compareText(left.id, right.id));
}

export function toResult(run: LintRun, analysis: Analysis, known: KnownFindings, fixed: number): LintResult {
  const { baselined, preexisting, pending, stale } = known;
  const pathOf = (path: string): FilePath => ({ path, file: run.project.toDisplayPath(path) });
  const violationsAmong = (findings: readonly Finding[], isShown: (finding: Finding) => boolean): Violation[] => {
    const shown = findings.filter(isShown);
    // Hidden findings are numbered too, so that accepting one changes no other's fingerprint.
    return shown.length === 0 ? [] : toViolations(shown, { pathOf, pending, fingerprints: fingerprintsOf(findings) });
  };
  // Known findings count too, so that the score shows the debt being paid.
  const scores = scoresOf(analysis.files);
  const present = (isShown: (finding: Finding) => boolean): FileResult[] =>
    analysis.files.map(({ kind, source, findings, settings }) => ({
      kind,
      violations: violationsAmong(findings, isShown),
      score: scores.ofFiles.get(source.path),
      failLevel: settings.failLevel,
      source,
      ...pathOf(source.path),
    }));
  const activeFiles = present((finding) => !baselined.has(finding));
  const files = preexisting.size === 0 ? activeFiles : present((finding) => isNew(finding, known));
  const violations = groupBy(
    files.flatMap((file) => file.violations),
    ({ severity }) => severity,
  );
  const counts = bySeverity((severity) => violations.get(severity)?.length ?? 0);
  const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

  return {
    files,
    activeFiles,
    summary: {
      total: sum(Object.values(counts)),
      bySeverity: counts,
      pending: files.flatMap((file) => file.violations).filter(({ isPending }) => isPending).length,
      baselined: baselined.size,
      preexisting: preexisting.size,
      suppressed: sum(analysis.files.map(({ suppressed }) => suppressed)),
      stale: stale.length,
      fixed,
    },
    invocationsScanned: analysis.invocationsScanned,
    rules: rulesOf(analysis.files),
    debt: new Map([...groupBy(baselined, ({ rule }) => rule.id)].map(([id, findings]) => [id, findings.length])),
    stale: stale.map((entry) => ({ ...entry, ...pathOf(entry.path) })),
    origins: known.origins.map((origin) => ({ ...origin, ...pathOf(origin.path), from: pathOf(origin.from) })),
    skipped: analysis.skipped.map(({ path, reason }) => ({ ...pathOf(path), reason })),
    failures: analysis.failures.map(({ path, rule, cause }) => ({ ...pathOf(path), rule, cause })),
    warnings: [...run.warnings],
    score: scores.ofRepository,
    failLevel: run.configuration.failLevel,
    exitCode: exitCodeOf(run, analysis, known),
  };
}
