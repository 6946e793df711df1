import { chmodSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import Module from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dockerlint } from '../support/process';
import { scratchFolder } from '../support/scratch';

const FILES = Object.fromEntries(
  Array.from({ length: 12 }, (_, index) => [`${index}/Dockerfile`, 'FROM debian:12\nUSER 1000\nWORKDIR app\n']),
);

function setUp() {
  const [cwd, TMPDIR] = [scratchFolder(FILES), scratchFolder()];
  const folder = join(TMPDIR, `dockerlint-cache-${process.getuid!()}`);
  return { cwd, folder, lint: (env = {}) => dockerlint([], { cwd, env: { TMPDIR, ...env } }) };
}

const coreIn = (folder: string) =>
  join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('index-core.js'))!,
  );

const hasOwnCache = !('enableCompileCache' in Module);

test('a start from the cache, or with no place for one, gives the same report', async () => {
  const { lint } = setUp();
  const first = await lint();
  expect(first).toMatchObject({ status: 1, stderr: '' });
  expect([await lint(), await lint({ TMPDIR: '/dev/null' })]).toEqual([first, first]);
});

test.runIf(hasOwnCache)('the cache is written once, and again only if it is damaged', async () => {
  const { folder, lint } = setUp();
  await lint();
  const path = coreIn(folder);
  const { ino } = statSync(path);
  await lint();
  expect(statSync(path).ino).toBe(ino);
  writeFileSync(path, 'damaged');
  expect((await lint()).status).toBe(1);
  expect(statSync(path).size).toBeGreaterThan(1000);
});

test.runIf(hasOwnCache)('a run that meets a new kind of file adds its code to the cache', async () => {
  const { cwd, folder, lint } = setUp();
  const sizeOfCore = () => statSync(coreIn(folder)).size;
  await lint();
  const before = sizeOfCore();
  writeFileSync(join(cwd, 'compose.yaml'), 'services:\n  app:\n    build: ./0\n');
  await lint();
  expect(sizeOfCore()).toBeGreaterThan(before);
});

test.runIf(hasOwnCache)('a folder that others can write to is not used', async () => {
  const { folder, lint } = setUp();
  mkdirSync(folder);
  chmodSync(folder, 0o777);
  expect([(await lint()).status, readdirSync(folder)]).toEqual([1, []]);
});
