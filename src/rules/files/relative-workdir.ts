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
  why: 'A relative one starts from the base image’s working directory, which a new version of the image may change. It is only `info` on an image that is known to start in `/`, such as `debian`, and on Windows.',
  examples: { bad: 'WORKDIR app', good: 'WORKDIR /app' },

  check({ model, image, steps, report }) {
    for (const step of steps('WORKDIR')) {
      const { path } = step.instruction;
      if (step.state.workdir || !isRelativePath(step, path)) continue;
      const meansHome = step.expand(path).shape.startsWith('~');
      const reason = meansHome ? 'Docker does not expand `~`' : 'it depends on the base image’s working directory';
      const startsAtRoot = step.stage !== undefined && image.after(step.stage).base.profile.workdir === '/';
      report({
        at: path,
        subject: path.text,
        message: `Make ${code(path.text)} an absolute path: ${reason}.`,
        isMinor: isWindowsStage(model, step.stage) || (startsAtRoot && !meansHome && !step.isTrigger),
      });
    }
  },
});
