import { askGit } from '../node/git';
import type { DiskProject } from '../node/disk-project';
import type { NamedCommit, PullRequest, WorkflowEvent } from './event';

// A workflow may check out any commit, so `GITHUB_SHA` need not be what is linted. This module asks git which commit
// the files on disk are, and how it relates to the event. Comments, links and uploads all name that commit.

export type Checkout = NamedCommit &
  (
    | { /** The pull request, merged into `parent`. */ readonly kind: 'merge'; readonly parent: string }
    | { /** The author's own last commit. */ readonly kind: 'head' }
    | { /** The commit of the event, as far as anyone can tell. */ readonly kind: 'event' }
    | { /** Not what the event is about, such as the base of a pull request. */ readonly kind: 'other' }
  );

/** A shallow clone hides the parents from every command but this one. */
async function parentsOfHead(root: string): Promise<string[]> {
  const [header = ''] = (await askGit(root, 'cat-file', 'commit', 'HEAD'))?.split('\n\n') ?? [];
  return header.match(/(?<=^parent )\w+$/gm) ?? [];
}

/** Whether `origin` is known to be another repository, as after `repository:` of actions/checkout. */
async function isForeign(root: string, repository: string): Promise<boolean> {
  const url = (await askGit(root, 'config', '--get', 'remote.origin.url')) ?? '';
  const name = /^(?:https?:|ssh:|git@).*[:/]([^:/]+\/[^/]+?)(?:\.git)?\/?$/.exec(url)?.[1];
  return name !== undefined && name.toLowerCase() !== repository.toLowerCase();
}

/** The ref that was fetched for HEAD, as actions/checkout keeps it. Undefined if there is none, or several. */
async function refInClone(root: string): Promise<string | undefined> {
  const branch = await askGit(root, 'symbolic-ref', '--quiet', 'HEAD');
  if (branch) return branch;
  const args = ['--points-at=HEAD', '--format=%(refname)', 'refs/tags', 'refs/remotes/pull'];
  const refs = (await askGit(root, 'for-each-ref', ...args))?.match(/.+/g) ?? [];
  return refs.length === 1 ? refs[0].replace(/^refs\/remotes\//, 'refs/') : undefined;
}

async function refOfOther(root: string, event: WorkflowEvent, sha: string): Promise<string | undefined> {
  if (sha === event.sha) return event.ref;
  if (await isForeign(root, event.repository)) return undefined;
  const inClone = await refInClone(root);
  if (event.earlierRun?.sha !== sha) return inClone;
  // The payload does not tell a tag from a branch. A fork's commit has a ref here only through its pull request.
  return inClone === undefined || inClone.startsWith('refs/heads/') ? event.earlierRun.ref : inClone;
}

/** `pull_request_target` runs on the default branch. The other events of a pull request run on its merge. */
function runsOnChange({ name }: WorkflowEvent): boolean {
  return name !== 'pull_request_target';
}

async function asPullRequest(
  root: string,
  event: WorkflowEvent,
  { number, base, head, merged }: PullRequest,
  sha: string,
): Promise<Checkout | undefined> {
  const [parent, second] = await parentsOfHead(root);
  const isMerge = parent !== undefined && second === head;
  // A squash or a rebase leaves no parent that is sure to be the base.
  if (sha === merged?.sha) return { kind: 'merge', sha, ref: merged.ref, parent: isMerge ? parent : base };
  if (sha === head) return { kind: 'head', sha, ref: `refs/pull/${number}/head` };
  if (isMerge) return { kind: 'merge', sha, ref: sha === event.sha ? event.ref : `refs/pull/${number}/merge`, parent };
  return sha === event.sha && runsOnChange(event) ? { kind: 'event', sha, ref: event.ref } : undefined;
}

export async function inspectCheckout({ root, isGitRepository }: DiskProject, event: WorkflowEvent): Promise<Checkout> {
  const { change } = event;
  const sha = isGitRepository ? await askGit(root, 'rev-parse', 'HEAD') : undefined;
  if (sha === undefined) {
    const commit = change.kind === 'pull-request' && change.merged?.sha === event.sha ? change.merged : event;
    return { kind: runsOnChange(event) ? 'event' : 'other', sha: commit.sha, ref: commit.ref };
  }
  if (change.kind === 'pull-request') {
    const checkout = await asPullRequest(root, event, change, sha);
    if (checkout) return checkout;
  } else if (sha === event.sha || (change.kind === 'commits' && sha === change.head)) {
    return { kind: 'event', sha, ref: event.ref };
  }
  return { kind: 'other', sha, ref: await refOfOther(root, event, sha) };
}

/** On a pull request whose code is not what was checked out, a clause that says so. */
export function checkoutMismatch(event: WorkflowEvent, { kind, sha }: Checkout): string | undefined {
  if (event.change.kind !== 'pull-request' || kind !== 'other') return undefined;
  return sha === event.sha
    ? `on \`${event.name}\` the checkout is of the base, not of the pull request`
    : `the checkout is of ${sha.slice(0, 7)}, which is neither the last commit of the pull request nor its merge`;
}

/** What a path is appended to for a link to that file as it was linted. */
export function permalinkBase({ serverUrl, repository }: WorkflowEvent, { sha }: Checkout): string | undefined {
  return repository === '' || sha === '' ? undefined : `${serverUrl}/${repository}/blob/${sha}`;
}
