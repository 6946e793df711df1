import { defineRule } from '../rule';

export const noSudo = defineRule({
  id: 'hadolint/DL3004',
  name: 'no-sudo',
  category: 'security',
  severity: 'warning',
  hadolintSeverity: 'error',
  summary: 'Switch users with USER instead of sudo.',
  why:
    'As root, sudo adds nothing and drops ARG and ENV values. For another user it needs a passwordless way to root, ' +
    'which stays in the image.',
  examples: { bad: 'USER app\nRUN sudo make install', good: 'USER root\nRUN make install\nUSER app' },

  check({ commands, report }) {
    for (const { command } of commands.named('sudo')) {
      const program = command.operands.find(({ text }) => !text.includes('='));
      if (program === undefined && command.hasFlag('-V', '--version')) continue;
      report({
        at: command.program,
        subject: `sudo ${program?.shown ?? ''}`.trim(),
        message: 'Choose the user with USER, and drop `sudo`: it resets the environment and needs a way to root.',
      });
    }
  },
});
