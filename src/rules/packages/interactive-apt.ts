import { code } from '../../messages/wording';
import { replace } from '../edits';
import { defineRule } from '../rule';

/** The stable program that takes each of apt's verbs as it is. */
const REPLACEMENTS: ReadonlyMap<string, string> = new Map([
  ...['install', 'reinstall', 'remove', 'purge', 'autoremove', 'update', 'upgrade', 'dist-upgrade', 'full-upgrade']
    .concat('clean', 'autoclean', 'build-dep', 'source', 'download')
    .map((verb) => [verb, 'apt-get'] as const),
  ...['search', 'show', 'policy', 'depends'].map((verb) => [verb, 'apt-cache'] as const),
]);

export const interactiveApt = defineRule({
  id: 'hadolint/DL3027',
  name: 'interactive-apt',
  category: 'best-practice',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Use `apt-get` or `apt-cache` instead of `apt`.',
  why: '`apt` is meant for people at a terminal, and warns that its behaviour may change between versions.',
  examples: { bad: 'RUN apt install -y jq', good: 'RUN apt-get install -y jq' },
  fixable: 'unsafe',
  fixTitle: 'Replace `apt` with its stable form',

  check({ commands, dockerfile, report }) {
    for (const { command } of commands.named('apt')) {
      const { program, subcommand } = command;
      const replacement = REPLACEMENTS.get(subcommand?.text ?? '');
      const advice = replacement === undefined ? '`apt-get`, `apt-cache` or `dpkg-query`' : code(replacement);
      const isFixable = replacement !== undefined && dockerfile.file.slice(program.span) === 'apt';
      report({
        at: program,
        subject: `apt ${subcommand?.shown ?? ''}`.trim(),
        message: `Use ${advice}: \`apt\` has no stable interface for scripts.`,
        fixTitle: `Use ${advice}`,
        fix: isFixable ? replace(program, replacement) : undefined,
      });
    }
  },
});
