import { defineRule } from '../rule';
import { addArgument } from './command-edits';

/** With 292 bytes for each id below it, lastlog takes 29 MB from here on. */
const LARGE_UID = 100_000;

export const useraddLargeUid = defineRule({
  id: 'hadolint/DL3046',
  name: 'useradd-large-uid',
  category: 'efficiency',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Give `useradd` the flag `-l` when the user id is large.',
  why: 'useradd grows `/var/log/lastlog` in proportion to the id. The file is sparse, but a layer stores it in full.',
  examples: { bad: 'RUN useradd -u 1000660000 app', good: 'RUN useradd -l -u 1000660000 app' },
  fixable: 'unsafe',
  fixTitle: 'Add `-l`',

  check({ commands, report }) {
    for (const { command } of commands.named('useradd')) {
      const uid = command.valuesOf('-u', '--uid').find(({ text }) => Number(text) >= LARGE_UID);
      if (uid === undefined || !command.lacksFlag('-l', '--no-log-init')) continue;
      report({
        at: uid,
        subject: command.operands.at(-1)?.shown ?? 'useradd',
        message: 'Add `-l`: with an id this large, useradd writes a huge `/var/log/lastlog` into the layer.',
        fix: addArgument(command, command.program, '-l'),
      });
    }
  },
});
