import { defineRule } from '../rule';

export const noSudo = defineRule({
  id: 'hadolint/DL3004',
  name: 'no-sudo',
  category: 'security',
  severity: 'warning',
  hadolintSeverity: 'error',
  summary: 'Switch users with USER instead of sudo.',
  why:
    'As root, sudo adds nothing, and it hides ARG and ENV values from the command. For any other user, sudo ' +
    'has to work without a password, so that user can also become root in the running container.',
  examples: { bad: 'USER app\nRUN sudo make install', good: 'USER root\nRUN make install\nUSER app' },

  check({ commands, report }) {
    for (const { command } of commands.named('sudo')) {
      const program = command.operands.find(({ text }) => !text.includes('='));
      if (program === undefined && command.hasFlag('-V', '--version')) continue;
      report({
        at: command.program,
        subject: `sudo ${program?.shown ?? ''}`.trim(),
        message: 'Remove `sudo`: a build runs as root unless `USER` says otherwise.',
      });
    }
  },
});
