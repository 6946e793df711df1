import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dockerlint } from '../support/process';
import { scratchFolder } from '../support/scratch';

test('--version is that of the package', async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(await dockerlint(['--version'], { cwd: '.' })).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test('--help names every command', async () => {
  const { status, stdout } = await dockerlint(['--help'], { cwd: '.' });
  const commands = /^Commands:\n(.*?)\n\n/ms.exec(stdout)?.[1]?.match(/(?<=^ {2})\w+/gm);
  expect([status, commands?.sort()]).toEqual([
    0,
    ['action', 'baseline', 'explain', 'fmt', 'hadolint', 'invocations', 'lint', 'lsp', 'rules'],
  ]);
});

test('`rules` shows the severities of the config, and custom rules', async () => {
  const config = 'rules: { DL3008: error }\ncustom-rules: [{ id: no-ftp, forbid-command: ftp }]\n';
  const cwd = scratchFolder({ 'lint.yaml': config });
  const { rules } = JSON.parse(
    (await dockerlint(['--config', 'lint.yaml', 'rules', '--format', 'json'], { cwd })).stdout,
  );
  expect(rules).toContainEqual(expect.objectContaining({ id: 'hadolint/DL3008', severity: 'error' }));
  expect(rules).toContainEqual(expect.objectContaining({ id: 'custom/no-ftp', summary: 'Do not run `ftp`.' }));
  expect((await dockerlint(['rules'], { cwd })).stdout).toMatch(/^warning +fix +hadolint\/DL3014 apt-assume-yes +\w/m);
});

test('`explain` finds a rule by any spelling', async () => {
  const cwd = scratchFolder();
  const texts = await Promise.all(
    ['dl3025', 'hadolint/DL3025'].map(async (name) => (await dockerlint(['explain', name], { cwd })).stdout),
  );
  expect(texts[0]).toBe(texts[1]);
  expect(texts[0]).toMatch(/same problem as .*buildkit\/JSONArgsRecommended.*\nBad:\n {2}\w.*\nGood:\n/s);
});

test('`invocations` lists declared builds and lone Dockerfiles', async () => {
  const cwd = scratchFolder({
    'compose.yaml': 'services:\n  api:\n    build: { context: api, target: app, args: [A=1, B] }\n',
    'api/Dockerfile': 'FROM debian:12 AS app\n',
    'tools/Dockerfile': 'FROM debian:12\n',
  });
  const { invocations } = JSON.parse((await dockerlint(['invocations', '--format', 'json'], { cwd })).stdout);
  expect(invocations).toMatchObject([
    {
      kind: 'compose',
      file: 'compose.yaml',
      name: 'api',
      dockerfile: 'api/Dockerfile',
      context: { kind: 'dir', value: 'api' },
      target: 'app',
      args: { A: '1', B: null },
      platforms: [],
      contexts: {},
    },
    { kind: 'dockerfile', dockerfile: 'tools/Dockerfile', target: null },
  ]);
  expect((await dockerlint(['invocations', 'compose.yaml'], { cwd })).stdout).toBe(`compose  compose.yaml  api
  dockerfile  api/Dockerfile
  context     api
  target      app
  arg         A=1
  arg         B=(unknown)

1 build
`);
});
