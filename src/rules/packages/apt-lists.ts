import { code } from '../../messages/wording';
import type { Command } from '../../shell/command';
import { APT_PROGRAMS } from '../../shell/package-managers';
import { packageOperationOf } from '../../shell/package-operation';
import { appendCommand } from '../commands/command-edits';
import { defineRule } from '../rule';
import { APT_LISTS, needsEarlierLists, stepsKeepingArchives } from './apt-caches';
import { type Cache, lastOfEachRun, leftInImage, packageCountsByRun } from './leftovers';

function cleaningVerb(command: Command): string | undefined {
  const operation = command.name.startsWith('apt') ? packageOperationOf(command) : undefined;
  return operation?.action === 'clean' ? operation.verb : undefined;
}

const LISTS: Cache = {
  directories: ['/var/lib/apt/lists'],
  isClearedBy: (command) => cleaningVerb(command)?.startsWith('dist') === true,
};

const ARCHIVES: Cache = {
  directories: ['/var/cache/apt/archives'],
  isClearedBy: (command) => cleaningVerb(command) !== undefined,
};

export const aptCleanLists = defineRule({
  id: 'hadolint/DL3009',
  name: 'apt-clean-lists',
  category: 'efficiency',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Delete apt’s package lists in the RUN that fetches them.',
  why:
    'The lists take tens of megabytes, and a later RUN cannot take them out of the image. The downloaded packages ' +
    'stay too once `docker-clean` is removed. Cache mounts keep both out.',
  examples: {
    bad: 'RUN apt-get update && apt-get install -y jq',
    good: 'RUN apt-get update && apt-get install -y jq && rm -rf /var/lib/apt/lists/*',
  },
  twins: ['dockerlint/apt-update-alone'],
  fixable: 'unsafe',

  check({ model, dockerfile, packageOperations, report }) {
    const operations = packageOperations.by(...APT_PROGRAMS);
    const refreshes = operations.filter(({ action }) => action === 'refresh');
    const installs = operations.filter(({ action }) => action === 'install' || action === 'upgrade');
    const packageCounts = packageCountsByRun(installs);
    // A RUN that installs nothing leaves the lists for a later one, perhaps for a script.
    const fixable = new Set(needsEarlierLists(packageOperations) ? [] : installs.map(({ run }) => run));

    for (const { command, verbArgument, run } of lastOfEachRun(leftInImage(model, refreshes, LISTS))) {
      const cleaning = 'rm -rf /var/lib/apt/lists/*';
      report({
        at: verbArgument,
        subject: APT_LISTS,
        packageCount: packageCounts.get(run),
        message: `End this RUN with ${code(cleaning)}, or use a cache mount: the lists stay in the image.`,
        fix: fixable.has(run) ? appendCommand(run, cleaning, { after: command, in: dockerfile }) : undefined,
      });
    }

    const keeping = stepsKeepingArchives(model);
    const kept = installs.filter(({ run }) => keeping.has(run.step));
    for (const { verbArgument, run } of lastOfEachRun(leftInImage(model, kept, ARCHIVES))) {
      report({
        at: verbArgument,
        subject: 'apt archives',
        packageCount: packageCounts.get(run),
        message:
          'Mount a cache on `/var/cache/apt`: without `docker-clean`, the downloaded packages stay in the image.',
      });
    }
  },
});
