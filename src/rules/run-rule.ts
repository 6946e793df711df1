import { Quota, LIMITS } from '../source/limits';
import { memoize } from '../source/memoize';
import { lastIndexStartingBy, type Span } from '../source/span';
import { isBlindSpot } from './blind-spots/blind-spots';
import type { DockerfileContext } from './context';
import { spanOf } from './edits';
import type { Finding, Fix } from './finding';
import type { Severity } from './metadata';
import type { Options, Report, Rule } from './rule';

export interface RuleSetting {
  readonly rule: Rule;
  readonly severity: Severity;
  /** Every option of the rule, defaults included. */
  readonly options: Options;
  readonly onlyWhatHadolintSees?: boolean;
}

export function defaultOptions({ options = {} }: Rule): Options {
  return Object.fromEntries(Object.entries(options).map(([name, spec]) => [name, spec.default]));
}

function holding<Item extends { readonly span: Span }>(items: readonly Item[], { start }: Span): Item | undefined {
  const item = items[lastIndexStartingBy(items, start, ({ span }) => span.start)];
  return item && start <= item.span.end ? item : undefined;
}

function fixOf({ fixable }: Rule, { fix, fixSafety = fixable }: Report): Fix | undefined {
  const edits = [fix ?? []].flat().sort((left, right) => left.span.start - right.span.start);
  return fixSafety === undefined || edits.length === 0 ? undefined : { safety: fixSafety, edits };
}

/** All the rules of a build spend from the same quotas. */
const spenderFor = memoize<DockerfileContext, (finding: Finding) => void>(() => {
  const count = new Quota(LIMITS.findings, `It has more than ${LIMITS.findings} findings.`);
  const text = new Quota(LIMITS.findingText, `Its findings take more than ${LIMITS.findingText} characters.`);
  return ({ subject, message, fix }) => {
    count.spend(1);
    text.spend(subject.length + message.length);
    for (const edit of fix?.edits ?? []) text.spend(edit.text.length);
  };
});

/** Runs one rule on one Dockerfile under one build. Throws what the rule throws. */
export function runRule(
  { rule, severity, options, onlyWhatHadolintSees }: RuleSetting,
  shared: DockerfileContext,
): Finding[] {
  const { dockerfile, stages, invocation } = shared;
  const findings: Finding[] = [];
  const spend = spenderFor(shared);
  const report = (reported: Report): void => {
    const span = spanOf(reported.at);
    if (
      onlyWhatHadolintSees &&
      (reported.isBeyondHadolint === true || isBlindSpot(rule.id, shared, span, reported.subject))
    )
      return;
    const stage = holding(stages, span);
    const finding: Finding = {
      rule,
      twins: [],
      severity: reported.isMinor && severity === 'warning' && !onlyWhatHadolintSees ? 'info' : severity,
      file: dockerfile.file,
      span,
      subject: reported.subject,
      variant: reported.variant,
      packageCount: reported.packageCount,
      message: reported.message,
      stage: stage && { index: stage.index, name: stage.name },
      instruction: holding(dockerfile.instructions, span)?.span,
      group: reported.group && spanOf(reported.group),
      invocations: [invocation],
      fix: fixOf(rule, reported),
    };
    spend(finding);
    findings.push(finding);
  };
  rule.check?.({ options, report, ...shared });
  return findings;
}
