// BuildKit skips a stage that the target does not need. A fault in there fails nothing, so it must not be an error.
import type { BuildModel, Stage } from '../model/model';
import type { Finding } from './finding';
import { sourceOf } from './metadata';
import type { Report, Rule } from './rule';

/** Whether the report predicts a failure in a stage that this build skips. A leaked secret is one wherever it stands. */
export function isDormantFailure(rule: Rule, report: Report, stage: Stage | undefined, model: BuildModel): boolean {
  const predictsFailure = rule.severity === 'error' && rule.category !== 'security' && sourceOf(rule.id) !== 'custom';
  return predictsFailure && !report.failsEveryBuild && stage?.from !== undefined && !model.needed.has(stage);
}

export function asDormant(finding: Finding): Finding {
  return {
    ...finding,
    isDormant: true,
    severity: finding.severity === 'error' ? 'warning' : finding.severity,
    message: `${finding.message} Docker skips this stage unless a build’s target needs it.`,
  };
}
