import { stagesInheriting } from '../../model/lineage';
import { isStep } from '../../model/model';
import { defineRule } from '../rule';

export const missingHealthcheck = defineRule({
  id: 'hadolint/DL3057',
  name: 'missing-healthcheck',
  category: 'reliability',
  severity: 'off',
  hadolintSeverity: 'off',
  summary: 'Give the image a `HEALTHCHECK`, or say `HEALTHCHECK NONE`.',
  why: 'Without one, Docker counts a hung process as healthy. A Compose service’s `healthcheck` satisfies this rule too.',
  examples: { bad: 'CMD ["serve"]', good: 'HEALTHCHECK CMD ["serve", "--ping"]\nCMD ["serve"]' },

  check(context) {
    if (context.invocation.runtime?.healthcheck) return;
    const checked = stagesInheriting(context.model, (step) => isStep(step, 'HEALTHCHECK'));
    for (const stage of context.image.imageStages) {
      if (stage.from === undefined || checked.has(stage) || stage.published?.hasHealthcheck) continue;
      const message = 'Add a HEALTHCHECK to this stage, or `HEALTHCHECK NONE` if it needs none.';
      context.report({ at: stage.from.instruction.keyword, subject: 'HEALTHCHECK', message });
    }
  },
});
