import { code } from '../../messages/wording';
import type { RunOperation } from '../../model/commands';
import { DNF_PROGRAMS, type ManagerName } from '../../shell/package-managers';
import { packageOperationOf } from '../../shell/package-operation';
import { appendCommand } from '../commands/command-edits';
import type { RuleMetadata } from '../metadata';
import { defineRule, type Rule } from '../rule';
import { type Cache, lastOfEachRun, leftInImage, packageCountsByRun } from './leftovers';

interface CleanUp extends Pick<RuleMetadata, 'id' | 'name' | 'examples'>, Omit<Cache, 'isClearedBy'> {
  readonly hadolintSeverity: 'warning' | 'info';
  readonly managers: readonly [ManagerName, ...ManagerName[]];
  /** Other programs that share the cache. */
  readonly cleaners?: readonly ManagerName[];
  /** What to give the manager to make it clean up. */
  readonly verb: string;
  readonly fills: (operation: RunOperation) => boolean;
}

function cleanCacheRule(cleanUp: CleanUp): Rule {
  const { id, name, examples, hadolintSeverity, managers, cleaners = managers, fills } = cleanUp;
  const cache: Cache = {
    ...cleanUp,
    isClearedBy(command) {
      const operation = packageOperationOf(command);
      return operation?.action === 'clean' && cleaners.includes(operation.manager);
    },
  };
  return defineRule({
    id,
    name,
    examples,
    category: 'efficiency',
    severity: 'info',
    hadolintSeverity,
    summary: `Empty ${managers[0]}’s cache in the RUN that fills it.`,
    why: 'The cache stays in the layer, and a later RUN cannot take it out of the image. A cache mount keeps it out too.',
    fixable: 'unsafe',

    check({ model, dockerfile, packageOperations, report }) {
      const filling = packageOperations.by(...managers).filter(fills);
      const packageCounts = packageCountsByRun(filling);
      for (const operation of lastOfEachRun(leftInImage(model, filling, cache))) {
        const { command, manager, verbArgument, run } = operation;
        const cleaning = `${manager} ${cleanUp.verb}`;
        report({
          at: verbArgument,
          subject: manager,
          packageCount: packageCounts.get(run),
          message: `End this RUN with ${code(cleaning)}, or use a cache mount: the cache stays in the image.`,
          fix: appendCommand(run, cleaning, { after: command, in: dockerfile }),
        });
      }
    },
  });
}

const downloads = ({ action }: RunOperation): boolean => action === 'install' || action === 'upgrade';

const RPM_CACHE = {
  hadolintSeverity: 'warning',
  directories: ['/var/cache/yum', '/var/cache/dnf', '/var/cache/libdnf5'],
  cleaners: DNF_PROGRAMS,
  verb: 'clean all',
  fills: downloads,
} as const;

export const yumCleanCache = cleanCacheRule({
  ...RPM_CACHE,
  id: 'hadolint/DL3032',
  name: 'yum-clean-cache',
  managers: ['yum'],
  examples: {
    bad: 'FROM amazonlinux:2\nRUN yum install -y jq',
    good: 'FROM amazonlinux:2\nRUN yum install -y jq && yum clean all',
  },
});

export const dnfCleanCache = cleanCacheRule({
  ...RPM_CACHE,
  id: 'hadolint/DL3040',
  name: 'dnf-clean-cache',
  managers: ['dnf', 'microdnf'],
  examples: {
    bad: 'FROM fedora:40\nRUN dnf install -y jq',
    good: 'FROM fedora:40\nRUN dnf install -y jq && dnf clean all',
  },
});

export const zypperCleanCache = cleanCacheRule({
  id: 'hadolint/DL3036',
  name: 'zypper-clean-cache',
  hadolintSeverity: 'warning',
  managers: ['zypper'],
  directories: ['/var/cache/zypp'],
  verb: 'clean --all',
  fills: downloads,
  examples: {
    bad: 'FROM opensuse/leap:15.6\nRUN zypper install -y jq',
    good: 'FROM opensuse/leap:15.6\nRUN zypper install -y jq && zypper clean --all',
  },
});

/** `--immutable` is a flag of Yarn 2 and later, which runs the program from its cache. */
function fillsYarnCache({ action, command }: RunOperation): boolean {
  const isMoved = command.hasFlag('--cache-folder') || command.setting.variable('YARN_CACHE_FOLDER') !== undefined;
  return action === 'install' && !isMoved && !command.hasFlag('--immutable');
}

export const yarnCleanCache = cleanCacheRule({
  id: 'hadolint/DL3060',
  name: 'yarn-clean-cache',
  hadolintSeverity: 'info',
  managers: ['yarn'],
  directories: ['/usr/local/share/.cache/yarn', '/root/.cache/yarn', '/home/*/.cache/yarn'],
  mountHint: 'yarn',
  verb: 'cache clean',
  fills: fillsYarnCache,
  examples: { bad: 'RUN yarn install', good: 'RUN yarn install && yarn cache clean' },
});
