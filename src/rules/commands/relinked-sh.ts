import { defineRule } from '../rule';

export const relinkedSh = defineRule({
  id: 'hadolint/DL4005',
  name: 'relinked-sh',
  category: 'best-practice',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Choose the shell with SHELL instead of replacing `/bin/sh`.',
  why: 'A new `/bin/sh` changes every script in the image, and a package upgrade may put the old one back.',
  examples: { bad: 'RUN ln -sf /bin/bash /bin/sh', good: 'SHELL ["/bin/bash", "-c"]' },

  check({ commands, report }) {
    for (const { command } of commands.named('ln')) {
      const link = command.operands[1];
      if (link?.text !== '/bin/sh' && link?.text !== '/usr/bin/sh') continue;
      report({
        at: link,
        subject: '/bin/sh',
        message: 'Choose the shell with SHELL: a new `/bin/sh` changes every script in the image.',
      });
    }
  },
});
