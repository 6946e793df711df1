import { code } from '../../messages/wording';
import type { RunOperation } from '../../model/commands';
import type { Command } from '../../shell/command';
import { APT_PROGRAMS } from '../../shell/package-managers';
import { packageOperationOf } from '../../shell/package-operation';
import { appendRemoval } from '../commands/command-edits';
import { replace } from '../edits';
import { defineRule, type Report, type RuleContext } from '../rule';
import { APT_LISTS, stepsKeepingArchives } from './apt-caches';
import { laterListUsers } from './apt-list-users';
import { mayUseLists } from './apt-update-alone';
import { aimsAt, deletionsIn } from './deletions';
import { type Cache, lastOfEachRun, leftInImage, packageCountsByRun } from './leftovers';

function cleaningVerb(command: Command): string | undefined {
  const operation = command.name.startsWith('apt') ? packageOperationOf(command) : undefined;
  return operation?.action === 'clean' ? operation.verb : undefined;
}

const LISTS_FOLDER = '/var/lib/apt/lists';
const CLEANING = code(`rm -rf ${LISTS_FOLDER}/*`);

const LISTS: Cache = {
  directories: [LISTS_FOLDER],
  isClearedBy: (command) => cleaningVerb(command)?.startsWith('dist') === true,
};

const ARCHIVES: Cache = {
  directories: ['/var/cache/apt/archives'],
  isClearedBy: (command) => cleaningVerb(command) !== undefined,
};

function remedyFor(
  { model, dockerfile }: RuleContext,
  { command, run }: RunOperation,
): Pick<Report, 'message' | 'fix' | 'fixTitle' | 'related'> {
  const { file } = dockerfile;
  const user = laterListUsers(model).get(run.step);
  if (user) {
    const place = `${code(user.program.shown)} on line ${file.lineAt(user.span.start)}`;
    return {
      message: `The lists stay in the image, and ${place} may need them. Run \`apt-get update\` there, then end both RUNs with ${CLEANING}.`,
      related: [{ at: user.program, label: 'This may need the lists' }],
    };
  }
  const quoted = deletionsIn(run).findLast((each) => each.hasLiteralStar && aimsAt(each, LISTS_FOLDER));
  if (quoted && run.script && quoted.command.span.start > command.span.start) {
    const { argument } = quoted;
    const isPlain = argument.isEditable && /^["'][\w/*]+["']$/.test(file.slice(argument.span));
    return {
      message: `Take the \`*\` of ${code(argument.shown)} out of its quotes: it matches no file, so the lists stay in the image.`,
      fixTitle: 'Remove the quotes',
      fix: isPlain ? replace(argument, argument.text) : undefined,
    };
  }
  // A RUN that installs nothing leaves the lists for a later one, perhaps in an image that is built on this one.
  if (run.commands.slice(run.commands.indexOf(command)).every((each) => !mayUseLists(each))) {
    return {
      message: `Move this into the RUN that installs, and end that with ${CLEANING}: the lists stay in the image.`,
    };
  }
  return {
    message: `End this RUN with ${CLEANING}, or use a cache mount: the lists stay in the image.`,
    fix: appendRemoval(run, `${LISTS_FOLDER}/*`, { after: command, in: dockerfile }),
  };
}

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
  fixTitle: 'Delete apt’s lists at the end of the RUN',

  check(context) {
    const { model, packageOperations, report } = context;
    const operations = packageOperations.by(...APT_PROGRAMS);
    const refreshes = operations.filter(({ action }) => action === 'refresh');
    const installs = operations.filter(({ action }) => action === 'install' || action === 'upgrade');
    const packageCounts = packageCountsByRun(installs);

    for (const refresh of lastOfEachRun(leftInImage(model, refreshes, LISTS))) {
      const packageCount = packageCounts.get(refresh.run);
      report({ at: refresh.verbArgument, subject: APT_LISTS, packageCount, ...remedyFor(context, refresh) });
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
