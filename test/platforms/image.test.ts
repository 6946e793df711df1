import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { commitAll, git, scratchFolder, scratchRepository, writeFiles } from '../support/scratch';
import { DEBIAN, useBuildah } from './buildah';
import { BAKE_PROJECT, FLAW, FLAWED, useRelease } from './release';

const { repository } = useRelease();
const { buildah, tryBuildah } = useBuildah();

const STRANGER = ['--user', '4321:4321', '--env', 'HOME=/nonexistent'];

let container: string;
let config: { Entrypoint: string[]; Cmd?: string[]; User?: string; Labels: Record<string, string> };

beforeAll(() => {
  // A stand-in for Node's slim image.
  const base = buildah('from', '--pull-never', DEBIAN);
  buildah('copy', base, process.execPath, '/usr/local/bin/node');
  buildah('config', '--cmd', 'node', base);
  buildah('commit', '--rm', base, 'localhost/stand-in');
  const args = ['--build-arg', 'BASE=localhost/stand-in', '--build-arg', 'VERSION=1.0.0'];
  buildah('build', '--pull-never', ...args, '--tag', 'localhost/dockerlint', repository);
  config = JSON.parse(buildah('inspect', '--type', 'image', 'localhost/dockerlint')).OCIv1.config;
  container = buildah('from', '--pull-never', 'localhost/dockerlint');
});

function inImage(flags: string[], command: string[], input?: string) {
  return tryBuildah(['run', ...flags, container, '--', ...command], input);
}

function mount(project: string, target: string, mode: 'ro' | 'rw') {
  chmodSync(project, mode === 'ro' ? 0o755 : 0o777);
  return ['--volume', `${project}:${target}:${mode}`, '--workingdir', target];
}

const envFlags = (env: Record<string, string>) => Object.entries(env).map(([name, value]) => `--env=${name}=${value}`);
const flawed = { status: 1, output: expect.stringMatching(FLAW) };

test('has OCI labels, and starts as root, which GitHub needs', () => {
  expect(config.Labels).toMatchObject({ 'org.opencontainers.image.version': '1.0.0' });
  expect(config.User).toBeUndefined();
});

test('passes no argument that it inherits from its base', () => {
  expect(config.Cmd).toBeUndefined();
});

test('has the programs that the GitLab runner needs', () => {
  expect(inImage(STRANGER, ['sh', '-c', 'git --version | grep version']).status).toBe(0);
});

test('lints a read-only mount of another owner, under any uid with no home', () => {
  const project = scratchRepository(BAKE_PROJECT);
  const flags = [...STRANGER, ...mount(project, '/src', 'ro')];
  expect(inImage(flags, config.Entrypoint)).toMatchObject(flawed);
  expect(inImage(flags, [...config.Entrypoint, '--since', 'HEAD']).status).toBe(0);
  writeFiles(project, { 'new/Dockerfile': FLAWED.replace('app', 'other') });
  const result = inImage(flags, [...config.Entrypoint, '--since', 'HEAD']);
  expect(result).toMatchObject({ status: 1, output: expect.stringContaining('new/Dockerfile') });
  expect(result.output).not.toContain('app/Dockerfile');
});

test('does not let Node take `--env-file` for itself', () => {
  const project = scratchRepository({
    Dockerfile: FLAWED,
    'vars.env': 'NODE_OPTIONS=--require=./marker.js\n',
    'marker.js': 'process.exit(42);\n',
  });
  expect(inImage(mount(project, '/src', 'ro'), [...config.Entrypoint, '--env-file', 'vars.env'])).toMatchObject(flawed);
});

test('lints stdin, also as hadolint', () => {
  expect(inImage(STRANGER, [...config.Entrypoint, '-'], FLAWED)).toMatchObject(flawed);
  expect(inImage(STRANGER, ['hadolint', '-'], FLAWED)).toMatchObject({
    status: 1,
    output: expect.stringMatching(/^-:2 DL3000 /),
  });
});

