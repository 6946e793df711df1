import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bundleFolder } from '../support/process';
import { git, scratchFolder } from '../support/scratch';
import { hostedRepository } from './hosted-repository';
import { CLEAN, flawed } from './step';

const UPLOAD = { 'upload-sarif': true };
const flawedPullRequest = () => hostedRepository({ Dockerfile: CLEAN }, { Dockerfile: flawed() });

describe('a pull request that is not checked out', () => {
  test.each([
    ['pull_request_target', 'on `pull_request_target` the checkout is of the base'],
    ['pull_request', 'which is neither the last commit of the pull request nor its merge'],
  ])('is not said to pass on %s', async (name, cause) => {
    const { github, onPullRequest, checkOut } = await flawedPullRequest();
    await onPullRequest({ comment: true });
    const step = await onPullRequest({ comment: true }, checkOut('main'), name);
    expect(step.remarks).toEqual([
      'Skipped `comment`: the pull request is not checked out.',
      expect.stringContaining(cause),
    ]);
    expect(step.summary).toContain('The pull request was not linted');
    expect(step.summary).not.toContain('passed');
    expect(github.comments).toMatchObject([{ body: expect.stringContaining('dockerlint failed') }]);
  });

  test('has no base for `only-new`, and its upload is of the branch', async () => {
    const { github, onPullRequest, checkOut, shaOf } = await hostedRepository({ Dockerfile: flawed() }, {});
    const step = await onPullRequest({ ...UPLOAD, 'only-new': true }, checkOut('main'), 'pull_request_target');
    expect(step.remarks).toContainEqual(expect.stringContaining('All findings are reported'));
    expect(github.uploads).toMatchObject([{ commit_sha: shaOf('main'), ref: 'refs/heads/main' }]);
  });
});

test('`pull_request_target` with the head checked out comments on that commit', async () => {
  const { github, onPullRequest, checkOut, shaOf } = await flawedPullRequest();
  expect((await onPullRequest({ comment: true }, checkOut('topic'), 'pull_request_target')).remarks).toEqual([]);
  expect(github.comments[0].body).toContain(`Linted at ${shaOf('topic')}`);
});

test.each([
  ['a merge commit', ['--no-ff', '--no-commit']],
  ['a squash', ['--squash']],
])('a pull request that was closed with %s uploads to its base branch', async (_, flags) => {
  const { origin, github, run, checkOut, start, shaOf } = await flawedPullRequest();
  git(origin, 'checkout', 'main');
  git(origin, 'merge', ...flags, 'topic');
  git(origin, 'commit', '-m', 'merge');
  const commits = { base: { sha: start, ref: 'main' }, head: { sha: shaOf('topic') }, merge_commit_sha: shaOf('main') };
  const event = { action: 'closed', pull_request: { number: 7, merged: true, ...commits } };
  const step = await run('pull_request', event, checkOut('main'), { with: { ...UPLOAD, 'only-new': true } });
  expect(step).toMatchObject({ remarks: [], places: ['Dockerfile:2'] });
  expect(github.uploads).toMatchObject([{ commit_sha: shaOf('main'), ref: 'refs/heads/main' }]);
});

describe('another commit than GITHUB_SHA', () => {
  test.each([
    ['a push', { event: 'push', head_repository: { full_name: 'acme/shop' } }, ['refs/heads/topic']],
    ['a pull request', { event: 'pull_request', pull_requests: [{ number: 7 }] }, ['refs/pull/7/head']],
    ['a fork', { event: 'pull_request', head_repository: { full_name: 'fork/shop' } }, []],
  ])('is named in links and uploads, on `workflow_run` after %s', async (_, earlier, refs) => {
    const { github, run, checkOut, shaOf } = await flawedPullRequest();
    const event = { workflow_run: { head_sha: shaOf('topic'), head_branch: 'topic', ...earlier } };
    const step = await run('workflow_run', event, checkOut('topic'), { with: UPLOAD });
    expect(step.summary).toContain(`/blob/${shaOf('topic')}/Dockerfile`);
    expect(github.uploads).toMatchObject(refs.map((ref) => ({ commit_sha: shaOf('topic'), ref })));
    expect(step.remarks).toEqual(refs.length > 0 ? [] : [expect.stringContaining('no ref of this repository')]);
  });

  test.each([
    ['acme/shop', ['refs/heads/topic']],
    ['fork/shop', []],
  ])('is uploaded to the checked-out branch only if that is ours: %s', async (source, refs) => {
    const { github, run, checkOut } = await flawedPullRequest();
    const workspace = checkOut('topic');
    git(workspace, 'checkout', '-b', 'topic');
    git(workspace, 'remote', 'add', 'origin', `https://git.example.com/${source}`);
    await run('workflow_dispatch', {}, workspace, { with: UPLOAD });
    expect(github.uploads.map(({ ref }) => ref)).toEqual(refs);
  });
});

test('as a container, reports are where later steps see them, or it warns', async () => {
  const { run, checkOut } = await flawedPullRequest();
  const workspace = checkOut('main');
  const inputs = { ...UPLOAD, reports: `json=${join(scratchFolder(), 'lint.json')}` };
  const step = await run('push', {}, workspace, { with: inputs, entry: [join(bundleFolder(), 'cli.js'), 'action'] });
  expect(step.outputs['sarif-file']).toMatch(/^dockerlint-[\w-]+\.sarif$/);
  expect(existsSync(join(workspace, step.outputs['sarif-file']))).toBe(true);
  expect(step.remarks).toEqual([expect.stringMatching(/^Later steps cannot see .*lint\.json/)]);
});
