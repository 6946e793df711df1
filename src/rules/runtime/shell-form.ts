import { defineRule } from '../rule';
import { type ExecForm, execFormOf } from './exec-form-fix';

function adviceFor(form: ExecForm, keyword: string): string {
  const advice = `this ${keyword} as a JSON array`;
  if (form.kind === 'ready') return `Write ${advice}`;
  return `${form.kind === 'needs-change' ? form.advice : 'Move what needs a shell into a script'}, then write ${advice}`;
}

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
  fixTitle: 'Rewrite as a JSON array',

  check(build) {
    for (const step of build.steps('CMD', 'ENTRYPOINT', 'HEALTHCHECK')) {
      const { kind, command } = step.instruction;
      if (command?.form !== 'shell' || command.script.text === '') continue;
      const form = execFormOf(build, step);
      build.report({
        at: command,
        subject: kind,
        message: `${adviceFor(form, kind)}, so that no shell stands between Docker and the program.`,
        fix: form.kind === 'ready' ? form.fix : undefined,
      });
    }
  },
});
