import { expect, test } from 'vitest';
import { lintProject } from '../../support/lint-project';

const SELECT = { select: ['DL3014', 'DL3008'] };
const withPrompts = (count: number) => `FROM debian:12\n${'RUN apt-get install a=1\n'.repeat(count)}`;
const scoreOf = async (Dockerfile: string) => (await lintProject({ Dockerfile }, SELECT)).score;

test('each further finding of a category costs less, and never more than its weight', async () => {
  const scores = await Promise.all([0, 1, 2, 3, 50].map((count) => scoreOf(withPrompts(count))));
  expect(scores.map((score) => score?.value)).toEqual([100, 95, 92, 90, 85]);
  expect(scores.map((score) => score?.grade)).toEqual(['A+', 'A', 'A', 'A', 'B']);
});

test('the findings of one command count once', async () => {
  expect(await scoreOf('FROM debian:12\nRUN apt-get install -y a b c\n')).toEqual({ value: 98, grade: 'A+' });
});

test('a file that Docker refuses has 0, and the repository has the mean', async () => {
  const files = { 'a/Dockerfile': withPrompts(0), 'b/Dockerfile': 'FORM a\n', 'compose.yaml': 'services: {}\n' };
  const result = await lintProject(files, SELECT);
  expect(result.files.map(({ score }) => score?.value)).toEqual([100, 0, undefined]);
  expect(result.score).toEqual({ value: 50, grade: 'F' });
});

test('baselined findings count, and suppressed ones do not', async () => {
  const entry = { file: 'Dockerfile', rule: 'hadolint/DL3014', subject: 'apt-get install' };
  const baselined = await lintProject(
    {
      Dockerfile: withPrompts(1),
      '.dockerlint-baseline.jsonl': `{"dockerlint-baseline":1}\n${JSON.stringify(entry)}\n`,
    },
    SELECT,
  );
  expect([baselined.summary.baselined, baselined.score?.value]).toEqual([1, 95]);
  expect((await scoreOf(`# dockerlint global ignore=DL3014\n${withPrompts(1)}`))?.value).toBe(100);
});

test('a Dockerfile whose build fails has no A, nor has its repository, wherever the fault is written', async () => {
  const clean = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`${index}/Dockerfile`, withPrompts(0)]));
  const files = {
    ...clean,
    'a/Dockerfile': 'FROM debian:12\nEXPOSE 80000\n',
    'b/Dockerfile': 'FROM debian:12 AS runtime\n',
    'compose.yaml': 'services:\n  b:\n    build: { context: b, target: runtme }\n',
  };
  const result = await lintProject(files, { select: ['DL3011', 'unknown-target-stage'] });
  const failing = { value: 69, grade: 'D' };
  expect(result.files.slice(-4).map(({ score }) => score)).toEqual([
    { value: 100, grade: 'A+' },
    failing,
    failing,
    undefined,
  ]);
  expect(result.score).toEqual({ value: 89, grade: 'B' });
});

test('a rule that a config makes an error does not count as a failing build', async () => {
  const files = { Dockerfile: withPrompts(1), '.dockerlint.yaml': 'rules:\n  DL3014: error\n' };
  expect((await lintProject(files, SELECT)).score).toEqual({ value: 91, grade: 'A' });
});
