import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { hostedRepository } from '../hosted-repository';
import { CLEAN, flawed } from '../step';

const UPLOAD = { 'upload-sarif': true };
const unpack = ({ sarif }: { sarif: string }) => gunzipSync(Buffer.from(sarif, 'base64')).toString();

test('uploads every active finding for the merge commit, also with `only-new`, and leaves the file', async () => {
  const { github, onPullRequest, shaOf } = await hostedRepository(
    { Dockerfile: flawed() },
    { 'a/Dockerfile': flawed('a') },
  );
  const step = await onPullRequest({ ...UPLOAD, 'only-new': true, 'sarif-category': 'images' });
  expect(step).toMatchObject({ remarks: [], places: ['a/Dockerfile:2'] });
  expect(github.uploads).toMatchObject([{ commit_sha: shaOf('merge'), ref: 'refs/pull/7/merge' }]);
  const sarif = unpack(github.uploads[0]);
  expect(JSON.parse(sarif).runs).toMatchObject([{ automationDetails: { id: 'images/' }, results: [{}, {}] }]);
  expect(readFileSync(step.outputs['sarif-file'], 'utf8')).toBe(sarif);
});

test("pairs the author's commit with the head ref, and uploads an empty report too", async () => {
  const { github, onPullRequest, checkOut, shaOf } = await hostedRepository({}, { Dockerfile: CLEAN });
  await onPullRequest(UPLOAD, checkOut('topic'));
  expect(github.uploads).toMatchObject([{ commit_sha: shaOf('topic'), ref: 'refs/pull/7/head' }]);
  expect(JSON.parse(unpack(github.uploads[0])).runs[0].results).toEqual([]);
});

test('waits out an early 404, and reports a later rejection', async () => {
  const { github, run, checkOut, shaOf } = await hostedRepository({ Dockerfile: CLEAN }, {});
  const polls = [{ status: 404 }, { status: 200, body: { processing_status: 'failed', errors: ['too many rules'] } }];
  github.intercept = (request, proceed) => (request.startsWith('GET') ? polls.shift()! : proceed());
  const step = await run('push', {}, checkOut('main'), { with: UPLOAD });
  expect(github.uploads).toMatchObject([{ commit_sha: shaOf('main'), ref: 'refs/heads/main' }]);
  expect(step).toMatchObject({
    status: 0,
    remarks: ['Skipped `upload-sarif`: code scanning rejected it (too many rules).'],
  });
});

test('a run that found no files closes no alerts', async () => {
  const { github, onPullRequest } = await hostedRepository({}, {});
  expect((await onPullRequest(UPLOAD)).remarks).toContainEqual(expect.stringContaining('the run is incomplete'));
  expect(github.uploads).toEqual([]);
});
