import { code } from '../../messages/wording';
import type { RunOperation } from '../../model/commands';
import { DNF_PROGRAMS, type ManagerName } from '../../shell/package-managers';
import { packageOperationOf } from '../../shell/package-operation';
import { appendCommand } from '../commands/command-edits';
import type { RuleMetadata } from '../metadata';
import { defineRule, type Report, type Rule, type RuleContext } from '../rule';
import { type Cache, lastOfEachRun, leftInImage, packageCountsByRun } from './leftovers';
import { yarnVersionAt } from './yarn-version';

interface CleanUp extends Pick<RuleMetadata, 'id' | 'name' | 'examples'>, Omit<Cache, 'isClearedBy'> {
  readonly hadolintSeverity: 'warning' | 'info';
  readonly managers: readonly [ManagerName, ...ManagerName[]];
  /** Other programs that share the cache. */
  readonly cleaners?: readonly ManagerName[];
  /** What to give the manager to make it clean up. */
  readonly verb: string;
  readonly fills: (operation: RunOperation, context: RuleContext) => boolean;
  /** Advice to give instead, if the clean-up could do harm here. */
  readonly cautionFor?: (operation: RunOperation, context: RuleContext) => string | undefined;
}

/** Whether the rest of the RUN may take the manager itself away, as `apk del .build-deps` may take yarn. */
function mayLoseManager({ command, manager, run }: RunOperation): boolean {
  return run.commands.slice(run.commands.indexOf(command) + 1).some((later) => {
    const removal = packageOperationOf(later);
    const isRemoval =
      removal?.action === 'remove' || later.name === 'rm' || (later.name === 'rpm' && later.hasFlag('-e'));
    const isNamed = later.operands.some(({ text }) => text === manager || text.endsWith(`/bin/${manager}`));
    const isOfOtherManager = removal?.action === 'remove' && removal.manager !== manager;
    return (isRemoval && isNamed) || (manager === 'yarn' && isOfOtherManager);
  });
}

function remedyFor(
  context: RuleContext,
  operation: RunOperation,
  { verb, cautionFor }: CleanUp,
): Pick<Report, 'message' | 'fix'> {
  const { command, manager, run } = operation;
  const cleaning = `${manager} ${verb}`;
  const caution = cautionFor?.(operation, context);
  if (caution !== undefined) return { message: caution };
  if (mayLoseManager(operation)) {
    return {
      message: `Run ${code(cleaning)} right after this, while ${manager} is still there: the cache stays in the image.`,
    };
  }
  // A program that is called by its path may not be on the PATH.
  const isOnPath = command.program.text === manager;
  return {
    message: `End this RUN with ${code(cleaning)}, or use a cache mount: the cache stays in the image.`,
    fix: isOnPath ? appendCommand(run, cleaning, { after: command, in: context.dockerfile }) : undefined,
  };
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
    fixTitle: 'Empty the cache at the end of the RUN',

    check(context) {
      const filling = context.packageOperations.by(...managers).filter((each) => fills(each, context));
      const packageCounts = packageCountsByRun(filling);
      for (const operation of lastOfEachRun(leftInImage(context.model, filling, cache))) {
        context.report({
          at: operation.verbArgument,
          subject: operation.manager,
          packageCount: packageCounts.get(operation.run),
          ...remedyFor(context, operation, cleanUp),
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
  managers: ['dnf', 'dnf5', 'microdnf'],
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

function fillsYarnCache({ action, command, run }: RunOperation, context: RuleContext): boolean {
  const isMoved = command.hasFlag('--cache-folder') || command.setting.variable('YARN_CACHE_FOLDER') !== undefined;
  return action === 'install' && !isMoved && yarnVersionAt(context, run.step) !== 'modern';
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
  cautionFor: ({ run }, context) =>
    yarnVersionAt(context, run.step) === 'unknown'
      ? 'If this is Yarn 1, keep its cache out of the image with a cache mount. Later versions may need their cache to run.'
      : undefined,
  examples: { bad: 'RUN yarn install', good: 'RUN yarn install && yarn cache clean' },
});
