// One image name in a Bake file may give twenty Dockerfiles the same finding. This shows them as one, where the value is
// written. It comes after the baseline and `--since`, which go on knowing each finding by its own place.
import { causeKey, type Finding, type LabelledLocation } from '../../rules/finding';
import { isAtLeast } from '../../rules/metadata';
import { groupBy } from '../../source/group-by';
import type { LintedFile } from '../analysis/analysis';

/** A finding as it is shown, and the one whose fingerprint and state it takes. */
export interface Shown {
  readonly finding: Finding;
  readonly standsFor: Finding;
}

function pointingToCause(finding: Finding): Finding {
  const { cause, related } = finding;
  return cause ? { ...finding, related: [...related, { ...cause, label: 'the value is set here' }] } : finding;
}

function atCause(group: readonly [Finding, ...Finding[]]): Shown {
  const worst = group.reduce((left, right) => (isAtLeast(left.severity, right.severity) ? left : right));
  const uses = group.map(({ file, span }): LabelledLocation => ({ file, span, label: 'it is used here' }));
  const invocations = [...new Set(group.flatMap((finding) => finding.invocations))];
  const finding = { ...worst, ...worst.cause, related: uses, invocations, group: undefined, fix: undefined };
  return { finding, standsFor: group[0] };
}

/**
 * The findings of `files` that `isShown` picks, by the path at which they are shown. A finding stays in its place if it
 * is the only one with its cause, or if the run does not report on the file of the cause.
 */
export function placeAtCauses(
  files: readonly LintedFile[],
  isShown: (finding: Finding) => boolean,
  pending: ReadonlySet<Finding>,
): ReadonlyMap<string, readonly Shown[]> {
  const failLevels = new Map(files.map(({ source, settings }) => [source.path, settings.failLevel]));
  const keyOf = (finding: Finding): unknown => {
    const { rule, file, cause, message } = finding;
    // Under another fail level, the report would disagree with the exit code.
    const canMove = cause !== undefined && failLevels.get(cause.file.path) === failLevels.get(file.path);
    return canMove ? [rule.id, causeKey(finding), pending.has(finding), message].join('\n') : finding;
  };
  const findings = files.flatMap((file) => file.findings.filter(isShown));
  const shown = [...groupBy(findings, keyOf).values()].map((group) =>
    group.length > 1 ? atCause(group) : { finding: pointingToCause(group[0]), standsFor: group[0] },
  );
  shown.sort((left, right) => left.finding.span.start - right.finding.span.start);
  return groupBy(shown, ({ finding }) => finding.file.path);
}
