import { expect, test } from 'vitest';
import { dockerlint } from '../support/process';
import { scratchFolder } from '../support/scratch';

const FILES = {
  Dockerfile: 'FROM debian:12\nARG FOLDER\nWORKDIR $FOLDER\nUSER 1000\n',
  'compose.yaml': 'services: {app: {build: {args: {FOLDER: "${FOLDER:-/app}"}}}}\n',
  'ci.env': 'FOLDER=app\n',
  'node.env': 'NODE_OPTIONS=--require=./marker.js\n',
  'marker.js': 'process.exit(42);\n',
};

test.each(['--var-file', '--env-file'])('%s gives the variables their values', async (flag) => {
  expect(await dockerlint([flag, 'ci.env'], { cwd: scratchFolder(FILES) })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Dockerfile:3'),
  });
});

test('Node leaves the file of --var-file alone', async () => {
  const cwd = scratchFolder(FILES);
  expect((await dockerlint(['--var-file', 'node.env'], { cwd })).status).toBe(0);
  expect(await dockerlint(['--var-file', 'absent.env'], { cwd })).toMatchObject({
    status: 2,
    stderr: 'dockerlint: Cannot read the env file absent.env: no such file.\n',
  });
});

test('the help shows only --var-file', async () => {
  const { stdout } = await dockerlint(['--help'], { cwd: scratchFolder() });
  expect(stdout.match(/--(?:var|env)-file/g)).toEqual(['--var-file']);
});
