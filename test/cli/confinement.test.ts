import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bundleFolder, dockerlint } from '../support/process';
import { scratchFolder } from '../support/scratch';

const FIXABLE = 'FROM debian:12\nworkdir /srv\nUSER app\n';
const OUTSIDE = {
  Dockerfile: `${FIXABLE}WORKDIR marker\n`,
  'compose.yaml': 'services: {marker: {build: {dockerfile_inline: FROM marker}}}\n',
  'docker-bake.hcl': 'target "marker" { dockerfile-inline = "FROM marker" }\n',
  'config.yaml': 'marker: 1\n',
  vars: 'FILE=marker\n',
};

/** A project with a Dockerfile, beside a folder that it must not touch. */
function projectWith(files: Record<string, string>, links: Record<string, string>) {
  const inFolder = (folder: string, all: object) =>
    Object.entries(all).map(([path, text]) => [join(folder, path), text]);
  const parent = scratchFolder(
    Object.fromEntries([...inFolder('outside', OUTSIDE), ...inFolder('project', { Dockerfile: FIXABLE, ...files })]),
  );
  const [cwd, outside] = [join(parent, 'project'), join(parent, 'outside')];
  for (const [path, target] of Object.entries(links)) symlinkSync(join(outside, target), join(cwd, path));
  return { cwd, outside };
}

const service = (body: string) => ({ 'compose.yaml': `services: {a: {${body}}}\n` });

describe.each([
  ['a relative path', '../outside'],
  ['a linked folder', 'link'],
])('nothing outside the project is read or written through %s', (_, out) => {
  test.each<[string, Record<string, string>, string[]?]>([
    ['include', { 'compose.yaml': `include: [${out}/compose.yaml]\n` }],
    ['extends', service(`extends: {file: ${out}/compose.yaml, service: marker}`)],
    ['a Compose context', service(`build: ${out}`)],
    ['a Bake Dockerfile', { 'docker-bake.json': `{"target": {"a": {"dockerfile": "${out}/Dockerfile"}}}` }],
    ['a config’s extends', { '.dockerlint.yaml': `extends: ${out}/config.yaml\n` }],
    ['a config’s baseline', { '.dockerlint.yaml': `baseline: ${out}/new/baseline.jsonl\n` }, ['baseline', 'accept']],
  ])('by %s', async (_, files, args = ['--fix', '--show', 'info']) => {
    const { cwd, outside } = projectWith(files, { link: '.' });
    const { stdout, stderr } = await dockerlint(args, { cwd });
    expect(stdout + stderr).toMatch(/(outside|must lie inside) the project/);
    expect(stdout + stderr).not.toMatch(/(FROM|WORKDIR|`) ?marker(?!`)/);
    const left = readdirSync(outside).map((name) => [name, readFileSync(join(outside, name), 'utf8')]);
    expect(Object.fromEntries(left)).toEqual(OUTSIDE);
  });
});

test('files that are links to the outside are passed by', async () => {
  const links = { 'b.Dockerfile': 'Dockerfile', 'docker-bake.hcl': 'docker-bake.hcl', '.env': 'vars' };
  const { cwd, outside } = projectWith(service('build: {dockerfile: "${FILE:-Dockerfile}"}'), links);
  const { stdout } = await dockerlint(['--fix', '--format', 'json'], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({ files: [{ file: 'Dockerfile' }, { file: 'compose.yaml' }] });
  expect(stdout).not.toContain('marker');
  expect(readFileSync(join(outside, 'Dockerfile'), 'utf8')).toBe(OUTSIDE.Dockerfile);
});

describe('terminal escapes reach neither stdout nor stderr', () => {
  const ESCAPES = '\u001b[2J\u009b2J\u0007';
  const PROJECT = {
    [`a${ESCAPES}/Dockerfile`]: `FROM debian AS a${ESCAPES}\nworkdir ${ESCAPES}\nUSER a\nRUN apt-get install ${ESCAPES}\n`,
    'compose.yaml': `services: {${JSON.stringify(ESCAPES)}: {build: ${JSON.stringify(`a${ESCAPES}`)}}}\n`,
  };
  const PRINTABLE = /^[\n\t\P{Cc}]+$/u;

  test('in any report', async () => {
    const cwd = scratchFolder(PROJECT);
    const formats = ['text', 'json', 'sarif', 'github', 'gitlab', 'junit', 'checkstyle', 'markdown'];
    await dockerlint(
      formats.map((format) => `--output=${format}=${format}.out`),
      { cwd },
    );
    for (const format of formats) expect(readFileSync(join(cwd, `${format}.out`), 'utf8')).toMatch(PRINTABLE);
  });

  test.each<[string[], Record<string, string>?]>([
    [['invocations']],
    [['baseline', 'accept']],
    [['hadolint', `a${ESCAPES}/Dockerfile`]],
    [['--service', 'absent']],
    [[`--${ESCAPES}`]],
    [[], { '.dockerlint.yaml': `${JSON.stringify(ESCAPES)}: 1\n` }],
    [['baseline', 'list'], { '.dockerlint-baseline.jsonl': `{"dockerlint-baseline":1}\n${ESCAPES}\n` }],
  ])('in listings and errors (%#)', async (args, files) => {
    const { stdout, stderr } = await dockerlint(args, { cwd: scratchFolder({ ...PROJECT, ...files }) });
    expect(stdout + stderr).toMatch(PRINTABLE);
  });
});

test.each([
  [['--fix'], 'Dockerfile'],
  [['baseline', 'accept'], '.dockerlint-baseline.jsonl'],
  [['--output', 'json=report.json'], 'report.json'],
])('in a read-only folder, %j exits with 2 and changes nothing', (args, written) => {
  const cwd = scratchFolder({ Dockerfile: FIXABLE });
  const bundle = scratchFolder();
  cpSync(bundleFolder(), bundle, { recursive: true });
  // Root may write anywhere, so another user runs it, who may not reach root's Node.
  const isRoot = process.getuid?.() === 0;
  const node = isRoot ? join(bundle, 'node') : process.execPath;
  if (isRoot) cpSync(process.execPath, node);
  for (const folder of [cwd, bundle]) chmodSync(folder, 0o555);
  const user = isRoot ? { uid: 65534, gid: 65534 } : {};
  const { status, stderr } = spawnSync(node, [join(bundle, 'cli.js'), ...args], { cwd, env: {}, ...user });
  for (const folder of [cwd, bundle]) chmodSync(folder, 0o755);
  expect([status, String(stderr)]).toEqual([2, `dockerlint: Cannot write ${written}: permission denied.\n`]);
  expect([readdirSync(cwd), readFileSync(join(cwd, 'Dockerfile'), 'utf8')]).toEqual([['Dockerfile'], FIXABLE]);
});
