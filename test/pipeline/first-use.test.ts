// Slips that a new user makes, and what they are told.
import { expect, test } from 'vitest';
import { nodeHost } from '../../src/node/host';
import { lint, lintFiles } from '../../src/node/lint';
import { listBaseline } from '../../src/pipeline/known/baseline-list';
import { acceptFindings } from '../../src/pipeline/known/baseline-upkeep';
import { debtAsText, describeAccepted } from '../../src/report/baseline';
import { acceptedProject, CONFIG, stage } from '../baseline/project';
import { outline } from '../support/lint-project';
import { scratchFolder } from '../support/scratch';

const Dockerfile = 'FROM debian:latest\n';
const warningsOn = async (files: Record<string, string>) => (await lintFiles({ Dockerfile, ...files })).warnings;

test('`--fix` says that it leaves baselined findings alone', async () => {
  const { cwd } = await acceptedProject({ Dockerfile: 'FROM debian:12 as app\n' });
  expect((await lint({ cwd, fix: 'safe' })).warnings).toEqual([
    expect.stringMatching(/1 baselined finding.*--no-baseline/),
  ]);
  expect(await lint({ cwd, fix: 'safe', baseline: false })).toMatchObject({ warnings: [], summary: { fixed: 1 } });
});

test('a config without its dot is pointed out, but not a CI job or a config that is extended', async () => {
  const misnamed = { 'dockerlint.yaml': 'preset: all\n' };
  expect(await warningsOn(misnamed)).toEqual([expect.stringContaining('Rename it to .dockerlint.yaml')]);
  expect(await warningsOn({ 'dockerlint.yml': 'lint:\n  rules:\n    - when: always\n' })).toEqual([]);
  expect(await warningsOn({ ...misnamed, '.dockerlint.yaml': 'extends: dockerlint.yaml\n' })).toEqual([]);
});

test.each([
  ['RUN cd /src # dockerlint ignore=DL3003', 1],
  ['RUN true && \\\n  cd /src  #hadolint ignore=DL3003', 1],
  ['RUN echo "a # dockerlint ignore=DL3003"', 0],
  ['RUN cd /src # dockerlint does not like this', 0],
])('a directive at the end of %j gives %i findings', async (text, count) => {
  const result = await lintFiles({ Dockerfile: `${Dockerfile}${text}\n` }, { select: ['invalid-directive'] });
  expect(result.summary.total).toBe(count);
});

test('`--target` with a stage mentions `--build-target`', async () => {
  await expect(lintFiles({ Dockerfile }, { targets: ['runtime'] })).rejects.toThrow('`--build-target runtime`');
});

test.each([
  ['warn', 'warning'],
  ['ERROR', 'error'],
  ['{ severity: Info }', 'info'],
])('the config takes %s as a severity', async (written, severity) => {
  const config = `fail-level: WARN\nrules:\n  DL3007: ${written}\n`;
  const result = await lintFiles({ Dockerfile, '.dockerlint.yaml': config }, { select: ['DL3007'] });
  expect([result.failLevel, ...outline(result)]).toEqual(['warning', `Dockerfile:1 hadolint/DL3007 ${severity}`]);
});

test('`accept` counts findings as a lint does, and `list` names the rules', async () => {
  const cwd = scratchFolder({ ...CONFIG, Dockerfile: stage('', 'curl git') });
  expect((await lint({ cwd })).summary.total).toBe(1);
  expect(describeAccepted(await acceptFindings(nodeHost, { cwd }, {}))).toMatch(/Added 1 finding .*\nThey count as 2/);
  expect(debtAsText(await listBaseline(nodeHost, { cwd }))).toMatch(/2 {2}hadolint\/DL3008 [a-z-]+ {2}Pin /);
});

test.each([
  ['.env', 'A=1\nB=2\n'],
  ['docker-bake.hcl', '# The images.\ntarget "app" {\n}\n'],
])('CR alone as the line end of %s is pointed out', async (path, text) => {
  const files = { 'compose.yaml': 'services:\n  app:\n    build: .\n' };
  expect(await warningsOn({ ...files, [path]: text.replaceAll('\n', '\r') })).toEqual([
    expect.stringContaining(`${path} has lines that end in CR`),
  ]);
  expect(await warningsOn({ ...files, [path]: text.replaceAll('\n', '\r\n') })).toEqual([]);
});
