/**
 * Commands name files by their paths on the machine that runs them. This module gives the project a made-up place on
 * that machine, so that `$PWD/..` and `$GITHUB_WORKSPACE/app` can be worked out, and turns such paths back into
 * workspace paths.
 */
import { UNKNOWN, UNKNOWN_MARK, type Value, valueOf } from '../../source/value';
import { isWithin, leavesProject, pathFrom, resolveFrom } from '../../workspace/paths';

/** The made-up folder. Its name is a noncharacter, so no real text holds it. */
export const MACHINE_ROOT = '/\ufdd1';

/** Where the project's files are on the machine. */
export interface Checkout {
  /** An absolute path on the machine. */
  readonly mount: string;
  /** The workspace path of the folder that is there. */
  readonly folder: string;
  /** Folders on the machine that hold another repository. */
  readonly foreign: readonly string[];
}

export const WHOLE_PROJECT: Checkout = { mount: MACHINE_ROOT, folder: '.', foreign: [] };

export function onMachine(workspacePath: string): Value {
  return valueOf(resolveFrom(MACHINE_ROOT, workspacePath));
}

/** `path` as an absolute path. It is unknown if it holds a wildcard or starts in the home folder. */
export function absolutePath(folder: Value, { exact }: Value): Value {
  if (exact === undefined || /^~|[*?]/.test(exact)) return UNKNOWN;
  if (exact.startsWith('/')) return valueOf(resolveFrom('/', exact));
  return folder.exact === undefined ? UNKNOWN : valueOf(resolveFrom(folder.exact, exact));
}

/** Undefined if the path is unknown, or no part of the project. */
export function inProject({ mount, folder, foreign }: Checkout, { exact }: Value): string | undefined {
  if (exact === undefined || !isWithin(mount, exact)) return undefined;
  if (foreign.some((other) => isWithin(mount, other) && isWithin(other, exact))) return undefined;
  const path = resolveFrom(folder, exact === mount ? '.' : pathFrom(mount, exact));
  return leavesProject(path) ? undefined : path;
}

/** For a value that is not used as a path: where the project really is on the machine is unknown. */
export function withoutMachineRoot(value: Value): Value {
  return value.shape.includes(MACHINE_ROOT) ? valueOf(value.shape.replaceAll(MACHINE_ROOT, UNKNOWN_MARK)) : value;
}
