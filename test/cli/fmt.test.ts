import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dockerlint } from '../support/process';
import { scratchFolder } from '../support/scratch';

const UNTIDY = 'from  debian:12\nrun a \\\n&& b\n';
const TIDY = 'FROM debian:12\nRUN a \\\n    && b\n';
const BROKEN = 'from debian:12\nRNU  a\n';
const read = (cwd: string, path: string) => readFileSync(join(cwd, path), 'utf8');

test('--check lists what would change, and --write changes it', async () => {
  const others = { 'compose.yaml': 'services:  {}', 'vendor/Dockerfile': UNTIDY, 'old/Dockerfile': UNTIDY };
  const cwd = scratchFolder({
    Dockerfile: TIDY,
    'api/Dockerfile': UNTIDY,
    '.dockerlint.yaml': 'exclude: [old]',
    ...others,
  });
  expect(await dockerlint(['fmt', '--check'], { cwd })).toEqual({
    status: 1,
    stdout: 'api/Dockerfile\n',
    stderr: '1 of 2 Dockerfiles would change. Run `dockerlint fmt --write`.\n',
  });
  expect(read(cwd, 'api/Dockerfile')).toBe(UNTIDY);
  expect(await dockerlint(['fmt', '--write'], { cwd })).toMatchObject({ status: 0, stdout: 'api/Dockerfile\n' });
  expect(read(cwd, 'api/Dockerfile')).toBe(TIDY);
  for (const [path, text] of Object.entries(others)) expect(read(cwd, path)).toBe(text);
  expect(await dockerlint(['fmt', '.', '--check'], { cwd })).toMatchObject({ status: 0, stdout: '' });
});

test('a broken file is left alone, and another keeps its encoding', async () => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const cwd = scratchFolder({ 'a/Dockerfile': BROKEN, 'b/Dockerfile': utf16(UNTIDY) });
  const { status, stderr } = await dockerlint(['fmt', '--write'], { cwd });
  expect([status, stderr]).toEqual([4, expect.stringContaining('a/Dockerfile:2 is left alone. `RNU` is not')]);
  expect(read(cwd, 'a/Dockerfile')).toBe(BROKEN);
  expect(readFileSync(join(cwd, 'b/Dockerfile'))).toEqual(utf16(TIDY));
});

test('stdin goes to stdout, with the settings of the file that it stands for', async () => {
  const cwd = scratchFolder({
    'api/.editorconfig': '[Dockerfile]\nindent_style = tab\n',
    'api/Dockerfile': BROKEN,
    '.dockerlint.yaml': 'rules:\n  consistent-indentation: style\n',
  });
  const args = ['fmt', '--write', '--stdin-filename', 'api/Dockerfile'];
  expect(await dockerlint(args, { cwd, stdin: `FROM scratch\n${UNTIDY}` })).toEqual({
    status: 0,
    stdout: 'FROM scratch\nFROM debian:12\n\tRUN a \\\n\t\t&& b\n',
    stderr: '',
  });
  expect(read(cwd, 'api/Dockerfile')).toBe(BROKEN);
  expect(await dockerlint(['fmt', '--write', '-'], { cwd, stdin: BROKEN })).toMatchObject({
    status: 4,
    stdout: BROKEN,
  });
});

test('without --check or --write, fmt is a path', async () => {
  const cwd = scratchFolder({ 'fmt/Dockerfile': TIDY, Dockerfile: BROKEN });
  const { stdout } = await dockerlint(['fmt', '--format', 'json'], { cwd });
  expect(JSON.parse(stdout).files).toHaveLength(1);
  expect(stdout).toContain('fmt/Dockerfile');
});

test.each([
  [['--check', '--write'], 2, "'--check' cannot be used with option '--write'"],
  [['--check'], 3, 'No Dockerfile was found.'],
])('fmt %j fails with %i', async (flags, status, message) => {
  const result = await dockerlint(['fmt', ...flags], { cwd: scratchFolder() });
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test('the example in the docs is what it does', async () => {
  const page = readFileSync('docs/formatting.md', 'utf8');
  const [before, after, settings] = [...page.matchAll(/^```(?:dockerfile|ini)\n(.*?)^```/gms)].map(
    ([, block]) => block!,
  );
  const cwd = scratchFolder({ 'a/Dockerfile': before!, 'b/Dockerfile': before!, 'b/.editorconfig': settings! });
  await dockerlint(['fmt', '--write'], { cwd });
  expect(read(cwd, 'a/Dockerfile')).toBe(after);
  expect(read(cwd, 'b/Dockerfile')).toBe(after!.replaceAll('    &&', '  &&'));
});
