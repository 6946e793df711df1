import { expect, test } from 'vitest';
import { resolveBake } from '../../../src/invocations/bake/resolve';
import { toOverrides } from '../../../src/invocations/given-calls';
import { plainCall, type ToolCall } from '../../../src/invocations/tool-call';
import { valueOf } from '../../../src/source/value';
import { NO_CHOICES } from '../../support/declared-builds';
import { memoryWorkspace } from '../../support/memory-workspace';
import { buildsOf, FROM, group, outcomeOf, resolve, target, variable } from './project';

const call = (files: string[], more: Partial<ToolCall> = {}) => ({ ...plainCall('bake', '.', files), ...more });
const VERSIONED = variable('V', 'default = "1"') + target('app', 'args = { V = V }');
const SERVICES = 'services:\n  web:\n    build:\n      context: web\n      args: { A: "1" }\n';

test('the files of a call merge in their order, whatever their names', async () => {
  const files = { 'a.hcl': VERSIONED, 'pins.json': '{"variable":{"V":{"default":"7"}}}', Dockerfile: FROM };
  const { app } = await buildsOf(files, { calls: [call(['a.hcl', 'pins.json'])] });
  expect([app?.args, app?.files]).toEqual([{ V: '7' }, ['a.hcl', 'pins.json']]);
});

test('a call takes paths from its own folder, not from a guess', async () => {
  const files = { 'ci/docker-bake.hcl': target('app'), 'ci/Dockerfile': FROM, Dockerfile: FROM };
  const { app } = await buildsOf(files, { calls: [call(['ci/docker-bake.hcl'])], usesOnlyCalls: true });
  expect(app?.dockerfile).toBe('Dockerfile');
});

test('a call replaces the guess for a file that it names', async () => {
  const files = {
    'images.hcl': target('app', 'dockerfile = "app.Dockerfile"'),
    'docker-bake.ci.hcl': target('app', 'target = "ci"'),
    'app.Dockerfile': FROM,
    Dockerfile: FROM,
  };
  const { invocations } = await resolve(files, { calls: [call(['images.hcl', 'docker-bake.ci.hcl'])] });
  expect(invocations.map(({ dockerfile }) => dockerfile)).toMatchObject([{ path: 'app.Dockerfile' }]);
});

test('the variables of a call give one more build, of the targets that it asks for', async () => {
  const variables = new Map([['V', valueOf('2')]]);
  const text = VERSIONED + target('other', 'args = { V = V }');
  const { invocations } = await resolve(text, { calls: [call([], { variables, names: ['app'] }), call([])] });
  expect(invocations.map(({ name, args }) => `${name} ${args.get('V')?.value.exact}`)).toEqual([
    'app 1',
    'other 1',
    'app 2',
  ]);
});

test('a call whose file is not here is left out', async () => {
  const { invocations } = await resolve(VERSIONED, { calls: [call(['docker-bake.hcl', 'generated.hcl'])] });
  expect(invocations.map(({ files }) => files)).toEqual([['docker-bake.hcl']]);
});

test('overrides hold for the targets that they match, and reach their heirs', async () => {
  const text = target('_base', 'platforms = ["linux/386"]') + target('api', 'inherits = ["_base"]') + target('web');
  const overrides = toOverrides([
    '_base.args.A=1=2',
    'a*.target=prod',
    'api.platform+=linux/arm64',
    'web.platform=linux/amd64',
    'web.platform=linux/s390x',
    '*.cache-from=type=gha',
  ]);
  expect(await buildsOf(text, { overrides })).toMatchObject({
    api: { args: { A: '1=2' }, target: 'prod', platforms: ['linux/386', 'linux/arm64'] },
    web: { args: {}, target: undefined, platforms: ['linux/amd64', 'linux/s390x'] },
  });
});

test('with one file of values a folder, each gives a build', async () => {
  const { invocations } = await resolve({
    'docker-bake.hcl': target('app', 'context = values.folder'),
    'red/values.hcl': 'values = { folder = "red" }\n',
    'blue/values.hcl': 'values = { folder = "blue" }\n',
    'red/Dockerfile': FROM,
    'blue/Dockerfile': FROM,
  });
  expect(invocations.map(({ files, context }) => [files[0], context.value])).toEqual([
    ['blue/values.hcl', 'blue'],
    ['red/values.hcl', 'red'],
  ]);
});

test('a Compose service is a target when it is asked for, and is else left to Compose', async () => {
  const bake = target('api') + group('both', 'api', 'web');
  const files = { 'docker-bake.hcl': bake, 'compose.yaml': SERVICES, Dockerfile: FROM, 'web/Dockerfile': FROM };
  expect((await outcomeOf(files)).names).toEqual(['api']);
  const { web } = await buildsOf(files, { targets: ['both'] });
  expect(web).toMatchObject({ file: 'compose.yaml', dockerfile: 'web/Dockerfile', args: { A: '1' } });
});

test('a git-ignored override belongs to one machine', async () => {
  const workspace = memoryWorkspace({
    'docker-bake.hcl': VERSIONED,
    'docker-bake.override.hcl': 'V = "2"\n',
    '.gitignore': '*.override.hcl\n',
    Dockerfile: FROM,
  });
  const versionIn = async (...paths: string[]) =>
    (await resolveBake(workspace, paths, NO_CHOICES)).invocations[0]?.args.get('V')?.value.exact;
  expect([await versionIn('docker-bake.hcl'), await versionIn('docker-bake.override.hcl')]).toEqual(['1', '2']);
});

test('a file that is named after the default one keeps the args that it leaves to it', async () => {
  const overlay = target('app', 'dockerfile = "test.Dockerfile"');
  const files = { 'docker-bake.hcl': VERSIONED, 'docker-bake.test.hcl': overlay, Dockerfile: FROM };
  const { app } = await buildsOf({ ...files, 'test.Dockerfile': FROM });
  expect(app).toMatchObject({ dockerfile: 'test.Dockerfile', args: { V: '1' } });
});

test('a base is built too if every heir replaces its stage', async () => {
  const base = target('site', 'target = "live"');
  const heir = (...lines: string[]) => target('preview', 'inherits = ["site"]', ...lines);
  expect((await outcomeOf(base + heir('target = "draft"'))).names).toEqual(['site', 'preview']);
  expect((await outcomeOf(base + heir())).names).toEqual(['preview']);
});
