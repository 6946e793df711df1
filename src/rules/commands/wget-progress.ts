import { code } from '../../messages/wording';
import { defaultShellOf } from '../../model/default-shell';
import type { Command } from '../../shell/command';
import { defineRule } from '../rule';
import { addArgument } from './command-edits';

const QUIET_FLAGS = ['--progress', '-q', '--quiet', '--no-verbose', '-o', '--output-file', '-a', '--append-output'];

function printsProgress(wget: Command): boolean {
  const isSilenced = wget.setting.redirects.some(({ operator, descriptor }) => descriptor === 2 || operator === '&>');
  const isBrief = wget.valuesOf('-n').some(({ text }) => text.startsWith('v'));
  return wget.lacksFlag(...QUIET_FLAGS, '--spider', '--version', '--help') && !isSilenced && !isBrief;
}

export const wgetProgress = defineRule({
  id: 'hadolint/DL3047',
  name: 'wget-progress',
  category: 'best-practice',
  severity: 'style',
  hadolintSeverity: 'info',
  summary: 'Keep wget’s progress report short.',
  why: 'With no terminal, wget prints a line for every 50 kB, which buries the rest of the build log.',
  examples: {
    bad: 'RUN wget https://example.com/data.tar.gz',
    good: 'RUN wget --progress=dot:giga https://example.com/data.tar.gz',
  },
  fixable: 'unsafe',
  fixTitle: 'Shorten wget’s progress report',

  check({ commands, report }) {
    for (const { command, run } of commands.named('wget')) {
      // BusyBox's wget prints little, and has no `--progress`.
      const shell = run.step.stage && defaultShellOf(run.step.stage);
      if (shell === 'busybox' || !printsProgress(command)) continue;
      // Outside Debian's family it may be BusyBox's after all, or Fedora's wget2, which has no dots.
      const flag = shell === 'dash' ? '--progress=dot:giga' : '-q';
      report({
        at: command.program,
        subject: 'wget',
        message: `Add ${code(flag)}: wget fills the build log with dots.`,
        fix: addArgument(command, command.program, flag),
      });
    }
  },
});
