import { fingerprintsOf } from '../../baseline/fingerprint';
import { compareText } from '../../messages/compare';
import type { Finding } from '../../rules/finding';
import { bySeverity, isAtLeast, sourceOf } from '../../rules/metadata';
import { groupBy } from '../../source/group-by';
import { memoize } from '../../source/memoize';
import type { Analysis, LintedFile } from '../analysis/analysis';
import { EXIT, failsForNoFiles } from '../exit-codes';
import { isNew, type KnownFindings } from '../known/known-findings';
import type { FilePath, FileResult, LintResult, Violation } from '../result';
import type { LintRun } from '../run';
import { placeAtCauses, type Shown } from './causes';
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
  const filesByPath = new Map(analysis.files.map((file) => [file.source.path, file]));
  // Hidden findings are numbered too, so that accepting one changes no other's fingerprint.
  const fingerprintsIn = memoize(({ findings }: LintedFile) => fingerprintsOf(findings));
  const fingerprintOf = (finding: Finding): string => {
    const file = filesByPath.get(finding.file.path);
    return (file && fingerprintsIn(file).get(finding)) ?? '';
  };
  const violationsOf = (shown: readonly Shown[] = []): Violation[] => {
    const fingerprints = new Map(shown.map(({ finding, standsFor }) => [finding, fingerprintOf(standsFor)]));
    const marked = new Set(shown.filter(({ standsFor }) => pending.has(standsFor)).map(({ finding }) => finding));
    return toViolations([...fingerprints.keys()], { pathOf, fingerprints, pending: marked });
  };
  // Known findings count too, so that the score shows the debt being paid.
  const scores = scoresOf(analysis.files);
  const present = (isShown: (finding: Finding) => boolean): FileResult[] => {
    const shown = placeAtCauses(analysis.files, isShown, pending);
    return analysis.files.map(({ kind, source, settings }) => ({
      kind,
      violations: violationsOf(shown.get(source.path)),
      score: scores.ofFiles.get(source.path),
      failLevel: settings.failLevel,
      source,
      ...pathOf(source.path),
    }));
  };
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
    declaredBuilds: analysis.declaredBuilds,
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
