import { defineRule } from '../rule';

export const noSudo = defineRule({
  id: 'hadolint/DL3004',
  name: 'no-sudo',
  category: 'security',
  severity: 'warning',
  hadolintSeverity: 'error',
  summary: 'Switch users with USER instead of sudo.',
  why:
    'As root, sudo adds nothing and drops ARG and ENV values. Another user must be allowed to use it without a ' +
    'password, and keeps that right in the container.',
  examples: { bad: 'USER app\nRUN sudo make install', good: 'USER root\nRUN make install\nUSER app' },

  check({ commands, report }) {
    for (const { command } of commands.named('sudo')) {
      const program = command.operands.find(({ text }) => !text.includes('='));
      if (program === undefined && command.hasFlag('-V', '--version')) continue;
      report({
        at: command.program,
        subject: `sudo ${program?.shown ?? ''}`.trim(),
        message: 'Remove `sudo`, and choose the user with USER: a build runs as root unless USER says otherwise.',
      });
    }
  },
});
