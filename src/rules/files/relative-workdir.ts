import { code } from '../../messages/wording';
import { isWindowsStage } from '../../model/windows';
import { defineRule } from '../rule';
import { isRelativePath } from './paths';

export const workdirRelativePath = defineRule({
  id: 'buildkit/WorkdirRelativePath',
  name: 'workdir-relative-to-base',
  category: 'reliability',
  severity: 'warning',
  summary: 'Make the first `WORKDIR` absolute.',
  why: 'A relative one starts from the base image’s working directory, which a new version of the image may change. Windows images mostly start at the root of the drive, so there it is only `info`.',
  examples: { bad: 'WORKDIR app', good: 'WORKDIR /app' },

  check({ model, steps, report }) {
    for (const step of steps('WORKDIR')) {
      const { path } = step.instruction;
      if (step.state.workdir || !isRelativePath(step, path)) continue;
      const reason = step.expand(path).shape.startsWith('~')
        ? 'Docker does not expand `~`'
        : 'it depends on the base image’s working directory';
      report({
        at: path,
        subject: path.text,
        message: `Make ${code(path.text)} an absolute path: ${reason}.`,
        isMinor: isWindowsStage(model, step.stage),
      });
    }
  },
});
