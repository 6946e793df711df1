import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { scratchFolder, writeFiles } from '../support/scratch';
import { BAKE_PROJECT, FLAW, FLAWED, mustRun, run, useRelease } from './release';

const { folder, repository } = useRelease();

function pack() {
  const [tarball] = JSON.parse(mustRun('npm', ['pack', '--json', '--pack-destination', folder], { cwd: repository }));
  return { path: join(folder, tarball.filename), files: tarball.files.map(({ path }) => path) as string[] };
}

function projectWith(source: string) {
  const cwd = scratchFolder({ ...BAKE_PROJECT, 'package.json': '{}' });
  mustRun('npm', ['install', '--no-audit', '--no-fund', source], { cwd });
  return cwd;
}

test('the package holds the bundle, its licences and little else', () => {
  const { files } = pack();
  expect(files).toContain('dist/lib/licenses.txt');
  expect(files.filter((path) => !path.startsWith('dist/')).sort()).toEqual([
    'LICENSE',
    'README.md',
    'package.json',
    'schemas/dockerlint.schema.json',
  ]);
});

test('the licences cover packages of every module format, and say where the source of the WebAssembly is', () => {
  const licenses = readFileSync(join(repository, 'dist/lib/licenses.txt'), 'utf8');
  const names = ['unbash', 'commander', '@noble/hashes', 'spdx-license-ids', '@actions/core', 'graceful-fs'];
  expect(names.filter((name) => !licenses.includes(`## ${name} `))).toEqual([]);
  const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(licenses).toContain(`/terraform-cdk/tree/v${devDependencies['@cdktf/hcl2json']}/`);
  expect(licenses).toContain('Mozilla Public License Version 2.0');
});

test('the bundle holds no path of the machine that made it', () => {
  const lib = join(repository, 'dist/lib');
  const machinePath = (name: string) => readFileSync(join(lib, name), 'utf8').includes(resolve('node_modules'));
  expect(readdirSync(lib).filter(machinePath)).toEqual([]);
});

test.each([
  ['a tarball', () => pack().path],
  ['git', () => `git+file://${repository}#v1.0.0`],
])('installed from %s, it brings no other package and lints a Bake project', (_, source) => {
  const cwd = projectWith(source());
  expect(mustRun('npm', ['ls', '--all', '--parseable'], { cwd }).split('\n')).toHaveLength(2);
  const result = run(join(cwd, 'node_modules/.bin/dockerlint'), [], { cwd });
  expect(result).toMatchObject({ status: 1, output: expect.stringMatching(FLAW) });
});

const CALLER = `
import { defineRule, lint, lintText, type LintResult } from 'dockerlint-action';

const rulesOf = ({ files }: LintResult) => files.flatMap(({ violations }) => violations.map(({ rule }) => rule));

// @ts-expect-error The types are real.
export const misuse = () => lint({ failLevel: 'fatal' });

export const rule = defineRule({
  id: 'custom/no-add',
  name: 'no-add',
  category: 'security',
  severity: 'error',
  summary: 'Use COPY.',
  why: 'ADD downloads.',
  examples: { bad: 'ADD a /', good: 'COPY a /' },
  check({ steps, report }) {
    for (const { instruction } of steps('ADD')) report({ at: instruction.destination, subject: 'ADD', message: 'Use COPY.' });
  },
});

export const shortRule = defineRule({
  id: 'custom/few-stages',
  options: { max: { default: 3, description: 'The most stages.' } },
  check({ steps, options, report }) {
    for (const { instruction } of steps('FROM').slice(options.max)) report({ at: instruction, subject: 'FROM', message: 'Too many.' });
  },
});

Promise.all([lint({ paths: ['ci'] }), lintText(${JSON.stringify(FLAWED)})]).then((results) => {
  for (const result of results) console.log(result.exitCode, rulesOf(result).join());
});
`;

test('the API compiles with no other types, and runs from CommonJS and ES modules', () => {
  const cwd = projectWith(pack().path);
  writeFiles(cwd, { 'caller.mts': CALLER, 'caller.cts': CALLER });
  const flags = ['--strict', '--module', 'node16', '--target', 'es2022'];
  mustRun(resolve('node_modules/.bin/tsc'), [...flags, 'caller.mts', 'caller.cts'], { cwd });
  for (const script of ['caller.mjs', 'caller.cjs']) {
    const failed = expect.stringMatching(new RegExp(`^1 .*(${FLAW.source})`));
    expect(mustRun(process.execPath, [script], { cwd }).split('\n')).toEqual([failed, failed]);
  }
});

const LIBRARY_CALLER = `
import { baseImages, dockerfile, format, from, parse, print, run, setBaseImage } from 'dockerlint-action/dockerfile';

// @ts-expect-error The types are real.
export const misuse = () => run('make', { mounts: [{ type: 'tmpfs', target: '/tmp', sharing: 'locked' }] });

const text = setBaseImage(dockerfile([from('node:20'), 'run a \\\\\\n&& b']), { tag: '22' });
const file = parse(format(text));
const [first] = file.instructions;
console.log(JSON.stringify([first?.keyword === 'FROM' && first.image.text, baseImages(file)[0]?.tag, print(file)]));
`;
const LIBRARY_OUTPUT = JSON.stringify(['node:22', '22', 'FROM node:22\nRUN a \\\n    && b\n']);

test('the Dockerfile library compiles, and runs from CommonJS, ES modules and a bundle for browsers', () => {
  const cwd = projectWith(pack().path);
  writeFiles(cwd, { 'caller.mts': LIBRARY_CALLER, 'caller.cts': LIBRARY_CALLER });
  const flags = ['--strict', '--module', 'node16', '--target', 'es2022'];
  mustRun(resolve('node_modules/.bin/tsc'), [...flags, 'caller.mts', 'caller.cts'], { cwd });
  for (const script of ['caller.mjs', 'caller.cjs'])
    expect(mustRun(process.execPath, [script], { cwd })).toBe(LIBRARY_OUTPUT);

  // For a browser, esbuild refuses any module of Node. The new context has none of Node's globals either.
  const { outputFiles } = buildSync({
    entryPoints: [join(cwd, 'caller.mjs')],
    bundle: true,
    platform: 'browser',
    write: false,
  });
  const code = outputFiles[0]!.text;
  const logged: string[] = [];
  runInNewContext(code, { TextEncoder, TextDecoder, console: { log: (line: string) => logged.push(line) } });
  expect(logged).toEqual([LIBRARY_OUTPUT]);
  expect(code).not.toContain('hadolint/DL');
});
