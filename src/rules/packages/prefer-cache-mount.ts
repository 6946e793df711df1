import { frontendHas } from '../../dockerfile/frontend';
import type { Dockerfile } from '../../dockerfile/nodes';
import { code, listed } from '../../messages/wording';
import type { Run } from '../../model/runs';
import type { Command } from '../../shell/command';
import { linkOf } from '../../shell/links';
import { APT_PROGRAMS } from '../../shell/package-managers';
import { packageOperationOf } from '../../shell/package-operation';
import { covers } from '../../shell/paths';
import { groupBy } from '../../source/group-by';
import { removeArgument, removeCommand } from '../commands/command-edits';
import { allOrNone, type Edit, insertAfter, insertBefore, type Located } from '../edits';
import { defineRule, type RuleContext } from '../rule';
import { isRunByRoot } from '../users/root';
import { DOCKER_CLEAN, stepsKeepingArchives } from './apt-caches';
import { laterListUsers } from './apt-list-users';
import { isMounted } from './leftovers';
import { cacheUsedBy, type ToolCache } from './tool-caches';

/** A flag or a clean-up that would leave a mounted cache empty, and how to take it out. */
interface Waste {
  readonly at: Located;
  readonly shown: string;
  readonly edit: Edit | undefined;
}

function deletionsBy(rm: Command, run: Run, { directories }: ToolCache, dockerfile: Dockerfile): Waste[] {
  const paths = rm.operands.filter(({ text }) => directories.some((directory) => covers(text, directory)));
  const isOnlyCache = paths.every(({ text }) => directories.some((directory) => text.startsWith(directory)));
  if (paths.length === 0) return [];
  if (!isOnlyCache) return [{ at: rm, shown: 'rm', edit: undefined }];
  if (paths.length === rm.operands.length) return [{ at: rm, shown: 'rm', edit: removeCommand(run, rm, dockerfile) }];
  return paths.map((path) => ({ at: path, shown: path.shown, edit: removeArgument(rm, path, dockerfile) }));
}

function wasteIn(run: Run, cache: ToolCache, dockerfile: Dockerfile): Waste[] {
  return run.commands.flatMap((command): Waste[] => {
    if (command.name === 'rm') return deletionsBy(command, run, cache, dockerfile);
    if (!cache.programs.includes(command.name)) return [];
    const operation = packageOperationOf(command);
    if (operation?.action === 'clean') {
      return [
        { at: command, shown: `${command.name} ${operation.verb}`, edit: removeCommand(run, command, dockerfile) },
      ];
    }
    return command.flags
      .filter(({ name }) => cache.offFlags?.includes(name))
      .map(({ name, argument }) => ({
        at: argument,
        shown: name,
        edit: removeArgument(command, argument, dockerfile),
      }));
  });
}

function addMounts({ step }: Run, { directories, isLocked }: ToolCache, { escape }: Dockerfile): Edit {
  const flags = directories.map((path) => ` --mount=type=cache,target=${path}${isLocked ? ',sharing=locked' : ''}`);
  return insertAfter(step.instruction.keyword, flags.map((flag) => `${flag} ${escape}\n   `).join(''));
}

/** apt keeps no package until `docker-clean` is gone. */
function keepArchives({ script }: Run, install: Command): Edit | undefined {
  const link = script && linkOf(script, install);
  return link && link.operator !== '||' ? insertBefore(link, `rm -f ${DOCKER_CLEAN} && `) : undefined;
}

/**
 * A mount hides apt's lists from the RUNs that lack it, and without `docker-clean` those keep their downloads. So the
 * fix is made only if every RUN that installs can have it.
 */
function mayMountApt({ model, packageOperations, installs }: RuleContext): boolean {
  const users = laterListUsers(model);
  const sharesLists = packageOperations.by(...APT_PROGRAMS).some(({ run }) => users.has(run.step));
  return !sharesLists && installs.by(...APT_PROGRAMS).every(({ run, command }) => keepArchives(run, command));
}

export const preferCacheMount = defineRule({
  id: 'dockerlint/prefer-cache-mount',
  name: 'prefer-cache-mount',
  category: 'efficiency',
  severity: 'off',
  summary: 'Keep a package manager’s downloads in a cache mount.',
  why: 'When the layer is built again, only what is new is downloaded, and the cache never gets into the image.',
  examples: { bad: 'RUN npm ci', good: 'RUN --mount=type=cache,target=/root/.npm npm ci' },
  fixable: 'unsafe',
  fixTitle: 'Add a cache mount',

  check(context) {
    const { model, dockerfile, runs, report } = context;
    if (!frontendHas(dockerfile, 'mounts')) return;
    const isAptFixable = mayMountApt(context);
    const keeping = stepsKeepingArchives(model);
    for (const run of runs) {
      for (const [cache, [command]] of groupBy(run.commands, cacheUsedBy)) {
        if (cache === undefined) continue;
        const { tool, directories, needsSetUp } = cache;
        const waste = wasteIn(run, cache, dockerfile);
        const removals = waste.map(({ edit }) => edit);
        if (isMounted(run, { directories, mountHint: tool })) {
          const isCached = run.mounts.some(({ type, target }) => type === 'cache' && target?.shape.includes(tool));
          if (!isCached || waste[0] === undefined) continue;
          const message = `Drop ${code(waste[0].shown)}: it leaves the cache mount empty.`;
          report({
            at: waste[0].at,
            subject: command.name,
            message,
            fix: allOrNone(removals),
            fixTitle: 'Keep the cache',
          });
          continue;
        }
        const isApt = tool === 'apt';
        const setUp = isApt && !keeping.has(run.step) ? [keepArchives(run, command)] : [];
        const isFixable = !needsSetUp && isRunByRoot(run.step, context.image) && (!isApt || isAptFixable);
        const place = isRunByRoot(run.step, context.image) ? listed(directories.map(code)) : 'its cache folder';
        const alsoOthers = isApt && !isAptFixable ? ' Every RUN that uses apt’s lists needs the same mounts.' : '';
        report({
          at: command.program,
          subject: command.name,
          message: `Mount a cache on ${place}, so that ${code(command.name)} downloads only what is new.${alsoOthers}`,
          fix: isFixable ? allOrNone([addMounts(run, cache, dockerfile), ...setUp, ...removals]) : undefined,
        });
      }
    }
  },
});
