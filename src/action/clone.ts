import { recordsIn, runGit } from '../node/git';
import type { DiskProject } from '../node/disk-project';
import type { Checkout } from './checkout';
import type { WorkflowEvent } from './event';

// What git can tell about the files of the clone, without GitHub's API.

async function gitRecords(
  project: DiskProject,
  command: string,
  args: readonly string[],
): Promise<Set<string> | undefined> {
  const result = project.isGitRepository ? await runGit(project.root, [command, '-z', ...args]) : undefined;
  return result?.kind === 'output' ? new Set(recordsIn(result.stdout)) : undefined;
}

/** The paths that the change touches, if the clone is deep enough to tell. */
export async function changedPathsInClone(
  project: DiskProject,
  { change }: WorkflowEvent,
  checkout: Checkout,
): Promise<ReadonlySet<string> | undefined> {
  if (change.kind === 'none') return undefined;
  const range = checkout.kind === 'merge' ? `${checkout.parent}..HEAD` : `${change.base}...HEAD`;
  return gitRecords(project, 'diff', ['--name-only', '--no-renames', '--end-of-options', range, '--']);
}

/** Of `paths`, those that an earlier step of the job made or edited. GitHub knows nothing of these changes. */
export async function localChanges(
  project: DiskProject,
  paths: readonly string[],
): Promise<{ readonly added: readonly string[]; readonly modified: readonly string[] }> {
  const tracked = await gitRecords(project, 'ls-files', ['--recurse-submodules']);
  const modified = await gitRecords(project, 'ls-files', ['--modified']);
  return {
    added: tracked?.size ? paths.filter((path) => !tracked.has(path)) : [],
    modified: paths.filter((path) => modified?.has(path)),
  };
}
