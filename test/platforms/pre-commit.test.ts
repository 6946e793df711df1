import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { dockerlint } from '../support/process';
import { commitAll, type Files, git, scratchRepository, writeFiles } from '../support/scratch';
import { BAKE_PROJECT, CLEAN, FLAW, FLAWED, mustRun, run, useRelease } from './release';

const { folder, repository } = useRelease();

const env = {
  PRE_COMMIT_HOME: join(folder, 'cache'),
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_AUTHOR_NAME: 'test',
  GIT_COMMITTER_NAME: 'test',
  EMAIL: 'test@example.com',
};

function projectWithHook(hook: object, files: Files = {}) {
  const config = { repos: [{ repo: repository, rev: 'v1.0.0', hooks: [hook] }] };
  const cwd = scratchRepository({ ...files, '.pre-commit-config.yaml': JSON.stringify(config) });
  mustRun('pre-commit', ['install'], { cwd, env });
  return cwd;
}

function commit(cwd: string, staged: Files, unstaged: Files = {}) {
  writeFiles(cwd, staged);
  git(cwd, 'add', '-A');
  writeFiles(cwd, unstaged);
  return run('git', ['commit', '-m', 'change'], { cwd, env });
}

const blocked = { status: 1, output: expect.stringMatching(FLAW) };
const passed = { status: 0, output: expect.stringContaining('Passed') };

test('the manifest is valid', () => {
  expect(run('pre-commit', ['validate-manifest', '.pre-commit-hooks.yaml'], { cwd: repository, env }).status).toBe(0);
});

describe.each(['dockerlint', 'dockerlint-fix', 'dockerlint-system'])('%s', (id) => {
  test('blocks a flawed file, and passes it once it is mended', () => {
    const cwd = projectWithHook({ id });
    expect(commit(cwd, { '-my app.dockerfile': FLAWED })).toMatchObject(blocked);
    expect(commit(cwd, { '-my app.dockerfile': CLEAN })).toMatchObject(passed);
  });

  test('sees what is staged, not later edits', () => {
    const cwd = projectWithHook({ id });
    expect(commit(cwd, { Dockerfile: FLAWED }, { Dockerfile: CLEAN })).toMatchObject(blocked);
    expect(commit(cwd, { Dockerfile: CLEAN }, { Dockerfile: FLAWED })).toMatchObject(passed);
  });

  test('passes accepted findings', async () => {
    const cwd = scratchRepository({ Dockerfile: FLAWED });
    await dockerlint(['baseline', 'accept'], { cwd });
    commitAll(cwd);
    const baseline = readFileSync(join(cwd, '.dockerlint-baseline.jsonl'));
    const project = projectWithHook({ id }, { '.dockerlint-baseline.jsonl': baseline });
    expect(commit(project, { Dockerfile: FLAWED })).toMatchObject(passed);
  });

  test('judges a Dockerfile under a Bake file that did not change', () => {
    const cwd = projectWithHook({ id }, { 'ci/docker-bake.hcl': BAKE_PROJECT['ci/docker-bake.hcl'] });
    expect(commit(cwd, BAKE_PROJECT)).toMatchObject(blocked);
  });
});

describe('what the hooks share', () => {
  const id = 'dockerlint-system';

  test('blocks a Compose edit that breaks an unchanged Dockerfile', () => {
    const cwd = projectWithHook({ id }, { Dockerfile: BAKE_PROJECT['app/Dockerfile'] });
    const compose = 'services:\n  web:\n    build: { context: ., args: { FOLDER: app } }\n';
    expect(commit(cwd, { 'compose.yaml': compose })).toMatchObject(blocked);
  });

  test('passes what CI would not lint', () => {
    const cwd = projectWithHook({ id }, { '.dockerlint.yaml': 'exclude: [legacy]\n' });
    const paths = ['legacy/Dockerfile', 'vendor/a/Dockerfile', 'Dockerfile.md', 'Dockerfile.j2'];
    expect(commit(cwd, Object.fromEntries(paths.map((path) => [path, FLAWED])))).toMatchObject(passed);
  });

  test('takes flags', () => {
    const cwd = projectWithHook({ id, args: ['--fail-level', 'none'] });
    expect(commit(cwd, { Dockerfile: FLAWED })).toMatchObject(passed);
  });
});

test('dockerlint-fix mends the file, and the next commit passes', () => {
  const cwd = projectWithHook({ id: 'dockerlint-fix' });
  expect(commit(cwd, { Dockerfile: CLEAN.replace('WORKDIR', 'workdir') }).status).toBe(1);
  expect(readFileSync(join(cwd, 'Dockerfile'), 'utf8')).toBe(CLEAN);
  expect(commit(cwd, {})).toMatchObject(passed);
});

test('dockerlint-fmt formats what is staged, and passes it then', () => {
  const cwd = projectWithHook({ id: 'dockerlint-fmt' });
  expect(commit(cwd, { '-my app.dockerfile': 'from  scratch' }).status).toBe(1);
  expect(readFileSync(join(cwd, '-my app.dockerfile'), 'utf8')).toBe('FROM scratch\n');
  expect(commit(cwd, { 'Dockerfile.md': 'from  here' })).toMatchObject(passed);
});
