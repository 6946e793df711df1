import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { bundleFolder } from '../support/process';
import { commitAll, git } from '../support/scratch';

export const CLEAN = 'FROM debian:12\nWORKDIR /app\nUSER 1000\n';
/** Has one warning, `WorkdirRelativePath` or its twin DL3000. */
export const FLAWED = CLEAN.replace('/app', 'app');
export const FLAW = /WorkdirRelativePath|DL3000/;

/** Its Dockerfile is flawed only under the build that the Bake file declares. */
export const BAKE_PROJECT = {
  'app/Dockerfile': 'FROM debian:12\nARG FOLDER=/app\nWORKDIR $FOLDER\nUSER 1000\n',
  'ci/docker-bake.hcl': 'target "web" {\n  context = "../app"\n  args = { FOLDER = lower("APP") }\n}\n',
};

/** Runs a program in the ambient environment, where npm and apt find their registries. */
export function run(program: string, args: string[], options: SpawnSyncOptions = {}) {
  const env = { ...process.env, ...options.env };
  const { status, stdout, stderr, error } = spawnSync(program, args, { ...options, env, encoding: 'utf8' });
  if (error) throw error;
  return { status, stdout, output: stdout + stderr };
}

/** What a command printed. Throws if it failed. */
export function stdoutOf(command: string[], { status, stdout, output }: ReturnType<typeof run>) {
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${output}`);
  return stdout.trim();
}

export function mustRun(program: string, args: string[], options: SpawnSyncOptions = {}) {
  return stdoutOf([program, ...args], run(program, args, options));
}

/** Fetches one of npm's builds of Node into `folder`, and gives the folder of its program. */
export function unpackNode(packageSpec: string, folder: string) {
  const archive = mustRun('npm', ['pack', '--silent', packageSpec], { cwd: folder });
  mustRun('tar', ['-xf', archive, 'package/bin'], { cwd: folder });
  return join(folder, 'package/bin');
}

/** For one test file: a scratch folder, and in it this project as a release has it, tagged `v1.0.0`. */
export function useRelease() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'dockerlint-platform-')));
  const repository = join(folder, 'release');
  beforeAll(() => {
    const names = readdirSync('.').filter((name) => !['.git', '.bundle', 'dist', 'node_modules'].includes(name));
    for (const name of names) cpSync(name, join(repository, name), { recursive: true, verbatimSymlinks: true });
    cpSync(bundleFolder(), join(repository, 'dist'), { recursive: true });
    git(repository, 'init', '-b', 'main');
    commitAll(repository, 'release');
    git(repository, 'tag', 'v1.0.0');
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return { folder, repository };
}
