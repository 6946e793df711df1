import { describe, expect, test } from 'vitest';
import { parseInputs } from '../../src/action/inputs';
import { lintOptionsOf, projectOf } from '../../src/action/lint-options';
import { scratchFolder } from '../support/scratch';

const inputsOf = (values: Record<string, string>) => parseInputs((name) => values[name] ?? '');

function optionsOf(values: Record<string, string>, files = {}) {
  const inputs = inputsOf(values);
  return lintOptionsOf(inputs, projectOf(inputs, scratchFolder(files)));
}

test('an empty input has its default, or leaves the choice to the config', () => {
  expect(inputsOf({})).toMatchObject({ annotations: true, comment: false, 'fail-level': undefined, reports: [] });
});

test.each([
  ['fail-level', 'Error', { failLevel: 'error' }],
  ['preset', 'all', { preset: 'all' }],
  ['config', 'false', { config: false }],
  ['baseline', 'debt.jsonl', { baseline: 'debt.jsonl' }],
  ['select', 'DL3008, SC*\nmax-lines', { select: ['DL3008', 'SC*', 'max-lines'] }],
  ['extend-select', 'DL3008', { extendSelect: ['DL3008'] }],
  ['directives', 'False', { directives: false }],
  ['targets', 'api web', { targets: ['api', 'web'] }],
  ['services', 'api,web', { services: ['api', 'web'] }],
  ['profiles', 'debug', { profiles: ['debug'] }],
  ['variables', 'TAG=a=b, c\r\n\r\nEMPTY=', { variables: { TAG: 'a=b, c', EMPTY: '' } }],
  ['build-args', 'A=1\nTOKEN', { buildArgs: { A: '1', TOKEN: null } }],
  ['build-target', 'test', { buildTarget: 'test' }],
  ['platforms', 'linux/amd64,linux/arm64', { platforms: ['linux/amd64', 'linux/arm64'] }],
  ['var-files', 'ci.env', { varFiles: ['ci.env'] }],
  ['env-files', 'ci.env', { envFiles: ['ci.env'] }],
  ['use-env', 'true', { useEnv: true }],
  ['standalone', 'true', { standalone: true }],
  ['context', 'app', { context: 'app' }],
  ['since', 'origin/main', { since: 'origin/main' }],
])('%s: %j', (name, value, options) => {
  expect(optionsOf({ [name]: value })).toMatchObject(options);
});

describe('a list of paths', () => {
  test.each([
    ['api web, docker/*.{a,b}', ['api', 'web', 'docker/*.{a,b}']],
    ['my app/*\nb, c', ['my app/*', 'b, c']],
    ['my app', ['my app']],
  ])('%j', (paths, expected) => {
    expect(optionsOf({ paths }, { 'my app/Dockerfile': '' }).paths).toEqual(expected);
  });
});

test.each([
  [{ 'fail-level': 'warnings' }, /^Input `fail-level`: `warnings` is not one of error, .* Did you mean `warning`\?$/],
  [{ comment: 'yes' }, 'Input `comment`: `yes` is not one of true or false.'],
  [{ variables: 'A=1\nhunter2' }, 'Input `variables`: line 2 has no `=`. Write it as NAME=VALUE.'],
  [{ 'build-args': '--build-arg A=1' }, 'Input `build-args`: line 1 does not start with a name and `=`.'],
  [{ reports: 'json' }, 'Write it as FORMAT=FILE'],
  [{ reports: 'xml=a.xml' }, '`xml` is not one of text, concise, json'],
  [{ 'only-new': 'true', since: 'main' }, 'Set one of them.'],
  [{ 'working-directory': 'nowhere' }, 'Input `working-directory`: `nowhere` is not a folder.'],
])('refuses %j', (values, message) => {
  expect(() => optionsOf(values)).toThrow(message);
});
