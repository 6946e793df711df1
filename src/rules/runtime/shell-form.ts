import { isStep } from '../../model/model';
import { defineRule } from '../rule';
import { execFormFix } from './exec-form-fix';

export const shellForm = defineRule({
  id: 'hadolint/DL3025',
  name: 'shell-form',
  category: 'reliability',
  severity: 'off',
  hadolintSeverity: 'warning',
  summary: 'Write every `CMD`, `ENTRYPOINT` and `HEALTHCHECK` as a JSON array.',
  why: 'The shell form needs a shell in the image, which may then keep signals from the program. JSONArgsRecommended reports only the cases where that does harm.',
  examples: { bad: 'CMD node server.js', good: 'CMD ["node", "server.js"]' },
  twins: ['buildkit/JSONArgsRecommended', 'dockerlint/invalid-json-form'],
  fixable: 'unsafe',

  check({ steps, report }) {
    for (const step of steps('CMD', 'ENTRYPOINT', 'HEALTHCHECK')) {
      const { kind, command } = step.instruction;
      if (command?.form !== 'shell' || command.script.text === '') continue;
      report({
        at: command,
        subject: kind,
        message: `Write this ${kind} as a JSON array, so that no shell stands between Docker and the program.`,
        fix: isStep(step, 'CMD', 'ENTRYPOINT') ? execFormFix(step) : undefined,
      });
    }
  },
});
