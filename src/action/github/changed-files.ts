import type { Checkout } from '../checkout';
import type { Commits, PullRequest, WorkflowEvent } from '../event';
import { type Client, PAGE_SIZE } from './client';
import { FeatureError, unlessNotFound } from './failures';

// GitHub cuts its lists at these lengths, and does not say that it did.
const MAX_PULL_REQUEST_FILES = 3000;
const MAX_COMPARED_FILES = 300;

export interface ChangedFile {
  readonly filename: string;
  readonly status: 'added' | 'removed' | 'modified' | 'renamed' | 'copied' | 'changed' | 'unchanged';
  readonly previous_filename?: string;
  /** The blob id of the new content. */
  readonly sha?: string | null;
  /** Absent for a large or binary file, which has changed all the same. */
  readonly patch?: string;
}

export interface Difference {
  /** The commit that has the old version of each file. */
  readonly base: string;
  readonly files: readonly ChangedFile[];
}

/** From the merge base of both to `head`. Undefined if GitHub lacks one of them, or they share no history. */
function compare(client: Client, base: string, head: string): Promise<Difference | undefined> {
  return client.call('contents: read', async ({ rest }) => {
    // The page size is of commits. The files all come on the first page.
    const request = { ...client.repository, basehead: `${base}...${head}`, per_page: 1 };
    const reply = await unlessNotFound(rest.repos.compareCommitsWithBasehead(request));
    return reply && { base: reply.data.merge_base_commit.sha, files: reply.data.files ?? [] };
  });
}

function noComparison(base: string, head: string): never {
  throw new FeatureError(`GitHub answered 404 (Not Found) when asked to compare ${base} with ${head}`);
}

function blobsOf(client: Client, commit: string): Promise<Map<string, string>> {
  return client.call('contents: read', async ({ rest }) => {
    const { data } = await rest.git.getTree({ ...client.repository, tree_sha: commit, recursive: 'true' });
    if (data.truncated) throw new FeatureError('the change has more files than GitHub lists');
    return new Map(data.tree.filter(({ type }) => type === 'blob').map(({ path, sha }) => [path, sha]));
  });
}

/** Adds what a list that was cut may lack, from the trees of both commits. */
async function completed(client: Client, { base, files }: Difference, head: string): Promise<Difference> {
  const before = await blobsOf(client, base);
  const after = await blobsOf(client, head);
  const listed = new Set(files.flatMap(({ filename, previous_filename }) => [filename, previous_filename]));
  const others = [...new Set([...before.keys(), ...after.keys()])]
    .filter((path) => !listed.has(path) && before.get(path) !== after.get(path))
    .map((filename): ChangedFile => {
      if (!before.has(filename)) return { filename, status: 'added' };
      return { filename, status: after.has(filename) ? 'modified' : 'removed' };
    });
  return { base, files: [...files, ...others] };
}

async function compareInFull(client: Client, base: string, head: string): Promise<Difference | undefined> {
  const difference = await compare(client, base, head);
  return difference && difference.files.length >= MAX_COMPARED_FILES ? completed(client, difference, head) : difference;
}

/** The diff that reviewers see: from the merge base to the author's last commit. */
export function filesOfPullRequest(client: Client, { number }: PullRequest): Promise<ChangedFile[]> {
  const request = { ...client.repository, pull_number: number, per_page: PAGE_SIZE };
  return client.call('pull-requests: read', ({ paginate, rest }) => paginate(rest.pulls.listFiles, request));
}

/** The commit that the pull request was merged into, if the checkout is its merge. */
async function mergeParentOf(client: Client, { head }: PullRequest, checkout: Checkout): Promise<string | undefined> {
  if (checkout.kind !== 'event') return checkout.kind === 'merge' ? checkout.parent : undefined;
  // A checkout that was made without git cannot tell.
  const reply = await client.call('contents: read', ({ rest }) =>
    unlessNotFound(rest.git.getCommit({ ...client.repository, commit_sha: checkout.sha })),
  );
  const [parent, second] = reply?.data.parents ?? [];
  return second?.sha === head ? parent?.sha : undefined;
}

/** The base branch moves on. What others did there is in a merge, is not in the author's commit, and is never new. */
async function ofPullRequest(client: Client, pullRequest: PullRequest, checkout: Checkout): Promise<Difference> {
  let { base } = pullRequest;
  const parent = await mergeParentOf(client, pullRequest, checkout);
  if (parent !== undefined) {
    // The pull request's own list does not fit a merge: the base may have renamed or deleted a file, or have it too.
    const ofMerge = await compareInFull(client, parent, checkout.sha);
    if (ofMerge) return ofMerge;
    // The job made this merge itself, so that list is all that GitHub has.
    base = parent;
  } else if (checkout.kind === 'head') {
    base = ((await compare(client, base, pullRequest.head)) ?? noComparison(base, pullRequest.head)).base;
  }
  const files = await filesOfPullRequest(client, pullRequest);
  return files.length < MAX_PULL_REQUEST_FILES ? { base, files } : completed(client, { base, files }, checkout.sha);
}

/** A rebase or a merge brings in commits of the default branch. Their findings are not the work of this push. */
async function ofCommits(client: Client, { base, defaultBranch }: Commits, head: string): Promise<Difference> {
  const pushed = await compareInFull(client, base, head);
  const ofBranch = defaultBranch === undefined ? undefined : await compareInFull(client, defaultBranch, head);
  // GitHub may have dropped the commit that a force-push replaced.
  if (pushed === undefined || ofBranch === undefined) return pushed ?? ofBranch ?? noComparison(base, head);

  const isAncestor = async (older: string, newer: string): Promise<boolean> =>
    older === newer || (await compare(client, older, newer))?.base === older;
  // The default branch has all of this push if it was merged before the job ran.
  if (ofBranch.base === head || (await isAncestor(ofBranch.base, pushed.base))) return pushed;
  const touched = new Set(pushed.files.map(({ filename }) => filename));
  return { base: ofBranch.base, files: ofBranch.files.filter(({ filename }) => touched.has(filename)) };
}

/** What the event changes, up to the files on disk. */
export async function differenceOf(client: Client, { change }: WorkflowEvent, checkout: Checkout): Promise<Difference> {
  if (change.kind === 'none') throw new FeatureError(change.cause);
  if (change.kind === 'pull-request') return ofPullRequest(client, change, checkout);
  return ofCommits(client, change, checkout.kind === 'other' ? checkout.sha : change.head);
}
