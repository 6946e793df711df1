import type { FileResult, LintResult, RelatedLocation, Violation } from '../../src/pipeline/result';
import type { RuleMetadata } from '../../src/rules/metadata';
import { SourceFile } from '../../src/source/source-file';

// Results made by hand, so that no rule's wording changes a test of a format.

export const RULE: RuleMetadata = {
  id: 'hadolint/DL3004',
  name: 'no-sudo',
  category: 'security',
  severity: 'warning',
  summary: 'Do not use sudo.',
  why: 'It needs a terminal.',
  examples: { bad: 'RUN sudo make', good: 'RUN make' },
};

export function violationOf(fields: Partial<Violation> = {}): Violation {
  return {
    rule: RULE.id,
    severity: 'warning',
    message: 'Drop `sudo`.',
    line: 2,
    column: 5,
    endLine: 2,
    endColumn: 9,
    fingerprint: 'f1',
    subjects: ['sudo'],
    related: [],
    invocations: [],
    snippet: 'RUN sudo make',
    relatedLocations: [],
    fix: undefined,
    ...fields,
  };
}

export function fileOf(path: string, violations: Violation[], text = 'FROM debian:12\nRUN sudo make\n'): FileResult {
  return {
    path,
    file: path,
    kind: 'dockerfile',
    violations,
    score: undefined,
    failLevel: 'warning',
    source: new SourceFile(path, text),
  };
}

export function resultOf(files: FileResult[], fields: Partial<LintResult> = {}): LintResult {
  const violations = files.flatMap((file) => file.violations);
  const bySeverity = { error: 0, warning: 0, info: 0, style: 0 };
  for (const { severity } of violations) bySeverity[severity]++;
  const baselined = [...(fields.debt?.values() ?? [])].reduce((sum, count) => sum + count, 0);
  const stale = fields.stale?.length ?? 0;
  return {
    files,
    activeFiles: files,
    summary: {
      total: violations.length,
      bySeverity,
      baselined,
      preexisting: 0,
      pending: 0,
      suppressed: 0,
      stale,
      fixed: 0,
    },
    invocationsScanned: files.length,
    declaredBuilds: 0,
    rules: [RULE],
    debt: new Map(),
    stale: [],
    skipped: [],
    failures: [],
    origins: [],
    warnings: [],
    score: undefined,
    failLevel: 'warning',
    exitCode: violations.length > 0 ? 1 : 0,
    ...fields,
  };
}

/** A result with one violation in `Dockerfile`. */
export const resultWith = (fields: Partial<Violation>) => resultOf([fileOf('Dockerfile', [violationOf(fields)])]);

export const build = (kind: 'bake' | 'compose', name: string) => ({ kind, name, file: 'builds', path: 'builds' });

export function locationOf(fields: Partial<RelatedLocation> = {}): RelatedLocation {
  const region = { line: 7, column: 13, endLine: 7, endColumn: 17 };
  return {
    path: 'ci/compose.yaml',
    file: 'compose.yaml',
    ...region,
    label: 'Set here.',
    snippet: '      TOOL: sudo',
    ...fields,
  };
}
