import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { change, CONFIG, stage } from '../baseline/project';
import { dockerlint } from '../support/process';
import { commitAll, type Files, git, scratchFolder, scratchRepository } from '../support/scratch';

function onBranch(files: Files) {
  const cwd = scratchRepository({ ...CONFIG, ...files });
  git(cwd, 'checkout', '-b', 'topic');
  return cwd;
}

async function newIn(cwd: string, args: string[] = [], env = {}) {
  const { stdout, stderr } = await dockerlint(['--since', 'main', '--format', 'json', ...args], { cwd, env });
  expect(stderr).toBe('');
  const files: { file: string; violations: { line: number; rule: string }[] }[] = JSON.parse(stdout).files;
  return files.flatMap(({ file, violations }) =>
    violations.map(({ line, rule }) => `${file}:${line} ${rule.split('/')[1]}`),
  );
}

test('reports what is new against the merge base, committed or not', async () => {
  const cwd = onBranch({ 'a/Dockerfile': stage('', 'curl') });
  git(cwd, 'checkout', 'main');
  change(cwd, { 'a/Dockerfile': stage('', 'git') });
  commitAll(cwd);
  git(cwd, 'checkout', 'topic');
  change(cwd, { 'a/Dockerfile': stage('', 'git', 'curl') });
  commitAll(cwd);
  change(cwd, { 'b/Dockerfile': stage('', 'curl') });
  const status = git(cwd, 'status', '--porcelain');
  expect(await newIn(cwd)).toEqual(['a/Dockerfile:2 DL3008', 'b/Dockerfile:2 DL3008']);
  expect(await newIn(join(cwd, 'b'))).toEqual(['Dockerfile:2 DL3008']);
  expect(git(cwd, 'status', '--porcelain')).toBe(status);
});

test('tells the new copy by its text, with a baseline too', async () => {
  const cwd = onBranch({ Dockerfile: stage('', 'curl') });
  await dockerlint(['baseline', 'accept'], { cwd });
  change(cwd, { Dockerfile: stage('', 'curl git=1', 'curl') });
  expect(await newIn(cwd)).toEqual(['Dockerfile:2 DL3008']);
  expect(await newIn(cwd, ['--no-baseline'])).toEqual(['Dockerfile:2 DL3008']);
});

test('CRLF is old if git’s checkout made it, also after a rename, and new if an edit did', async () => {
  const text = 'FROM debian:12\r\nRUN <<EOF\r\nmake\r\nEOF\r\n';
  const cwd = onBranch({
    '.gitattributes': 'a/* text eol=crlf\n',
    'a/Dockerfile': text,
    'a/old.Dockerfile': text.replace('make', 'make all'),
    'b/Dockerfile': text.replaceAll('\r', ''),
  });
  git(cwd, 'mv', 'a/old.Dockerfile', 'a/new.Dockerfile');
  change(cwd, { 'b/Dockerfile': text });
  commitAll(cwd);
  expect(await newIn(cwd, ['--select', 'crlf-heredoc'])).toEqual(['b/Dockerfile:2 crlf-heredoc']);
});

test('follows a rename, staged or not', async () => {
  const text = stage('', 'curl', 'git', 'make');
  const cwd = onBranch({ 'a/Dockerfile': text });
  change(cwd, { 'a/Dockerfile': null, 'b/é.Dockerfile': `${text}RUN cd /a\n` });
  expect(await newIn(cwd, ['b'])).toEqual(['b/é.Dockerfile:5 DL3003']);
  commitAll(cwd);
  expect(await newIn(cwd, ['b/é.Dockerfile'])).toEqual(['b/é.Dockerfile:5 DL3003']);
});

test.each([
  [
    'compose.yaml',
    (tool: string) => `services:\n  a:\n    build:\n      dockerfile: app.build\n      args: [TOOL=${tool}]\n`,
  ],
  ['docker-bake.hcl', (tool: string) => `target "a" {\n  dockerfile = "app.build"\n  args = { TOOL = "${tool}" }\n}\n`],
])('catches an edit of %s that breaks an unchanged Dockerfile', async (path, text) => {
  const cwd = onBranch({
    'app.build': 'FROM debian:12\nARG TOOL\nRUN apt-get install -y $TOOL\nRUN cd /a\n',
    [path]: text('jq=1'),
  });
  expect(await newIn(cwd)).toEqual([]);
  change(cwd, { [path]: text('jq') });
  expect(await newIn(cwd)).toEqual(['app.build:3 DL3008']);
});

