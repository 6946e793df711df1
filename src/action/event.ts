import { readFileSync } from 'node:fs';
import * as v from 'valibot';

/** What the event that started the workflow does to the repository. `base` and `head` are commits or branches. */
export type Change =
  PullRequest | Commits | { readonly kind: 'none'; /** A clause that says why. */ readonly cause: string };

export interface PullRequest {
  readonly kind: 'pull-request';
  readonly number: number;
  readonly base: string;
  readonly head: string;
  /** Set once it is merged: the commit that this made, and the branch that has it. */
  readonly merged: NamedCommit | undefined;
}

export interface Commits {
  readonly kind: 'commits';
  readonly base: string;
  readonly head: string;
  /** Set for a push to another branch, which may bring in commits of the default branch. */
  readonly defaultBranch?: string;
}

export interface NamedCommit {
  readonly sha: string;
  /** Such as `refs/heads/main`. Undefined if no ref of this repository is known to have it. */
  readonly ref: string | undefined;
}

export interface WorkflowEvent {
  readonly name: string;
  /** `owner/name`. */
  readonly repository: string;
  readonly serverUrl: string;
  readonly sha: string;
  readonly ref: string;
  readonly change: Change;
  /** On `workflow_run`, the commit of the run that started this one. */
  readonly earlierRun: NamedCommit | undefined;
}

const COMMIT = v.object({ sha: v.string() });
const PULL_REQUEST = v.object({ pull_request: v.object({ number: v.number(), base: COMMIT, head: COMMIT }) });
const MERGED = v.object({
  pull_request: v.object({
    merged: v.literal(true),
    merge_commit_sha: v.nullish(v.string()),
    base: v.object({ ref: v.string() }),
  }),
});
const MERGE_GROUP = v.object({ merge_group: v.object({ base_sha: v.string(), head_sha: v.string() }) });
const PUSH = v.object({ before: v.string(), after: v.string() });
const REPOSITORY = v.object({ repository: v.object({ default_branch: v.string() }) });
const WORKFLOW_RUN = v.object({
  workflow_run: v.object({
    head_sha: v.string(),
    head_branch: v.nullish(v.string()),
    head_repository: v.nullish(v.object({ full_name: v.string() })),
    event: v.optional(v.string()),
    pull_requests: v.nullish(v.array(v.object({ number: v.number() }))),
  }),
});

function readPayload(path: string | undefined): unknown {
  try {
    return JSON.parse(readFileSync(path ?? '', 'utf8'));
  } catch {
    // Linting needs no event, and each feature that does says so.
    return undefined;
  }
}

function mergeOf(payload: unknown, sha: string): NamedCommit | undefined {
  if (!v.is(MERGED, payload)) return undefined;
  const { merge_commit_sha: merge, base } = payload.pull_request;
  return { sha: merge ?? sha, ref: `refs/heads/${base.ref}` };
}

function changeOf(name: string, sha: string, ref: string, payload: unknown): Change {
  if (v.is(PULL_REQUEST, payload)) {
    const { number, base, head } = payload.pull_request;
    return { kind: 'pull-request', number, base: base.sha, head: head.sha, merged: mergeOf(payload, sha) };
  }
  if (v.is(MERGE_GROUP, payload)) {
    return { kind: 'commits', base: payload.merge_group.base_sha, head: payload.merge_group.head_sha };
  }
  if (payload === undefined) return { kind: 'none', cause: 'the file of the event cannot be read' };
  if (!v.is(PUSH, payload)) return { kind: 'none', cause: `a \`${name}\` event has no base to compare with` };

  const trunk = v.is(REPOSITORY, payload) ? payload.repository.default_branch : undefined;
  const defaultBranch = ref === `refs/heads/${trunk ?? ''}` ? undefined : trunk;
  // For an annotated tag, `before` and `after` name tag objects, which are no commits.
  const isTag = ref.startsWith('refs/tags/');
  const head = isTag ? sha : payload.after;
  if (!isTag && !/^0+$/.test(payload.before)) return { kind: 'commits', base: payload.before, head, defaultBranch };
  // A tag or a new branch adds what the default branch lacks.
  if (defaultBranch !== undefined) return { kind: 'commits', base: defaultBranch, head };
  return { kind: 'none', cause: 'this is the first push of the branch' };
}

function earlierRunOf(payload: unknown, repository: string): NamedCommit | undefined {
  if (!v.is(WORKFLOW_RUN, payload)) return undefined;
  const { head_sha: sha, head_branch: branch, head_repository: source, event, pull_requests } = payload.workflow_run;
  // A fork's branch may have the name of one of ours, and its `pull_requests` are those made to the fork.
  if (source && source.full_name !== repository) return { sha, ref: undefined };
  const pullRequest = event?.startsWith('pull_request') ? pull_requests?.[0] : undefined;
  if (pullRequest) return { sha, ref: `refs/pull/${pullRequest.number}/head` };
  return { sha, ref: branch ? `refs/heads/${branch}` : undefined };
}

export function readEvent(env: NodeJS.ProcessEnv): WorkflowEvent {
  const { GITHUB_EVENT_NAME: name = '', GITHUB_REPOSITORY: repository = '' } = env;
  const { GITHUB_SHA: sha = '', GITHUB_REF: ref = '' } = env;
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  return {
    name,
    repository,
    serverUrl: env.GITHUB_SERVER_URL ?? 'https://github.com',
    sha,
    ref,
    change: changeOf(name, sha, ref, payload),
    earlierRun: earlierRunOf(payload, repository),
  };
}