test('as the dockerlint-docker hook starts it, blocks a finding until it is accepted', () => {
  const hooks = parse(readFileSync('.pre-commit-hooks.yaml', 'utf8'));
  const { entry, args } = hooks.find(({ id }) => id === 'dockerlint-docker');
  const flags = [...STRANGER, ...mount(scratchRepository(BAKE_PROJECT), '/src', 'rw')];
  const command = [...entry.split(' '), ...args, 'app/Dockerfile'];
  expect(inImage(flags, command)).toMatchObject(flawed);
  expect(inImage(flags, [...config.Entrypoint, 'baseline', 'accept']).status).toBe(0);
  expect(inImage(flags, command).status).toBe(0);
});

test('works as a container action, with hyphens in its inputs', () => {
  const files = scratchFolder({ output: '', summary: '' });
  const flags = [
    ...mount(scratchRepository(BAKE_PROJECT), '/github/workspace', 'rw'),
    `--volume=${files}:/github/file_commands`,
    ...envFlags({
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: '/github/workspace',
      GITHUB_OUTPUT: '/github/file_commands/output',
      GITHUB_STEP_SUMMARY: '/github/file_commands/summary',
      'INPUT_FAIL-LEVEL': 'none',
    }),
  ];
  expect(inImage(flags, [...config.Entrypoint, 'action'])).toMatchObject({
    status: 0,
    output: expect.stringMatching(/^::(warning|error) .*file=app\/Dockerfile/m),
  });
  expect(readFileSync(join(files, 'summary'), 'utf8')).toMatch(FLAW);
});

describe('the GitLab job', () => {
  const { script, artifacts } = parse(readFileSync('templates/dockerlint.yml', 'utf8')).dockerlint;

  function runJob(project: string, variables: Record<string, string>) {
    const flags = [...STRANGER, ...mount(project, '/builds/project', 'rw'), ...envFlags(variables)];
    const result = inImage(flags, ['sh', '-e'], script.join('\n'));
    const report = (name: string) => readFileSync(join(project, artifacts.reports[name]), 'utf8');
    const items = JSON.parse(report('codequality')).filter(({ check_name }) => FLAW.test(check_name));
    return { ...result, junit: report('junit'), paths: items.map(({ location }) => location.path) };
  }

  test('records old findings on the default branch, and passes', () => {
    const project = scratchRepository({ 'old/Dockerfile': FLAWED, 'legacy/Dockerfile': FLAWED });
    const result = runJob(project, { DOCKERLINT_ARGS: '--exclude legacy/*' });
    expect(result).toMatchObject({ status: 0, output: expect.stringMatching(FLAW), paths: ['old/Dockerfile'] });
  });

  test('fails a merge request only on what it adds, and still reports everything to GitLab', () => {
    const project = scratchRepository({ 'old/Dockerfile': FLAWED });
    const variables = { CI_MERGE_REQUEST_DIFF_BASE_SHA: git(project, 'rev-parse', 'HEAD') };
    commitAll(project);
    expect(runJob(project, variables).status).toBe(0);

    writeFiles(project, { 'new/Dockerfile': FLAWED.replace('app', 'other') });
    commitAll(project);
    const result = runJob(project, variables);
    expect(result).toMatchObject({ ...flawed, paths: ['new/Dockerfile', 'old/Dockerfile'] });
    expect(result.output).not.toContain('old/Dockerfile');
    expect(result.junit).toContain('new/Dockerfile');
  });

  test('does not blame a merged result for what the target branch added meanwhile', () => {
    const project = scratchRepository({ 'README.md': '' });
    const base = git(project, 'rev-parse', 'HEAD');
    writeFiles(project, { 'theirs/Dockerfile': FLAWED });
    const variables = { CI_MERGE_REQUEST_DIFF_BASE_SHA: base, CI_MERGE_REQUEST_TARGET_BRANCH_SHA: commitAll(project) };
    commitAll(project);
    expect(runJob(project, variables)).toMatchObject({ status: 0, paths: ['theirs/Dockerfile'] });
  });
});
