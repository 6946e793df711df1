// Most rules look at only a part of a build, such as the text of the Dockerfile or its commands. If the next build has the
// very same part, the rule would say the same again, so its reports are repeated and it does not run.
import type { Report, Rule, RuleContext } from './rule';

/** Has a rule report on one build. */
export type Checker = (rule: Rule, context: RuleContext) => void;

interface Check {
  /** The members of the context that the rule read, but for `report`. */
  readonly read: ReadonlyMap<keyof RuleContext, unknown>;
  readonly reports: readonly Report[];
}

export const checkAnew: Checker = (rule, context) => rule.check?.(context);

function checkAndRecord(rule: Rule, context: RuleContext): Check {
  const read = new Map<keyof RuleContext, unknown>();
  const reports: Report[] = [];
  const report = (reported: Report): void => {
    reports.push(reported);
    context.report(reported);
  };
  const get = (_: RuleContext, member: keyof RuleContext): unknown => {
    if (member === 'report') return report;
    read.set(member, context[member]);
    return context[member];
  };
  rule.check?.(new Proxy(context, { get }));
  return { read, reports };
}

function holdsFor({ read }: Check, context: RuleContext): boolean {
  for (const [member, value] of read) if (context[member] !== value) return false;
  return true;
}

/** For the builds of one Dockerfile. It remembers only the last check of each rule. */
export function reusingChecker(): Checker {
  const lastChecks = new Map<Rule, Check>();
  return (rule, context) => {
    const last = lastChecks.get(rule);
    if (last && holdsFor(last, context)) for (const report of last.reports) context.report(report);
    else lastChecks.set(rule, checkAndRecord(rule, context));
  };
}
