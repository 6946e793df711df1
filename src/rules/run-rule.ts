import { Quota, LIMITS } from '../source/limits';
import { memoize } from '../source/memoize';
import { lastIndexStartingBy, type Span } from '../source/span';
import { isBlindSpot } from './blind-spots/blind-spots';
import { checkAnew, type Checker } from './checker';
import type { DockerfileContext } from './context';
import { spanOf } from './edits';
import type { Finding, Fix } from './finding';
import type { Severity } from './metadata';
import type { BuildFileReport, BuildFilesContext, Options, Report, Rule, RuleContext } from './rule';
import { asDormant, isDormantFailure } from './skipped-stages';
import { isMinorInFile, isMinorInStage } from './unshipped';

export interface RuleSetting {
  readonly rule: Rule;
  readonly severity: Severity;
  /** Every option of the rule, defaults included. */
  readonly options: Options;
  readonly onlyWhatHadolintSees?: boolean;
  /** No finding gets a lower severity for its circumstances, as in the presets that stand in for another tool. */
  readonly keepsSeverity?: boolean;
}

export function defaultOptions({ options = {} }: Rule): Options {
  return Object.fromEntries(Object.entries(options).map(([name, spec]) => [name, spec.default]));
}

function holding<Item extends { readonly span: Span }>(items: readonly Item[], { start }: Span): Item | undefined {
  const item = items[lastIndexStartingBy(items, start, ({ span }) => span.start)];
  return item && start <= item.span.end ? item : undefined;
}

function fixOf(rule: Rule, { fix, fixSafety = rule.fixable, fixTitle }: Omit<Report, 'at'>): Fix | undefined {
  const edits = [fix ?? []].flat().sort((left, right) => left.span.start - right.span.start);
  if (fixSafety === undefined || edits.length === 0) return undefined;
  return { title: fixTitle ?? rule.fixTitle ?? rule.summary, safety: fixSafety, edits };
}

function lowered(severity: Severity, { isMinor, isUncertain }: Omit<Report, 'at'>): Severity {
  const likely = severity === 'error' && isUncertain ? 'warning' : severity;
  return likely === 'warning' && isMinor ? 'info' : likely;
}

/** What only the caller knows of a finding. */
type Placement = Pick<Finding, 'file' | 'span' | 'stage' | 'instruction' | 'invocations'>;

/** Undefined if the `hadolint` preset leaves the report out. */
function toFinding(
  { rule, severity, onlyWhatHadolintSees, keepsSeverity }: RuleSetting,
  reported: Omit<Report, 'at'>,
  { file, span, stage, instruction, invocations }: Placement,
): Finding | undefined {
  if (onlyWhatHadolintSees && reported.isBeyondHadolint) return undefined;
  const isMinor = !keepsSeverity && (reported.isMinor === true || isMinorInFile(rule, file.path));
  return {
    rule,
    twins: [],
    severity: lowered(severity, { ...reported, isMinor }),
    file,
    span,
    subject: reported.subject,
    variant: reported.variant,
    detail: reported.detail,
    packageCount: reported.packageCount,
    message: reported.message,
    stage,
    instruction,
    group: reported.group && spanOf(reported.group),
    related: (reported.related ?? []).map(({ at, label }) => ({
      file: 'file' in at ? at.file : file,
      span: spanOf(at),
      label,
    })),
    cause: keepsSeverity ? undefined : reported.cause,
    invocations,
    fix: fixOf(rule, reported),
  };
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

const copyOf = memoize((shared: DockerfileContext): DockerfileContext => ({ ...shared }));

/** The rules of a build use one object in turn, since copying it for each takes longer than most rules do. */
function ruleContextOf(shared: DockerfileContext, options: Options, report: RuleContext['report']): RuleContext {
  return Object.assign(copyOf(shared), { options, report });
}

/** Runs one rule on one Dockerfile under one build. Throws what the rule throws. */
export function runRule(setting: RuleSetting, shared: DockerfileContext, check: Checker = checkAnew): Finding[] {
  const { dockerfile, stages, invocation } = shared;
  const findings: Finding[] = [];
  const spend = spenderFor(shared);
  const report = (reported: Report): void => {
    const span = spanOf(reported.at);
    if (setting.onlyWhatHadolintSees && isBlindSpot(setting.rule.id, shared, span, reported.subject)) return;
    const stage = holding(stages, span);
    const isMinor = reported.isMinor === true || isMinorInStage(setting.rule, shared, stage);
    const finding = toFinding(
      setting,
      { ...reported, isMinor },
      {
        file: dockerfile.file,
        span,
        stage: stage && { index: stage.index, name: stage.name },
        instruction: holding(dockerfile.instructions, span)?.span,
        invocations: [invocation],
      },
    );
    if (!finding) return;
    spend(finding);
    const isDormant = !setting.keepsSeverity && isDormantFailure(setting.rule, reported, stage, shared.model);
    findings.push(isDormant ? asDormant(finding) : finding);
  };
  check(setting.rule, ruleContextOf(shared, setting.options, report));
  return findings;
}

/** Runs one rule on the declared builds. Throws what the rule throws. */
export function runRuleOnBuilds(
  setting: RuleSetting,
  shared: Omit<BuildFilesContext, 'options' | 'report'>,
): Finding[] {
  const findings: Finding[] = [];
  const report = (reported: BuildFileReport): void => {
    const { at, invocations } = reported;
    const finding = toFinding(setting, reported, { ...at, stage: undefined, instruction: undefined, invocations });
    if (finding) findings.push(finding);
  };
  setting.rule.checkBuilds?.({ options: setting.options, report, ...shared });
  return findings;
}
