import { expect, test } from 'vitest';
import { nodeHost } from '../../../src/node/host';
import { listBuilds } from '../../../src/pipeline/list-builds';
import type { LintOptions } from '../../../src/pipeline/options';
import { lintProject, outline } from '../../support/lint-project';
import { scratchFolder } from '../../support/scratch';

const PROJECT = {
  Dockerfile: 'FROM scratch AS dev\nARG V\nFROM dev AS live\n',
  'compose.yaml': 'services:\n  web:\n    build: { context: ., target: dev }\n',
  'ops/live.yml': 'services:\n  web:\n    build: { target: liev }\n',
  'images.hcl': 'variable "V" { default = "1" }\ntarget "api" {\n  args = { V = V }\n}\n',
  'pins.json': '{ "variable": { "V": { "default": "2" } } }',
};

async function buildsOf(options: LintOptions, more: Record<string, string> = {}) {
  const { invocations } = await listBuilds(nodeHost, { cwd: scratchFolder({ ...PROJECT, ...more }), ...options });
  return invocations.map(({ kind, name, target, args }) => [kind, name, target, args.V].filter(Boolean).join(' '));
}

test('--file gives the builds of those files and no others', async () => {
  expect(await buildsOf({ files: ['images.hcl', 'pins.json'] })).toEqual(['bake api 2']);
  expect(await buildsOf({ files: ['compose.yaml', 'ops/live.yml'] })).toEqual(['compose web liev']);
  expect(await buildsOf({ files: ['compose.yaml', 'images.hcl'], paths: ['Dockerfile'] })).toEqual([
    'bake web dev',
    'bake api 1',
  ]);
});

test('--set and --target make Bake build a Compose service', async () => {
  expect(await buildsOf({ files: ['compose.yaml'], overrides: ['web.target=live'] })).toEqual(['bake web live']);
  expect(await buildsOf({ targets: ['web'] })).toEqual(['bake web dev']);
});

test('the config lists files for every run, and a finding lands in the file at fault', async () => {
  const config = 'build-files:\n  - [compose.yaml, ops/live.yml]\n  - { files: [images.hcl], vars: { V: "3" } }\n';
  const more = { '.dockerlint.yaml': config };
  expect((await buildsOf({}, more)).sort()).toEqual([
    'bake api 1',
    'bake api 3',
    'compose web dev',
    'compose web liev',
  ]);
  const result = await lintProject(
    { ...PROJECT, ...more },
    { paths: ['Dockerfile'], select: ['unknown-target-stage'] },
  );
  expect(outline(result)).toEqual(['ops/live.yml:3 dockerlint/unknown-target-stage error']);
});

test('a workflow tells which files go together', async () => {
  const step = 'docker compose -f compose.yaml -f ops/live.yml build';
  const workflow = `on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: actions/checkout@v4\n      - run: ${step}\n`;
  const more = { '.github/workflows/ci.yml': workflow };
  expect(await buildsOf({}, more)).toEqual(['compose web dev', 'compose web liev']);
  expect(await buildsOf({ exclude: ['ops'] }, more)).toEqual(['compose web dev']);
});

test.each([
  [{ files: ['gone.hcl'] }, {}, '--file: Cannot read gone.hcl: no such file.'],
  [{ overrides: ['apo.target=live'], files: ['images.hcl'] }, {}, 'Unknown Bake target `apo`. Did you mean `api`?'],
  [{ overrides: ['target=live'] }, {}, '--set: `target` is no override.'],
  [{ files: ['images.hcl'], standalone: true }, {}, '--file needs the Bake and Compose files'],
  [{}, { '.dockerlint.yaml': 'build-files:\n  - [gone.yml]\n' }, '.dockerlint.yaml:2: Cannot read gone.yml'],
])('%j %j is refused', async (options, more, message) => {
  await expect(buildsOf(options, more)).rejects.toThrow(message);
});

test('the summary counts only the builds that a file declares', async () => {
  const { invocationsScanned, declaredBuilds } = await lintProject({ ...PROJECT, 'tool/Dockerfile': 'FROM scratch\n' });
  expect([invocationsScanned, declaredBuilds]).toEqual([2, 1]);
});
