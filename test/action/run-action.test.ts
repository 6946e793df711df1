import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bundleFolder, dockerlint } from '../support/process';
import { git, scratchFolder, scratchRepository, writeFiles } from '../support/scratch';
import { CLEAN, flawed, RULES, runStep } from './step';

const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

test('a copy of the bundle lints a Dockerfile, Compose, HCL Bake and a baseline, with no token', async () => {
  const copy = scratchFolder();
  cpSync(bundleFolder(), copy, { recursive: true });
  const workspace = scratchRepository({ Dockerfile: flawed('legacy') });
  await dockerlint(['baseline', 'accept'], { cwd: workspace });
  const dockerfile = 'FROM debian:12\nARG FOLDER=/app\nWORKDIR $FOLDER\nRUN sudo make\n';
  writeFiles(workspace, {
    'api/Dockerfile': dockerfile,
    'web/Dockerfile': dockerfile,
    'docker-bake.hcl': 'target "api" {\n  context = "api"\n}\n',
    'compose.yaml': 'services:\n  web:\n    build: web\n',
  });

  const step = await runStep(workspace, {
    entry: [join(copy, 'action.js')],
    with: { select: RULES, 'sarif-file': 'out/lint.sarif' },
  });

  expect(step).toMatchObject({ status: 1, stderr: '', remarks: [] });
  expect(step.annotations).toMatchObject([
    { file: 'api/Dockerfile', line: '4', col: '5', message: expect.stringContaining('[bake: api]') },
    {
      file: 'web/Dockerfile',
      title: expect.stringMatching(/^DL3004/),
      message: expect.stringContaining('[compose: web]'),
    },
  ]);
  expect(step.summary).toContain('dockerlint failed');
  const commit = git(workspace, 'rev-parse', 'HEAD');
  expect(step.summary).toContain(`(https://git.example.com/acme/shop/blob/${commit}/api/Dockerfile#L4)`);
  expect(step.summary).toContain('Baseline debt: 1 accepted finding');
  expect(step.outputs).toMatchObject({ total: '2', baselined: '1', 'files-scanned': '5', 'exit-code': '1' });
  expect(readJson(workspace, step.outputs['sarif-file']).runs[0].results).toHaveLength(2);
});

test.each([
  ['as a JavaScript action', undefined],
  ['as `dockerlint action`, which gets no defaults', [join(bundleFolder(), 'cli.js'), 'action']],
])('works with no inputs %s', async (_, entry) => {
  const step = await runStep(scratchRepository({ Dockerfile: flawed() }), { entry });
  expect(step).toMatchObject({ status: 1, remarks: [], exported: {} });
  expect(step.places).toContain('Dockerfile:2');
  expect(step.outputs).toMatchObject({ score: expect.stringMatching(/^\d+$/), grade: expect.stringMatching(/^[A-F]/) });
});

test('works outside a runner, with no file to write to', async () => {
  const env = { GITHUB_OUTPUT: '', GITHUB_STEP_SUMMARY: '', GITHUB_EVENT_PATH: '' };
  const step = await runStep(scratchFolder({ Dockerfile: CLEAN }), { env, with: { select: RULES } });
  expect(step).toMatchObject({ status: 0, stdout: 'No findings in 1 file\n', stderr: '' });
});

test('`fail-level` decides the verdict, and the config does without it', async () => {
  const workspace = scratchRepository({ Dockerfile: flawed(), '.dockerlint.yaml': 'fail-level: none\n' });
  const passed = await runStep(workspace, { with: { select: RULES } });
  expect(passed).toMatchObject({ status: 0, places: ['Dockerfile:2'], outputs: { warnings: '1', errors: '0' } });
  expect((await runStep(workspace, { with: { 'fail-level': 'warning' } })).status).toBe(1);
});

