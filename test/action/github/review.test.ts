import { expect, test } from 'vitest';
import { hostedRepository } from '../hosted-repository';
import { CLEAN } from '../step';

const SUGGEST = { suggestions: true };
const PADDING = '# 1\n# 2\n# 3\n# 4\n# 5\n# 6\n# 7\n';
const OLD = `${CLEAN}ENV OLD 1\n`;

test('fixes on changed lines are one review, which the next push does not repeat', async () => {
  const added = 'ENV NEW 2\nRUN apt-get install curl\n';
  const { github, onPullRequest, push, shaOf } = await hostedRepository(
    { Dockerfile: OLD },
    { Dockerfile: OLD + added },
  );
  expect((await onPullRequest(SUGGEST)).remarks).toEqual([]);
  expect(github.reviews).toMatchObject([
    {
      commit_id: shaOf('topic'),
      event: 'COMMENT',
      comments: [
        { path: 'Dockerfile', line: 3, side: 'RIGHT', body: expect.stringContaining('```suggestion\nENV NEW=2\n```') },
        {
          line: 4,
          body: expect.stringMatching(
            /```suggestion\nRUN apt-get install -y --no-install-recommends ca-certificates curl\n/,
          ),
        },
      ],
    },
  ]);
  expect(github.reviews[0].comments[0].body).not.toContain('may change what is built');

  push('topic', { Dockerfile: `${OLD}ENV NEWER 3\n${added}` });
  await onPullRequest(SUGGEST);
  await onPullRequest(SUGGEST);
  expect(github.reviews.map(({ comments }) => comments.map(({ line }) => line))).toEqual([[3, 4], [3]]);
});

test('a file that the base changed too gets none, as its lines differ from those of the diff', async () => {
  const base = CLEAN + PADDING;
  const { github, onPullRequest, push } = await hostedRepository(
    { Dockerfile: base },
    { Dockerfile: `${base}ENV A 1\n# 8\n` },
  );
  push('main', { Dockerfile: `# Moved down.\n${base}` });
  expect(await onPullRequest(SUGGEST)).toMatchObject({ remarks: [], places: ['Dockerfile:10'] });
  expect(github.reviews).toEqual([]);
});

test('a review has at most 30 comments', async () => {
  const lines = Array.from({ length: 35 }, (_, index) => `ENV A${index} 1\n`);
  const { github, onPullRequest } = await hostedRepository({}, { Dockerfile: CLEAN + lines.join('') });
  await onPullRequest(SUGGEST);
  expect(github.reviews[0].comments).toHaveLength(30);
  expect(github.reviews[0].body).toContain('5 more');
});

test('a review that GitHub refuses is a warning', async () => {
  const { github, onPullRequest } = await hostedRepository({}, { Dockerfile: OLD });
  const refusal = { status: 422, body: { message: 'Unprocessable Entity', errors: ['Path is invalid'] } };
  github.intercept = (request, proceed) => (request.startsWith('POST') ? refusal : proceed());
  expect((await onPullRequest(SUGGEST)).remarks).toEqual([
    'Skipped `suggestions`: GitHub answered 422 (Unprocessable Entity: Path is invalid).',
  ]);
});

test('a SHA-256 repository gets suggestions too', async () => {
  const { github, onPullRequest } = await hostedRepository({}, { Dockerfile: OLD }, 'sha256');
  expect((await onPullRequest(SUGGEST)).remarks).toEqual([]);
  expect(github.reviews).toMatchObject([{ comments: [{ path: 'Dockerfile', line: 2 }] }]);
});
