import { isStep } from '../../model/model';
import type { RuleId, Severity } from '../metadata';
import { defineRule, type Rule } from '../rule';

/** It points at the later instruction, which is where hadolint's users have their ignore comments. */
function repeatedRule(id: RuleId, kind: 'CMD' | 'ENTRYPOINT' | 'HEALTHCHECK', hadolintSeverity: Severity): Rule {
  const head = kind === 'HEALTHCHECK' ? 'HEALTHCHECK CMD' : kind;
  return defineRule({
    id,
    name: `repeated-${kind.toLowerCase()}`,
    category: 'reliability',
    severity: 'warning',
    hadolintSeverity,
    summary: `Give a stage one \`${kind}\` at most.`,
    why: 'Only the last one takes effect.',
    examples: { bad: `${head} ["/srv/old"]\n${head} ["/srv/new"]`, good: `${head} ["/srv/new"]` },
    twins: ['buildkit/MultipleInstructionsDisallowed'],

    check({ stages, dockerfile: { file }, report }) {
      for (const { steps } of stages) {
        for (const isTrigger of [false, true]) {
          const ofKind = steps.filter((step) => step.isTrigger === isTrigger && isStep(step, kind));
          for (const [index, { instruction }] of ofKind.entries()) {
            const earlier = ofKind[index - 1];
            if (earlier === undefined) continue;
            const message = `Keep one ${kind}: this one replaces that on line ${file.lineAt(earlier.instruction.span.start)}.`;
            report({ at: instruction.keyword, subject: kind, message });
          }
        }
      }
    },
  });
}

export const repeatedHealthcheck = repeatedRule('hadolint/DL3012', 'HEALTHCHECK', 'error');
export const repeatedCmd = repeatedRule('hadolint/DL4003', 'CMD', 'warning');
export const repeatedEntrypoint = repeatedRule('hadolint/DL4004', 'ENTRYPOINT', 'error');
