import { code } from '../../messages/wording';
import { groupBy } from '../../source/group-by';
import { defineRule } from '../rule';

export const wgetOrCurl = defineRule({
  id: 'hadolint/DL4001',
  name: 'wget-or-curl',
  category: 'maintainability',
  severity: 'style',
  hadolintSeverity: 'warning',
  summary: 'Download with either wget or curl, not both.',
  why: 'They do the same job, so a stage that uses both has one more package to install and patch than it needs.',
  examples: {
    bad: 'RUN wget -q https://example.com/a\nRUN curl -fO https://example.com/b',
    good: 'RUN curl -fO https://example.com/a\nRUN curl -fO https://example.com/b',
  },

  check({ commands, report }) {
    for (const downloads of groupBy(commands.named('wget', 'curl'), ({ run }) => run.step.stage).values()) {
      const first = downloads[0].command;
      const mixedFrom = downloads.findIndex(({ command }) => command.name !== first.name);
      if (mixedFrom === -1) continue;
      for (const [{ command }] of groupBy(downloads.slice(mixedFrom), ({ run }) => run).values()) {
        const other = command.name === 'curl' ? 'wget' : 'curl';
        const message = `Use either ${code(command.name)} or ${code(other)}: this stage needs both for one job.`;
        report({ at: command.program, subject: 'curl and wget', message });
      }
    }
  },
});
