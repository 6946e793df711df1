import { execFileSync } from 'node:child_process';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { git } from '../support/scratch';

// GitHub's REST API as its documentation describes it, for one repository and its pull request 7.

export const TOKEN = 'test-token';
export const BOT = { login: 'github-actions[bot]', type: 'Bot' };

export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

interface ReviewComment {
  path: string;
  body: string;
  line: number;
  start_line?: number;
}

export const FORBIDDEN: Reply = { status: 403, body: { message: 'Resource not accessible by integration' } };
const NOT_FOUND: Reply = { status: 404, body: { message: 'Not Found' } };
const STATUSES: Record<string, string> = { A: 'added', D: 'removed', M: 'modified', R: 'renamed' };

function page(url: URL, items: unknown[]): Reply {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
  const number = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', String(number + 1));
  const headers = number * size < items.length ? { link: `<${next}>; rel="next"` } : undefined;
  return { status: 200, body: items.slice((number - 1) * size, number * size), headers };
}

function changedFiles(origin: string, range: string) {
  const patches = git(origin, 'diff', '-M', range).split(/^diff --git /m);
  const entries = git(origin, 'diff', '-M', '--raw', '--no-abbrev', '-z', range).split(/(?:^|\0):/);
  return entries.slice(1).map((entry, index) => {
    const [head, ...paths] = entry.split('\0').filter(Boolean);
    const [, , , sha, status] = head.split(' ');
    const patch = /^@@[^]*/m.exec(patches[index + 1])?.[0].replace(/\n$/, '');
    const previous_filename = paths.length > 1 ? paths[0] : undefined;
    return { filename: paths.at(-1), previous_filename, status: STATUSES[status[0]], sha, patch };
  });
}

function isInDiff(patch: string, { line, start_line }: ReviewComment) {
  return (
    start_line !== line &&
    [...patch.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm)].some(
      ([, start, length = 1]) => Number(start) <= (start_line ?? line) && line < Number(start) + Number(length),
    )
  );
}

/** The pull request is of the branch `topic` in the git repository `origin`. */
export async function startGithub(origin: string) {
  const github = {
    apiUrl: '',
    /** Such as `GET /pulls/7/files`. */
    requests: [] as string[],
    comments: [] as { id: number; body: string; user: typeof BOT }[],
    reviews: [] as { commit_id: string; event: string; body: string; comments: ReviewComment[] }[],
    uploads: [] as { commit_sha: string; ref: string; sarif: string }[],
    /** The owner of the token, if it is a personal one. */
    user: undefined as typeof BOT | undefined,
    /** Answers in place of the API. `proceed` gives the usual reply. */
    intercept: (_request: string, proceed: () => Reply): Reply => proceed(),
  };
  const blob = (name: string) =>
    execFileSync('git', ['cat-file', 'blob', name], { cwd: origin, stdio: 'pipe', maxBuffer: 1e7 });
  const pullFiles = () => changedFiles(origin, 'main...topic').slice(0, 3000);

  function route(request: string, url: URL, body: never): Reply {
    const after = (prefix: string) => (request.startsWith(prefix) ? request.slice(prefix.length) : undefined);
    const ok = (value: unknown, status = 200) => ({ status, body: value });
    let rest;
    if (request === 'GET /user') return github.user ? ok(github.user) : FORBIDDEN;
    if (request === 'GET /pulls/7/files') return page(url, pullFiles());
    if ((rest = after('GET /compare/'))) {
      // Git would take the id of an annotated tag for its commit. GitHub does not.
      if (rest.split('...').some((name) => git(origin, 'cat-file', '-t', name) !== 'commit')) return NOT_FOUND;
      const sha = git(origin, 'merge-base', ...rest.split('...'));
      return ok({ merge_base_commit: { sha }, files: changedFiles(origin, rest).slice(0, 300) });
    }
    if ((rest = after('GET /contents/'))) {
      const name = `${url.searchParams.get('ref')}:${rest}`;
      const bytes = blob(name);
      const content =
        bytes.length > 1e6
          ? { encoding: 'none', content: '' }
          : { encoding: 'base64', content: bytes.toString('base64') };
      return ok({ type: 'file', size: bytes.length, sha: git(origin, 'rev-parse', name), ...content });
    }
    if ((rest = after('GET /git/blobs/'))) return ok({ encoding: 'base64', content: blob(rest).toString('base64') });
    if ((rest = after('GET /git/commits/'))) {
      const parents = git(origin, 'rev-parse', `${rest}^@`).split('\n');
      return ok({ parents: parents.map((sha) => ({ sha })) });
    }
    if ((rest = after('GET /git/trees/'))) {
      const rows = git(origin, 'ls-tree', '-rt', rest).split('\n');
      const tree = rows.map((row) => row.split(/\s/)).map(([, type, sha, path]) => ({ type, sha, path }));
      return ok({ tree, truncated: false });
    }
    if (request === 'GET /issues/7/comments') return page(url, github.comments);
    if (request === 'POST /issues/7/comments') {
      const comment = { ...(body as { body: string }), id: github.comments.length + 1, user: github.user ?? BOT };
      if (comment.body.length > 65_536) return ok({ message: 'Validation Failed' }, 422);
      github.comments.push(comment);
      return ok(comment, 201);
    }
    if ((rest = after('PATCH /issues/comments/'))) return ok(Object.assign(github.comments[Number(rest) - 1], body));
    if (request === 'GET /pulls/7/comments')
      return page(
        url,
        github.reviews.flatMap(({ comments }) => comments),
      );
    if (request === 'POST /pulls/7/reviews') {
      const review: (typeof github.reviews)[0] = body;
      const patches = new Map(pullFiles().map(({ filename, patch }) => [filename, patch]));
      if (!review.comments.every((comment) => isInDiff(patches.get(comment.path) ?? '', comment))) {
        return ok({ message: 'Unprocessable Entity', errors: ['Line could not be resolved'] }, 422);
      }
      return ok({ id: github.reviews.push(review) });
    }
    if (request === 'POST /code-scanning/sarifs') return ok({ id: `upload-${github.uploads.push(body)}` }, 202);
    return after('GET /code-scanning/sarifs/upload-') ? ok({ processing_status: 'complete' }) : NOT_FOUND;
  }

  const server = createServer(async (incoming, outgoing) => {
    const url = new URL(incoming.url!, github.apiUrl);
    const request = `${incoming.method} ${decodeURIComponent(url.pathname).replace(/^\/api\/v3(\/repos\/acme\/shop)?/, '')}`;
    const body = JSON.parse((await text(incoming)) || '{}');
    github.requests.push(request);
    const reply = github.intercept(request, () => {
      if (incoming.headers.authorization !== `token ${TOKEN}`)
        return { status: 401, body: { message: 'Bad credentials' } };
      try {
        return route(request, url, body as never);
      } catch {
        // Git does not know the commit or the path.
        return NOT_FOUND;
      }
    });
    outgoing.writeHead(reply.status, { 'content-type': 'application/json', ...reply.headers });
    outgoing.end(JSON.stringify(reply.body));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  // The path is that of GitHub Enterprise Server.
  github.apiUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/api/v3`;
  return github;
}
