import { lacksShell } from '../breakages/breakage';
import { defineRule } from '../rule';

export const shellRunInScratch = defineRule({
  id: 'dockerlint/shell-run-in-scratch',
  name: 'shell-run-in-scratch',
  category: 'reliability',
  severity: 'error',
  summary: 'Run no shell command in a stage that is built on `scratch`.',
  why: 'Docker hands the command to `/bin/sh`, and `scratch` is empty. A stage that sets `SHELL`, or may have copied a shell in, is left alone.',
  examples: {
    bad: 'FROM scratch\nCOPY server /server\nRUN chmod +x /server',
    good: 'FROM scratch\nCOPY --chmod=755 server /server',
  },

  check({ image, report }) {
    for (const launch of image.runs) {
      if (!launch.image.base.isScratch || launch.step?.state.shell || !lacksShell(launch)) continue;
      report({
        at: launch.at,
        subject: 'RUN',
        message: 'Run this in an earlier stage and copy the result: `scratch` has no `/bin/sh` to run it with.',
      });
    }
  },
});
