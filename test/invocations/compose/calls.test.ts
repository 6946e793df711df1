import { expect, test } from 'vitest';
import { toOverrides } from '../../../src/invocations/given-calls';
import { plainCall, type ToolCall } from '../../../src/invocations/tool-call';
import { valueOf } from '../../../src/source/value';
import { resolved, service } from './resolved';

const call = (files: string[], more: Partial<ToolCall> = {}) => ({ ...plainCall('compose', '.', files), ...more });
const building = (build: string) => `services:\n  app:\n    build: ${build}\n`;
const BASE = building('{ context: ., args: { A: "${A:-1}" } }');

test('a call lays any number of files on each other, and they are not guessed at again', () => {
  const files = {
    'compose.yaml': BASE,
    'compose.b.yaml': building('{ args: { B: b } }'),
    'compose.c.yaml': building('{ args: { C: c } }'),
  };
  const { builds } = resolved(files, { calls: [call(Object.keys(files))] });
  expect(builds.map(({ id, args }) => [id, args])).toEqual([
    ['compose.yaml app', { A: '1' }],
    ['compose.c.yaml app', { A: '1', B: 'b', C: 'c' }],
  ]);
});

test('the variables and build args of a call give one more build', () => {
  const more = { variables: new Map([['A', valueOf('2')]]), overrides: toOverrides(['*.args.B=3']) };
  const { builds } = resolved({ 'compose.yaml': BASE }, { calls: [call([], more), call([])] });
  expect(builds.map(({ args }) => args)).toEqual([{ A: '1' }, { A: '2', B: '3' }]);
});

test('a call may name another project folder and env file', () => {
  const files = { 'ops/stack.yml': BASE, 'ci.env': 'A=9\n' };
  const { builds } = resolved(files, {
    calls: [call(['ops/stack.yml'], { projectFolder: '.', envFiles: ['ci.env'] })],
  });
  expect(builds).toMatchObject([{ dockerfile: 'Dockerfile', args: { A: '9' } }]);
});

test.each(['compose.yaml:ops/gpu.yml', 'compose.yaml;ops\\gpu.yml'])('COMPOSE_FILE=%s replaces the default', (list) => {
  const files = { 'compose.yaml': BASE, 'ops/gpu.yml': building('{ target: gpu }'), '.env': `COMPOSE_FILE=${list}\n` };
  expect(resolved(files).builds).toMatchObject([{ id: 'ops/gpu.yml app', target: 'gpu', args: { A: '1' } }]);
});

test('a file is an overlay if only the Dockerfile of the base has its stage', () => {
  const files = {
    'compose.yaml': building('{ context: ., dockerfile: api.Dockerfile }'),
    'compose.live.yaml': building('{ context: ., target: live }'),
    'api.Dockerfile': 'FROM scratch AS live\n',
  };
  const liveIn = (project: Record<string, string>) => resolved(project).builds.find(({ target }) => target === 'live');
  expect(liveIn(files)?.dockerfile).toBe('api.Dockerfile');
  expect(liveIn({ ...files, Dockerfile: 'FROM scratch as LIVE\n' })?.dockerfile).toBe('Dockerfile');
});

test('x-bake adds to the build', () => {
  const { invocation } = service(
    'build:\n  platforms: [linux/amd64]\n  x-bake:\n    platforms: linux/arm64\n    secret: ["type=env,id=npm"]\n    ssh: default\n    contexts: { docs: ./docs }',
  );
  const { platforms, secrets, ssh, contexts } = invocation;
  expect([...platforms, ...secrets, ...ssh].map(({ exact }) => exact)).toEqual([
    'linux/amd64',
    'linux/arm64',
    'npm',
    'default',
  ]);
  expect(contexts.get('docs')).toMatchObject({ kind: 'dir', value: 'docs' });
});

test.each([
  ['2e3', '2000'],
  ['0900', '900'],
  ['0o17', '15'],
  ['0x1F', '31'],
  ['1_000', '1000'],
  ['1e-5', '1e-05'],
  ['1.2.3', '1.2.3'],
  ['123e456', '123e456'],
])('the plain number %s is passed as %s', (written, passed) => {
  expect(service(`build:\n  args:\n    A: ${written}`).build?.args).toEqual({ A: passed });
});

test.each([
  ['{ additional_contexts: { os: "service:ap" } }', 'there is no service `ap`. Did you mean `app`?'],
  ['{ additional_contexts: { os: "service:db" } }', '`db` has no `build`.'],
  ['{ dockerfile: Dockerfile, dockerfile_inline: FROM scratch }', 'it has both `dockerfile` and `dockerfile_inline`.'],
])('Compose refuses the build %s', (build, why) => {
  const { faults } = resolved({ 'compose.yaml': `${building(build)}  db:\n    image: postgres:17\n` });
  expect(faults).toEqual([expect.stringContaining(`refused compose.yaml:3 Compose refuses \`app\`: ${why}`)]);
});

test('a required variable may not be given empty, but an env file may leave it blank', () => {
  const body = 'build:\n  target: ${STAGE:?}';
  expect(service(body, {}, { variables: new Map([['STAGE', '']]) }).faults).toEqual([
    'unresolved compose.yaml:4 Cannot resolve `app`: `STAGE` must not be empty.',
  ]);
  expect(service(body, { '.env': 'STAGE=\n' }).faults).toEqual([]);
});

test('the env file of an include must exist, unless git ignores it', () => {
  const files = { 'compose.yaml': 'include:\n  - path: api.yml\n    env_file: api.env\n', 'api.yml': BASE };
  expect(resolved(files).faults).toEqual([expect.stringContaining('there is no env file `api.env`')]);
  expect(resolved({ ...files, '.gitignore': '*.env\n' }).faults).toEqual([]);
});
