import type { RunOperation } from '../../model/commands';
import { isShipped } from '../../model/lineage';
import type { BuildModel } from '../../model/model';
import type { Run } from '../../model/runs';
import type { Command } from '../../shell/command';
import { packageOperationOf } from '../../shell/package-operation';
import { covers } from '../../shell/paths';
import { groupBy } from '../../source/group-by';
import { UNKNOWN_MARK } from '../../source/value';
import { aimsAt, deletionsIn } from './deletions';

/** Files that a package manager leaves behind. */
export interface Cache {
  /** Where they may be. */
  readonly directories: readonly string[];
  /** Whether a command other than `rm` removes them. */
  readonly isClearedBy: (command: Command) => boolean;
  /** For a cache that is often moved: a mount with this word in its path is taken to hold it. */
  readonly mountHint?: string;
}

/** The cache of a program that empties it with a `clean` verb of its own. */
export function ownCacheOf(program: string, directories: readonly string[]): Cache {
  return {
    directories,
    mountHint: program,
    isClearedBy: (command) => command.name === program && packageOperationOf(command)?.action === 'clean',
  };
}

/** What is written under a mount never reaches the layer. */
export function isMounted({ mounts }: Run, { directories, mountHint }: Omit<Cache, 'isClearedBy'>): boolean {
  return mounts.some(({ target }) => {
    const path = target?.shape ?? '';
    const isHinted = mountHint !== undefined && path.includes(mountHint);
    return isHinted || path.includes(UNKNOWN_MARK) || directories.some((directory) => covers(path, directory));
  });
}

/** The index of the last command that may empty the cache, or -1. */
function lastCleanUpIn(run: Run, { directories, isClearedBy }: Cache): number {
  const deletion = deletionsIn(run).findLast(
    (each) => !each.hasLiteralStar && directories.some((directory) => aimsAt(each, directory)),
  );
  const isCleanUpScript = ({ name }: Command): boolean => /clean|purge/i.test(name);
  return run.commands.findLastIndex((each) => each === deletion?.command || isCleanUpScript(each) || isClearedBy(each));
}

/** Those of `operations` whose files stay in the image: nothing later in the same RUN removes them. */
export function leftInImage(model: BuildModel, operations: readonly RunOperation[], cache: Cache): RunOperation[] {
  return [...groupBy(operations, ({ run }) => run)].flatMap(([run, own]) => {
    if (!isShipped(model, run.step) || isMounted(run, cache)) return [];
    const lastCleanUp = lastCleanUpIn(run, cache);
    const afterwards = new Set(run.commands.slice(lastCleanUp + 1));
    return own.filter(({ command }) => afterwards.has(command));
  });
}

/** One clean-up serves a whole RUN, so it is asked for once. */
export function lastOfEachRun(operations: readonly RunOperation[]): RunOperation[] {
  return [...new Map(operations.map((operation) => [operation.run, operation])).values()];
}

export function packageCountsByRun(operations: readonly RunOperation[]): Map<Run, number> {
  const counts = new Map<Run, number>();
  for (const { run, packages } of operations) counts.set(run, (counts.get(run) ?? 0) + packages.length);
  return counts;
}