test.each([
  ['a clone', scratchRepository],
  ['a checkout with no .git', scratchFolder],
])('in %s, inputs start at `working-directory`, and annotations at the root', async (_, make) => {
  const workspace = make({ 'svc/a/Dockerfile': flawed(), 'svc/b/Dockerfile': flawed(), Dockerfile: flawed() });
  const inputs = { select: RULES, 'working-directory': 'svc', exclude: 'b', reports: 'json=lint.json' };
  const { places, outputs } = await runStep(workspace, { with: inputs });
  expect(places).toEqual(['svc/a/Dockerfile:2']);
  expect(JSON.parse(outputs['report-files'])).toEqual({ json: 'svc/lint.json' });
  expect(readJson(workspace, 'svc/lint.json').summary.total).toBe(1);
});

test('`annotations` and `summary` can be turned off', async () => {
  const step = await runStep(scratchRepository({ Dockerfile: flawed() }), {
    with: { annotations: false, summary: false },
  });
  expect(step).toMatchObject({ status: 1, commands: [], summary: '' });
  expect(step.stdout).toContain('Dockerfile:2:');
});

test('`plugins` loads rules', async () => {
  const plugin = `export default [{
    id: 'custom/no-workdir', name: 'no-workdir', category: 'reliability', severity: 'error', summary: 'No.', why: 'No.',
    examples: { bad: '', good: '' },
    check({ report }) { report({ at: { start: 0, end: 4 }, subject: 'x', message: 'Ours.' }); },
  }];`;
  const workspace = scratchRepository({ Dockerfile: CLEAN, 'rules.mjs': plugin });
  const step = await runStep(workspace, { with: { plugins: 'rules.mjs', select: 'custom/*' } });
  expect(step.annotations).toMatchObject([{ name: 'error', title: 'custom/no-workdir', message: 'Ours.' }]);
});

describe('a failure that no finding explains is an annotation', () => {
  test.each([
    [{ preset: 'strict' }, { Dockerfile: CLEAN }, 2, /^Input `preset`/],
    [{ ignore: 'DL30088' }, { Dockerfile: CLEAN }, 2, /DL30088/],
    [{ 'sarif-file': 'Dockerfile/a' }, { Dockerfile: CLEAN }, 2, /^Cannot write Dockerfile\/a/],
    [{}, {}, 3, /Check out the repository first/],
  ])('%j', async (inputs, files, status, message) => {
    const step = await runStep(scratchRepository(files), { with: { select: RULES, ...inputs } });
    expect(step).toMatchObject({ status, stderr: '', outputs: { 'exit-code': String(status) } });
    expect(step.commands).toMatchObject([{ name: 'error', message: expect.stringMatching(message) }]);
  });

  test('stale entries, with `fail-on-stale`', async () => {
    const workspace = scratchRepository({ Dockerfile: flawed() });
    await dockerlint(['baseline', 'accept', '--select', RULES], { cwd: workspace });
    writeFiles(workspace, { Dockerfile: CLEAN });
    const step = await runStep(workspace, { with: { select: RULES, 'fail-on-stale': true } });
    expect(step).toMatchObject({
      status: 1,
      outputs: { stale: '1' },
      remarks: [expect.stringContaining('baseline prune')],
    });
  });
});

test('`allow-empty` passes with no files', async () => {
  expect(await runStep(scratchRepository(), { with: { 'allow-empty': true } })).toMatchObject({
    status: 0,
    commands: [],
  });
});

test('a summary that cannot be written is a warning', async () => {
  const workspace = scratchRepository({ Dockerfile: CLEAN });
  const step = await runStep(workspace, {
    with: { select: RULES },
    env: { GITHUB_STEP_SUMMARY: join(workspace, 'no/file') },
  });
  expect(step).toMatchObject({ status: 0, remarks: [expect.stringMatching(/^The job summary was not written/)] });
});

test('names and text that look like commands or markup stay text', async () => {
  const names = ['::notice::a', '##[group]b', 'c,line=9%0A', '<img> @team|d'];
  const workspace = scratchRepository(Object.fromEntries(names.map((name) => [`${name}/Dockerfile`, flawed(name)])));
  const step = await runStep(workspace, { with: { select: RULES } });
  expect(step.commands.map(({ name, line }) => `${name} ${line}`)).toEqual(names.map(() => 'warning 2'));
  expect(step.places).toContain('c,line=9%0A/Dockerfile:2');
  expect(step.summary.replace(/```text[^]*?```/g, '')).not.toMatch(/<img|@team/);
});
