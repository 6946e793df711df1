import { code } from '../../messages/wording';
import type { Command } from '../../shell/command';
import { APT_PROGRAMS } from '../../shell/package-managers';
import { packageOperationOf } from '../../shell/package-operation';
import { groupBy } from '../../source/group-by';
import { wordSet } from '../../source/word-set';
import { defineRule } from '../rule';
import { APT_LISTS } from './apt-caches';

/** Programs that never read apt's lists. Any other might, as a script or `mk-build-deps` does. */
const IGNORE_LISTS = wordSet(`
  : [ apt-key cat cd chmod chown cp curl echo exit export gpg ln mkdir mv printf rm sed set sudo tee test touch true
  wget
`);

export function mayUseLists(command: Command): boolean {
  const action = packageOperationOf(command)?.action;
  return !IGNORE_LISTS.has(command.name) && action !== 'refresh' && action !== 'clean';
}

export const aptUpdateAlone = defineRule({
  id: 'dockerlint/apt-update-alone',
  name: 'apt-update-alone',
  category: 'reliability',
  severity: 'warning',
  summary: 'Run `apt-get update` in the RUN that installs the packages.',
  why:
    'In a RUN of its own, the update is cached and never runs again. When a later install changes, it works from the old lists, and gets ' +
    'outdated packages or fails on files that the mirror no longer has.',
  examples: {
    bad: 'RUN apt-get update\nRUN apt-get install -y jq',
    good: 'RUN apt-get update && apt-get install -y jq',
  },

  check({ packageOperations, report }) {
    const refreshes = packageOperations.by(...APT_PROGRAMS).filter(({ action }) => action === 'refresh');
    for (const [{ commands }, [{ command, manager, verbArgument }]] of groupBy(refreshes, ({ run }) => run)) {
      if (commands.slice(commands.indexOf(command)).some(mayUseLists)) continue;
      report({
        at: verbArgument,
        subject: APT_LISTS,
        message: `Move ${code(`${manager} update`)} into the RUN that installs: on its own it is cached, and the lists go stale.`,
      });
    }
  },
});
