// How reports mark a pending finding: one that only a later ruleset than the baseline's has, and that does not fail.
import { counted } from '../messages/wording';
import type { Summary, Violation } from '../pipeline/result';
import { isAtLeast, type Severity } from '../rules/metadata';

export const PENDING_MARK = 'pending: new in this release';

/** "[pending: …]" as a list of one, or an empty list. */
export function pendingMarks({ isPending }: Violation): string[] {
  return isPending ? [`[${PENDING_MARK}]`] : [];
}

/** For the formats whose readers pass or fail a change by its levels, as code scanning does. */
export function gatingSeverity({ severity, isPending }: Violation): Severity {
  return isPending && isAtLeast(severity, 'warning') ? 'info' : severity;
}

/** The one line on how to adopt them, or an empty list. */
export function pendingRemarks({ pending }: Summary): string[] {
  if (pending === 0) return [];
  const findings = counted(pending, 'pending finding does', 'pending findings do');
  return [
    `${findings} not fail: the baseline is from an older release. To adopt the new ruleset, run \`dockerlint baseline accept\`.`,
  ];
}
