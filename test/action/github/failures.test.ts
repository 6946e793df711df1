import { expect, test } from 'vitest';
import { retryDelay, toFeatureError } from '../../../src/action/github/failures';
import { FORBIDDEN } from '../github-server';
import { hostedRepository } from '../hosted-repository';
import { CLEAN } from '../step';

const NOW = 1_000_000;
const answer = (status: number, message = '', headers = {}) => ({ response: { status, headers, data: { message } } });
const usedUp = (seconds: number) => ({
  'x-ratelimit-remaining': '0',
  'x-ratelimit-reset': String(NOW / 1000 + seconds),
});

const FIXABLE = { Dockerfile: `${CLEAN}ENV A b\n` };

test.each([
  ['a server error', answer(502), 1, 1],
  ['a second server error', answer(503), 2, 2],
  ['a third server error', answer(500), 3, undefined],
  ['a lost connection', new Error('other side closed'), 1, 1],
  ['retry-after', answer(403, '', { 'retry-after': '7' }), 1, 7],
  ['a limit that ends soon', answer(403, '', usedUp(20)), 1, 20],
  ['a limit that ends in an hour', answer(429, '', usedUp(3600)), 1, undefined],
  ['a secondary limit with no header', answer(403, 'You have exceeded a secondary rate limit.'), 1, 60],
  ['a missing permission', answer(403, 'Resource not accessible by integration'), 1, undefined],
  ['a bad request', answer(422), 1, undefined],
])('the wait after %s', (_, error, attempt, seconds) => {
  expect(retryDelay(error, attempt, NOW)).toBe(seconds);
});

test.each([
  [answer(403, 'API rate limit exceeded'), 'the rate limit of GitHub is used up'],
  [answer(403, 'Code Security must be enabled'), 'GitHub answered 403 (Code Security must be enabled)'],
  [answer(403, 'Protected by SAML enforcement'), 'GitHub answered 403 (Protected by SAML enforcement)'],
  [{ response: { status: 403, headers: {}, data: '<html>' } }, 'GitHub answered 403'],
  [{ response: { status: 502, headers: {}, data: '<html>' } }, 'GitHub answered 502'],
  [new Error('other side closed'), 'the request to GitHub failed (other side closed)'],
])('%j is no missing permission', (error, message) => {
  expect(toFeatureError(error, 'security-events: write')).toMatchObject({ message, missing: undefined });
});

test.each([
  ['none', 0],
  ['style', 1],
])('a read-only token is one warning, and the verdict of fail level %s stands', async (level, status) => {
  const { github, onPullRequest } = await hostedRepository({}, FIXABLE);
  github.intercept = (request, proceed) => (request.startsWith('GET') ? proceed() : FORBIDDEN);
  const step = await onPullRequest({ comment: true, suggestions: true, 'upload-sarif': true, 'fail-level': level });
  expect(step.status).toBe(status);
  expect(step.remarks).toEqual([
    expect.stringContaining(
      'Skipped `comment`, `suggestions` and `upload-sarif`: the token lacks `pull-requests: write` and `security-events: write`.',
    ),
  ]);
  expect(step.remarks[0]).toContain('GitHub answered 403 (Resource not accessible by integration).');
  expect(step.summary).toContain('the token lacks');
});

test('a rate limit is waited out', async () => {
  const { github, onPullRequest } = await hostedRepository({}, FIXABLE);
  github.intercept = (_, proceed) =>
    github.requests.length > 1 ? proceed() : { status: 429, headers: { 'retry-after': '0' } };
  expect((await onPullRequest({ comment: true })).remarks).toEqual([]);
  expect(github.comments).toHaveLength(1);
});

test('an outage ends after three attempts', async () => {
  const { github, onPullRequest } = await hostedRepository({}, FIXABLE);
  github.intercept = () => ({ status: 503, body: { message: 'Unavailable' } });
  const step = await onPullRequest({ comment: true, 'fail-level': 'none' });
  expect(step).toMatchObject({ status: 0, remarks: ['Skipped `comment`: GitHub answered 503 (Unavailable).'] });
  expect(github.requests).toHaveLength(3);
});
