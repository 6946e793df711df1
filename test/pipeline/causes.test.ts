import { expect, test } from 'vitest';
import { lintProject, marked, outline } from '../support/lint-project';

const options = { select: ['DL3006', 'DL3007', 'unused-directive'] };
const USES_BASE = 'ARG BASE\nFROM $BASE\n';
const bakeFile = (comment = '') => `${comment}variable "BASE" {
  default = "debian:latest"
}
target "api" {
  context = "api"
  args = { BASE = BASE }
}
target "web" {
  context = "web"
  args = { BASE = "\${BASE}" }
}
`;
const project = { 'api/Dockerfile': USES_BASE, 'web/Dockerfile': USES_BASE, 'docker-bake.hcl': bakeFile() };

test('a Bake variable that gives several Dockerfiles a finding is reported once, at its default', async () => {
  const result = await lintProject(project, options);
  expect(outline(result)).toEqual(['docker-bake.hcl:2 hadolint/DL3007 warning']);
  expect(marked(result)).toEqual(['debian:latest']);
  const [violation] = result.files.flatMap(({ violations }) => violations);
  expect(violation?.relatedLocations.map(({ file, line }) => `${file}:${line}`)).toEqual([
    'api/Dockerfile:2',
    'web/Dockerfile:2',
  ]);
  expect(violation?.invocations.map(({ name }) => name)).toEqual(['api', 'web']);
  expect([result.summary.total, result.exitCode]).toEqual([1, 1]);
});

test('a run on one Dockerfile reports there, with the same fingerprint, and points to the value', async () => {
  const [whole] = (await lintProject(project, options)).files.flatMap(({ violations }) => violations);
  const result = await lintProject(project, { ...options, paths: ['api/Dockerfile'] });
  expect(outline(result)).toEqual(['api/Dockerfile:2 hadolint/DL3007 warning']);
  expect(result.files[0]?.violations[0]).toMatchObject({
    fingerprint: whole?.fingerprint,
    relatedLocations: [{ file: 'docker-bake.hcl', line: 2 }],
  });
});

test('a Compose anchor is one cause', async () => {
  const service = (name: string) => `  ${name}:\n    build: { context: ${name}, args: *args }\n`;
  const compose = `x-args: &args\n  BASE: debian\nservices:\n${service('api')}${service('web')}`;
  const files = { 'api/Dockerfile': USES_BASE, 'web/Dockerfile': USES_BASE, 'compose.yaml': compose };
  expect(outline(await lintProject(files, options))).toEqual(['compose.yaml:2 hadolint/DL3006 warning']);
});

const TWO_STAGES = 'ARG TAG=latest\nARG BASE=node:$TAG\nFROM $BASE AS build\nFROM node:${TAG}\n';

test('an ARG default is one cause, also through another ARG', async () => {
  expect(outline(await lintProject({ Dockerfile: TWO_STAGES }, options))).toEqual([
    'Dockerfile:1 hadolint/DL3007 warning',
  ]);
});

test('a variable that does not decide the tag is no cause', async () => {
  const Dockerfile = 'ARG HUB=example.com/\nFROM ${HUB}node AS build\nFROM ${HUB}node\n';
  expect(outline(await lintProject({ Dockerfile }, options))).toHaveLength(2);
});

test('a directive hides a finding at its cause, whatever the paths', async () => {
  const comment = '# dockerlint ignore=DL3007\n';
  expect(outline(await lintProject({ Dockerfile: comment + TWO_STAGES }, options))).toEqual([]);
  const files = { ...project, 'docker-bake.hcl': bakeFile(comment) };
  const result = await lintProject(files, options);
  expect([outline(result), result.summary.suppressed]).toEqual([[], 2]);
  expect(outline(await lintProject(files, { ...options, paths: ['api/Dockerfile'] }))).toEqual([]);
});

test('a directive at one use leaves the other', async () => {
  const files = { ...project, 'api/Dockerfile': 'ARG BASE\n# dockerlint ignore=DL3007\nFROM $BASE\n' };
  expect(outline(await lintProject(files, options))).toEqual(['web/Dockerfile:2 hadolint/DL3007 warning']);
});
