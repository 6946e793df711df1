import { expect, test } from 'vitest';
import { lintProject, outline } from '../support/lint-project';

const CASUAL = 'FROM debian\nUSER root\nRUN sudo true\n';
const select = ['DL3002', 'DL3004', 'DL3006'];

async function severities(files: Record<string, string>, options = {}) {
  const result = await lintProject(files, { select, ...options });
  return [...new Set(outline(result).map((line) => line.split(' ').at(-1)))];
}

test.each([
  ['.devcontainer/Dockerfile', 'info'],
  ['api/tests/Dockerfile', 'info'],
  ['pkg/testdata/one/Dockerfile', 'info'],
  ['docs/Examples/Dockerfile', 'info'],
  ['integration/Dockerfile', 'info'],
  ['docs/guide/code/Dockerfile', 'info'],
  ['docs/Dockerfile', 'warning'],
  ['Dockerfile', 'warning'],
  ['deploy/integration/Dockerfile', 'warning'],
  ['speedtest/Dockerfile', 'warning'],
  ['contest/Dockerfile', 'warning'],
  ['ch03/lab/Dockerfile', 'info'],
  ['hack/dockerfiles/docs.Dockerfile', 'info'],
  ['services/hack/Dockerfile', 'warning'],
  ['Dockerfile.dev', 'info'],
  ['docker/unit-tests.Dockerfile', 'info'],
  ['Dockerfile.debug', 'warning'],
  ['Dockerfile.device', 'warning'],
])('root, sudo and a floating tag in %s are %s', async (path, severity) => {
  expect(await severities({ [path]: CASUAL })).toEqual([severity]);
});

test('a Dockerfile that only a dev container builds does not ship', async () => {
  const files = { 'tools/Dockerfile': CASUAL, '.devcontainer.json': '{"build": {"dockerfile": "tools/Dockerfile"}}' };
  expect(await severities(files)).toEqual(['info']);
  expect(await severities({ ...files, 'compose.yaml': 'services:\n  a:\n    build: tools\n' })).toEqual(['warning']);
});

test('a stage for development ships only if another kind of stage needs it', async () => {
  expect(await severities({ Dockerfile: 'FROM debian:13 AS app\nFROM node AS dev\n' })).toEqual(['info']);
  expect(await severities({ Dockerfile: 'FROM node AS dev\nFROM dev AS app\n' })).toEqual(['warning']);
});

test('a mistake is a warning in an example, and info in a fixture', async () => {
  const options = { select: ['DL3014'] };
  const text = 'FROM debian:13\nRUN apt-get install jq\n';
  expect(await severities({ 'examples/Dockerfile': text }, options)).toEqual(['warning']);
  expect(await severities({ 'fixtures/Dockerfile': text }, options)).toEqual(['info']);
  expect(await severities({ 'tests/dockerfiles/Dockerfile.apt': text }, options)).toEqual(['info']);
});

test('what will fail is an error in a fixture too', async () => {
  expect(await severities({ 'fixtures/Dockerfile': 'FROM debian:13\nRNU true\n' })).toEqual(['error']);
});

test('the hadolint preset judges every folder alike', async () => {
  const files = { 'tests/Dockerfile': 'FROM debian\n', '.dockerlint.yaml': 'preset: hadolint\n' };
  expect(await severities(files)).toEqual(['warning']);
});
