import type { LintResult } from '../pipeline/result';
import type { Severity } from '../rules/metadata';
import { entriesOf } from './entries';
import { toJson } from './escape';
import { messageWithBuilds } from './labels';
import { gatingSeverity } from './pending';

const GITLAB_SEVERITIES: Readonly<Record<Severity, string>> = {
  error: 'critical',
  warning: 'major',
  info: 'minor',
  style: 'info',
};

/** A Code Quality report. It holds every active finding: GitLab itself compares it with the target branch's. */
export function renderGitlab({ activeFiles }: LintResult): string {
  return toJson(
    entriesOf(activeFiles).map(({ file, violation }) => ({
      description: messageWithBuilds(violation),
      check_name: violation.rule,
      fingerprint: violation.fingerprint,
      severity: GITLAB_SEVERITIES[gatingSeverity(violation)],
      location: { path: file.path, lines: { begin: violation.line, end: violation.endLine } },
    })),
  );
}
