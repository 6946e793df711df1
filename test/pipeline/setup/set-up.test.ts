import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nodeHost } from '../../../src/node/host';
import { lint } from '../../../src/node/lint';
import type { LintOptions } from '../../../src/pipeline/options';
import { setUp } from '../../../src/pipeline/setup/set-up';
import { describeSetup } from '../../../src/report/setup';
import { BASELINE } from '../../baseline/project';
import { git, scratchFolder, scratchRepository } from '../../support/scratch';

const PROJECT = { 'api/Dockerfile': 'FROM debian:latest\nEXPOSE 99999\n', 'web/Dockerfile': 'FROM debian:latest\n' };
const init = async (cwd: string, options: LintOptions = {}) =>
  describeSetup((await setUp(nodeHost, { cwd, ...options }))!);
const read = (cwd: string, path: string) => readFileSync(join(cwd, path), 'utf8');

test('from any folder it makes the whole repository green, and lists the errors that it accepts', async () => {
  const cwd = scratchRepository(PROJECT);
  expect(await init(join(cwd, 'web'))).toMatch(/accepts 1 error\..*\n {2}\.\.\/api\/Dockerfile:2:8 /);
  expect(await lint({ cwd })).toMatchObject({ exitCode: 0, warnings: [], summary: { total: 0 } });
  expect(git(cwd, 'check-attr', 'merge', BASELINE)).toBe(`${BASELINE}: merge: union`);
});

test('it keeps what is there, and a second run changes nothing', async () => {
  const kept = { '.dockerlint.yml': 'preset: all\n', [BASELINE]: '{"dockerlint-baseline":1}\n' };
  const cwd = scratchFolder({ ...PROJECT, ...kept, '.gitattributes': '* text=auto\r\n*.png binary' });
  await init(cwd);
  await init(cwd);
  expect(Object.keys(kept).map((path) => read(cwd, path))).toEqual(Object.values(kept));
  expect(read(cwd, '.gitattributes')).toBe(`* text=auto\r\n*.png binary\r\n${BASELINE} merge=union\r\n`);
  expect(readdirSync(cwd)).not.toContain('.dockerlint.yaml');
});

test('a baseline with another name goes into the config and the attributes', async () => {
  const cwd = scratchRepository(PROJECT);
  await init(cwd, { baseline: 'known [debt].jsonl', preset: 'all' });
  expect((await lint({ cwd })).summary.total).toBe(0);
  expect(git(cwd, 'check-attr', 'merge', 'known [debt].jsonl')).toMatch(/union$/);
});

test.each(['.hadolint.yaml', 'api/.hadolint.yaml'])('%s keeps its rules', async (path) => {
  const cwd = scratchFolder({ ...PROJECT, [path]: 'ignored: [DL3008]\n' });
  const before = await lint({ cwd });
  await init(cwd);
  expect((await lint({ cwd, baseline: false })).summary).toEqual(before.summary);
});

test.each([
  ['.github/workflows/test.yml', 'docs/github-action.md', 'name: Dockerfiles'],
  ['.gitlab-ci.yml', 'docs/gitlab.md', 'include:'],
  ['.pre-commit-config.yaml', 'docs/pre-commit.md', '- repo:'],
  ['Jenkinsfile', 'docs/docker-image.md', 'docker run'],
])('with %s it prints the snippet of %s', async (path, page, start) => {
  const printed = await init(scratchFolder({ ...PROJECT, [path]: '' }));
  const snippet = printed.split('\n\n').find((block) => block.startsWith(start)) ?? 'no snippet';
  const withoutIndent = (text: string) => text.replace(/^ +/gm, '');
  expect(withoutIndent(readFileSync(page, 'utf8'))).toContain(withoutIndent(snippet));
});

test('with nothing to lint, or a bad config, it writes nothing', async () => {
  const empty = scratchFolder();
  expect([await setUp(nodeHost, { cwd: empty }), readdirSync(empty)]).toEqual([undefined, []]);
  const cwd = scratchFolder({ Dockerfile: 'FROM debian:13\n', '.dockerlint.yaml': 'preset: nope\n' });
  await expect(init(cwd)).rejects.toThrow('preset');
  expect(readdirSync(cwd)).toHaveLength(2);
});
