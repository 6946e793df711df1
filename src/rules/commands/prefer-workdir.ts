import { defineRule } from '../rule';

const ADVICE = 'Use WORKDIR to change directory: `cd` lasts only until this RUN ends.';

export const preferWorkdir = defineRule({
  id: 'hadolint/DL3003',
  name: 'prefer-workdir',
  category: 'maintainability',
  severity: 'style',
  hadolintSeverity: 'warning',
  summary: 'Change directory with WORKDIR.',
  why: '`cd` lasts only until its RUN ends, and hides in the middle of a command where the next reader may miss it.',
  examples: { bad: 'RUN cd /src && make', good: 'WORKDIR /src\nRUN make' },
  fold: () => ADVICE,

  check({ runs, report }) {
    for (const { step, commands } of runs) {
      for (const command of commands) {
        const { name, subcommand, setting } = command;
        // WORKDIR cannot stand in for a `cd` in a loop or a branch, or to a place that only the script knows.
        if (name !== 'cd' || setting.isConditional || !subcommand?.value.exact) continue;
        report({
          at: command,
          subject: subcommand.shown,
          group: step.instruction,
          message: ADVICE,
        });
      }
    }
  },
});
