import { expect, test } from 'vitest';
import { fixAll } from '../../../src/playground/engine/fix-all';
import { answer } from '../../../src/playground/engine/requests';
import { review } from '../../../src/playground/engine/review';

const draftOf = (texts: Record<string, string>, isWhole = false) => ({
  files: Object.entries(texts).map(([path, text]) => ({ path, text })),
  isWhole,
});

test.each([
  ['a Compose file declares', { 'compose.yaml': 'services:\n  app:\n    build: .\n' }],
  ['nothing declares', { 'README.md': '' }],
])('a source is missing from a context that %s only if the tabs are the whole project', async (_, others) => {
  const files = { Dockerfile: 'FROM node:24\nCOPY package.json /app/\nUSER node\n', ...others };
  expect((await review(draftOf(files))).findings).toEqual([]);
  const { findings } = await review(draftOf(files, true));
  expect(findings.map(({ message }) => message).join()).toContain('`package.json`');
});

test('a Dockerfile with no tab gets a note, and a finding only if the tabs are the whole project', async () => {
  const files = { 'compose.yaml': 'services:\n  api:\n    build: api\n' };
  expect(await review(draftOf(files))).toMatchObject({
    findings: [],
    notes: [expect.stringContaining('`api/Dockerfile`')],
  });
  expect(await review(draftOf(files, true))).toMatchObject({ findings: [{ label: 'missing-dockerfile' }], notes: [] });
});

test('a review has the worst finding first, explains it, and scores each category', async () => {
  const { summary, findings, dockerfiles } = await review(
    draftOf({ Dockerfile: 'FROM debian:13 as app\nUSER shop\n' }),
  );
  expect(summary).toBe('1 error, 1 tip');
  expect(findings.map(({ label, line }) => [label, line])).toEqual([
    ['unknown-user', 2],
    ['FromAsCasing', 1],
  ]);
  expect(findings[0]!.why).toContain('`USER`');
  expect(dockerfiles[0]!.score).toEqual({ value: 69, grade: 'D' });
  expect(dockerfiles[0]!.categories).toContainEqual({ category: 'reliability', points: 6, weight: 15 });
});

test('the stages are shown as each build sees them', async () => {
  const { dockerfiles } = await review(
    draftOf({
      Dockerfile: 'ARG TAG\nFROM node:$TAG AS base\nFROM base AS test\nFROM scratch\nCOPY --from=base /a /a\n',
      'compose.yaml': 'services:\n  app:\n    build: { context: ., target: test, args: { TAG: 24 } }\n',
    }),
  );
  expect(dockerfiles[0]!.graphs).toMatchObject([
    {
      build: 'compose: app',
      stages: [
        { name: 'base', base: 'node:24', line: 2, role: 'needed' },
        { name: 'test', base: 'base', line: 3, role: 'target' },
        { name: 'stage 2', base: 'scratch', line: 4, endLine: 5, role: 'skipped' },
      ],
      links: [
        { from: 0, to: 1, kind: 'base' },
        { from: 0, to: 2, kind: 'files' },
      ],
    },
  ]);
});

test('all fixes come with their diff, and the unsafe ones only if asked for', async () => {
  const draft = draftOf({ Dockerfile: 'FROM debian:13 as app\nCMD sleep 1' });
  expect(await fixAll(draft, 'safe')).toEqual({
    fixed: 1,
    files: [
      {
        path: 'Dockerfile',
        text: 'FROM debian:13 AS app\nCMD sleep 1',
        hunks: [{ line: 1, lines: ['-FROM debian:13 as app', '+FROM debian:13 AS app', ' CMD sleep 1'] }],
      },
    ],
  });
  expect((await fixAll(draft, 'unsafe')).files[0]!.text).toContain('CMD ["sleep", "1"]');
});

test('formatting gives the new text, or says why there is none', async () => {
  const format = (Dockerfile: string) => answer({ kind: 'format', draft: draftOf({ Dockerfile }), path: 'Dockerfile' });
  expect(await format('from   scratch\n')).toEqual({ kind: 'done', result: 'FROM scratch\n' });
  expect(await format('FROM scratch\nCOPPY a b\n')).toEqual({
    kind: 'failed',
    message: expect.stringContaining('Line 2'),
  });
});

test('a bad config is an answer that names the cause', async () => {
  const draft = draftOf({ Dockerfile: 'FROM scratch\n', '.dockerlint.yaml': 'rulez: {}\n' });
  expect(await answer({ kind: 'review', draft })).toEqual({
    kind: 'failed',
    message: expect.stringContaining('rulez'),
  });
});

test('a draft with nothing to lint says so', async () => {
  expect((await review(draftOf({ 'notes.txt': 'FROM scratch\n' }))).notes).toEqual([
    expect.stringContaining('No file'),
  ]);
});