test('what git ignores is on both sides, and a new file on one', async () => {
  const cwd = onBranch({
    Dockerfile: 'FROM debian:12\nCOPY .env /a\nCOPY keys/ /b/\n',
    'compose.yaml': 'services:\n  a:\n    build: .\n',
    '.gitignore': '.env\n',
    'keys/readme': '',
  });
  change(cwd, { '.env': 'A=b\n', 'keys/id_rsa': 'key' });
  expect(await newIn(cwd, ['--select', 'copy-sensitive-file'])).toEqual(['Dockerfile:3 copy-sensitive-file']);
});

test('stdin and an ignored Dockerfile have no older version', async () => {
  const cwd = onBranch({ '.gitignore': 'out\n' });
  change(cwd, { 'out/Dockerfile': stage('', 'curl') });
  expect(await newIn(cwd, ['out/Dockerfile'])).toEqual(['out/Dockerfile:2 DL3008']);
  expect((await dockerlint(['--since', 'main', '-'], { cwd, stdin: stage('', 'curl') })).status).toBe(1);
});

test('follows the links of the old revision', async () => {
  const cwd = scratchRepository({
    ...CONFIG,
    'real/Dockerfile': stage('', 'curl'),
    'compose.yaml': 'services:\n  a:\n    build: sub/link\n',
  });
  mkdirSync(join(cwd, 'sub'));
  symlinkSync('../real', join(cwd, 'sub/link'));
  symlinkSync('loop.Dockerfile', join(cwd, 'loop.Dockerfile'));
  commitAll(cwd);
  change(cwd, { 'real/Dockerfile': stage('', 'curl', 'git') });
  expect(await newIn(cwd, ['sub/link/Dockerfile'])).toEqual(['real/Dockerfile:3 DL3008']);
  expect(await newIn(cwd)).toEqual(['real/Dockerfile:3 DL3008']);
});

test('works in the repository of another user, and runs nothing that it configures', async () => {
  const cwd = onBranch({ Dockerfile: stage('', 'curl'), '.gitattributes': '* filter=mark diff=mark\n' });
  const marker = join(scratchFolder(), 'ran');
  for (const key of [
    'filter.mark.clean',
    'filter.mark.smudge',
    'diff.mark.textconv',
    'diff.external',
    'core.fsmonitor',
  ])
    git(cwd, 'config', key, `touch ${marker}`);
  change(cwd, { Dockerfile: stage('', 'curl', 'git') });
  expect(await newIn(cwd, [], { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' })).toEqual(['Dockerfile:3 DL3008']);
  expect(existsSync(marker)).toBe(false);
});

describe('errors', () => {
  function cloneWith(...flags: string[]) {
    const origin = onBranch({ Dockerfile: stage('', 'curl') });
    git(origin, 'config', 'uploadpack.allowFilter', 'true');
    git(origin, 'tag', 'v1');
    change(origin, { Dockerfile: stage('', 'curl', 'git') });
    commitAll(origin);
    const cwd = scratchFolder();
    git(cwd, 'clone', ...flags, `file://${origin}`, '.');
    return cwd;
  }

  test.each([
    ['origin/main', ['--depth=1']],
    ['origin/main', ['--depth=1', '--no-single-branch']],
    ['origin/main', ['--single-branch']],
    ['origin/main', ['--filter=blob:none']],
    ['main', ['--depth=1']],
    ['v1', ['--depth=1']],
    ['HEAD~1', ['--depth=1']],
  ])('the command that is advised for %s after a clone with %j is all it takes', async (ref, flags) => {
    const cwd = cloneWith(...flags);
    const { status, stderr } = await dockerlint(['--since', ref], { cwd });
    expect(status).toBe(2);
    git(cwd, .../`git ([^`]+)`/.exec(stderr)![1]!.split(' '));
    expect(await newIn(cwd, ['--since', ref])).toEqual(['Dockerfile:3 DL3008']);
  });

  test.each([
    ['main', 'Did you mean `origin/main`?'],
    ['--all', '`--all` is no commit of this repository'],
    ['', '--since needs a revision'],
  ])('--since=%s', async (ref, message) => {
    expect(await dockerlint([`--since=${ref}`], { cwd: cloneWith() })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test('outside a repository', async () => {
    const { status, stderr } = await dockerlint(['--since', 'main'], { cwd: scratchFolder({ Dockerfile: stage('') }) });
    expect([status, stderr]).toEqual([2, expect.stringContaining('needs a git repository')]);
  });

  test('without git', async () => {
    const { stderr } = await dockerlint(['--since', 'main'], { cwd: onBranch({}), env: { PATH: scratchFolder() } });
    expect(stderr).toContain('git is not installed');
  });

  test('with a git that may not be run', async () => {
    const env = { PATH: scratchFolder({ git: '' }) };
    const { stderr } = await dockerlint(['--since', 'main'], { cwd: onBranch({}), env });
    expect(stderr).toContain('git does not start (permission denied)');
  });
});
