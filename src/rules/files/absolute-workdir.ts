import { code } from '../../messages/wording';
import { defineRule } from '../rule';
import { isRelativePath } from './paths';

export const absoluteWorkdir = defineRule({
  id: 'hadolint/DL3000',
  name: 'absolute-workdir',
  category: 'maintainability',
  severity: 'off',
  hadolintSeverity: 'error',
  summary: 'Give every `WORKDIR` an absolute path.',
  why: 'A relative one depends on the `WORKDIR`s before it, so moving a line changes where the files go. WorkdirRelativePath reports only the first of a stage, which depends on the base image.',
  examples: { bad: 'WORKDIR /srv\nWORKDIR app', good: 'WORKDIR /srv/app' },
  twins: ['buildkit/WorkdirRelativePath'],

  check({ steps, report }) {
    for (const step of steps('WORKDIR')) {
      const { path } = step.instruction;
      if (!isRelativePath(step, path)) continue;
      report({
        at: path,
        subject: path.text,
        message: `Make ${code(path.text)} an absolute path: it depends on the working directory before it.`,
      });
    }
  },
});
