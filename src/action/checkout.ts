import type { DiskProject } from '../node/disk-project';
import { askGit, recordsIn, runGit } from '../node/git';
import type { WorkflowEvent } from './event';

/** Which commit the files on disk are, in GitHub's terms. */
export type Checkout = { readonly sha: string; readonly ref: string } & (
  | { /** The pull request, merged into `parent`. */ readonly kind: 'merge'; readonly parent: string }
  | { /** The author's own last commit. */ readonly kind: 'head' }
  | { /** The commit of the event, as far as anyone can tell. */ readonly kind: 'event' }
);

async function gitPaths(
  project: DiskProject,
  command: string,
  args: readonly string[],
): Promise<Set<string> | undefined> {
  const result = project.isGitRepository ? await runGit(project.root, [command, '-z', ...args]) : undefined;
  return result?.kind === 'output' ? new Set(recordsIn(result.stdout)) : undefined;
}

export async function inspectCheckout(project: DiskProject, { change, sha, ref }: WorkflowEvent): Promise<Checkout> {
  if (change.kind !== 'pull-request' || !project.isGitRepository) return { kind: 'event', sha, ref };
  const head = await askGit(project.root, 'rev-parse', 'HEAD');
  if (head === change.head) return { kind: 'head', sha: head, ref: `refs/pull/${change.number}/head` };

  // A shallow clone hides the parents from every command but this one.
  const [header = ''] = (await askGit(project.root, 'cat-file', 'commit', 'HEAD'))?.split('\n\n') ?? [];
  const [parent, merged] = [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]);
  if (head === undefined || parent === undefined || merged !== change.head) return { kind: 'event', sha, ref };
  return { kind: 'merge', sha: head, ref: `refs/pull/${change.number}/merge`, parent };
}

/** The paths that the change touches, if the clone is deep enough to tell. */
export async function changedPathsInClone(
  project: DiskProject,
  { change }: WorkflowEvent,
  checkout: Checkout,
): Promise<ReadonlySet<string> | undefined> {
  if (change.kind === 'none') return undefined;
  const range = checkout.kind === 'merge' ? `${checkout.parent}..HEAD` : `${change.base}...HEAD`;
  return gitPaths(project, 'diff', ['--name-only', '--no-renames', '--end-of-options', range, '--']);
}

/** Of `paths`, those that an earlier step of the job made or edited. GitHub knows nothing of these changes. */
export async function localChanges(
  project: DiskProject,
  paths: readonly string[],
): Promise<{ readonly added: readonly string[]; readonly modified: readonly string[] }> {
  const tracked = await gitPaths(project, 'ls-files', ['--recurse-submodules']);
  const modified = await gitPaths(project, 'ls-files', ['--modified']);
  return {
    added: tracked?.size ? paths.filter((path) => !tracked.has(path)) : [],
    modified: paths.filter((path) => modified?.has(path)),
  };
}

/** What a path is appended to for a link to that file as it was linted. */
export function permalinkBase({ serverUrl, repository }: WorkflowEvent, { sha }: Checkout): string | undefined {
  return repository === '' || sha === '' ? undefined : `${serverUrl}/${repository}/blob/${sha}`;
}
