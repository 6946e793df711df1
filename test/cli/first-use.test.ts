import { expect, test } from 'vitest';
import { dockerlint } from '../support/process';
import { scratchFolder } from '../support/scratch';

const Dockerfile = 'FROM debian:latest\n';

test.each([
  [['fix'], 'dockerlint --fix'],
  [['baselin', 'accept', '--reason', 'old'], 'dockerlint baseline'],
])('%j suggests `%s`', async (args, meant) => {
  const outcome = await dockerlint(args, { cwd: scratchFolder({ Dockerfile }) });
  expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining(`Did you mean \`${meant}\`?`) });
});

test('`help` prints the help, unless it is a folder', async () => {
  expect((await dockerlint(['help', 'baseline'], { cwd: scratchFolder() })).stdout).toContain(
    'Usage: dockerlint baseline',
  );
  const cwd = scratchFolder({ 'help/Dockerfile': Dockerfile });
  expect(await dockerlint(['help', '--fail-level', 'WARN'], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('DL3007'),
  });
});

test('`--init` leaves a project that passes', async () => {
  const cwd = scratchFolder({ Dockerfile });
  expect(await dockerlint(['--init', '--fix'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--fix'),
  });
  expect(await dockerlint(['--init'], { cwd })).toMatchObject({ status: 0, stderr: '' });
  expect((await dockerlint([], { cwd })).status).toBe(0);
});
