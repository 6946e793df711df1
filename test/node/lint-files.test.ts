import { expect, test } from 'vitest';
import { UserError } from '../../src/messages/user-error';
import { lintFiles } from '../../src/node/lint';
import { render } from '../../src/report/formats';
import { lintProject, outline } from '../support/lint-project';

const FILES = {
  'api/Dockerfile': 'ARG TAG\nFROM debian:$TAG\nENV A b\nCOPY missing.txt /\n',
  'compose.yaml': 'services:\n  api:\n    build:\n      context: api\n      args: { TAG: latest }\n',
  'docker-bake.hcl': 'target "a" {',
  '.dockerlint.yaml': 'fail-level: error\n',
};

test('files in memory give the same report as on disk', async () => {
  expect(render('json', await lintFiles(FILES))).toEqual(render('json', await lintProject(FILES)));
});

test('`cwd` is a folder of the files, and builds above it still count', async () => {
  const result = await lintFiles(new Map(Object.entries(FILES)), { cwd: 'api', select: ['DL3007'] });
  expect(outline(result)).toEqual(['Dockerfile:2 hadolint/DL3007 warning']);
});

test('the fixed texts are in the result', async () => {
  const files = { './Dockerfile': new TextEncoder().encode('FROM debian:12\nENV A b\n') };
  const { files: linted } = await lintFiles(files, { fix: 'safe' });
  expect(linted.map(({ path, source }) => [path, source.text])).toEqual([['Dockerfile', 'FROM debian:12\nENV A=b\n']]);
});

test.each([
  [{ '../Dockerfile': '' }, {}, /relative path inside the project/],
  [FILES, { cwd: 'nowhere' }, /no such folder/],
  [FILES, { since: 'main' }, /needs a git repository/],
  [{ ...FILES, 'rules.js': '' }, { plugins: ['rules.js'] }, /cannot load code/],
])('misuse is refused with its cause (%#)', async (files, options, message) => {
  await expect(lintFiles(files, options)).rejects.toThrow(UserError);
  await expect(lintFiles(files, options)).rejects.toThrow(message);
});
