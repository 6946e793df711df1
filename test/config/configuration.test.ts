import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { lint } from '../../src/node/lint';
import { lintProject, outline } from '../support/lint-project';
import { scratchRepository } from '../support/scratch';

const Dockerfile = 'FROM debian:12 as app\nRUN apt-get install jq\n';
const CASING = 'buildkit/FromAsCasing';
const PROMPT = 'hadolint/DL3014';
/** Only those two rules are on. */
const TWO = 'rules:\n  all: off\n  FromAsCasing: on\n  DL3014: on\n';

test('the nearest config wins, and `extends` shares settings', async () => {
  const result = await lintProject({
    '.dockerlint.yaml': TWO,
    Dockerfile,
    'a/.dockerlint.yaml': 'extends: ../.dockerlint.yaml\nrules: { apt-assume-yes: error }\n',
    'a/deep/Dockerfile': Dockerfile,
    'b/.dockerlint.yml': 'preset: buildkit\n',
    'b/Dockerfile': Dockerfile,
  });
  expect(outline(result)).toEqual([
    `Dockerfile:1 ${CASING} style`,
    `Dockerfile:2 ${PROMPT} warning`,
    `a/deep/Dockerfile:1 ${CASING} style`,
    `a/deep/Dockerfile:2 ${PROMPT} error`,
    `b/Dockerfile:1 ${CASING} warning`,
  ]);
});

test('the config above the working directory holds, with its paths', async () => {
  const root = scratchRepository({
    '.dockerlint.yaml': `${TWO}exclude: [a/old]\n`,
    'a/old/Dockerfile': Dockerfile,
    'a/Dockerfile': Dockerfile,
  });
  expect((await lint({ cwd: join(root, 'a') })).files.map(({ file }) => file)).toEqual(['Dockerfile']);
});

test('`exclude`, a rule’s `exclude` and `overrides` choose by path', async () => {
  const config = `exclude: old/
rules:
  all: off
  FromAsCasing: { severity: info, exclude: '*.dev' }
overrides:
  - { files: [tools/], rules: { DL3014: error, FromAsCasing: off } }
`;
  const files = {
    '.dockerlint.yaml': config,
    Dockerfile,
    'Dockerfile.dev': Dockerfile,
    'old/Dockerfile': Dockerfile,
    'tools/Dockerfile': Dockerfile,
  };
  expect(outline(await lintProject(files))).toEqual([
    `Dockerfile:1 ${CASING} info`,
    `tools/Dockerfile:2 ${PROMPT} error`,
  ]);
  const named = { paths: ['old/Dockerfile'] };
  expect((await lintProject(files, named)).files).toHaveLength(1);
  expect(await lintProject(files, { ...named, filter: true })).toMatchObject({ files: [], exitCode: 0 });
});

test('options turn on a rule that is off', async () => {
  const result = await lintProject({
    '.dockerlint.yaml': 'preset: buildkit\nrules:\n  max-lines: { max: 1 }\n',
    Dockerfile,
  });
  expect(outline(result)).toContainEqual(expect.stringContaining('dockerlint/max-lines'));
});

test('flags beat the file', async () => {
  const files = { '.dockerlint.yaml': `${TWO}fail-level: error\n`, Dockerfile };
  expect((await lintProject(files)).exitCode).toBe(0);
  expect((await lintProject(files, { failLevel: 'style', ignore: ['dl3014'] })).exitCode).toBe(1);
  expect(outline(await lintProject(files, { select: ['pin-apt-*'] }))).toEqual(['Dockerfile:2 hadolint/DL3008 info']);
  expect(outline(await lintProject(files, { config: false }))).toContain('Dockerfile:2 hadolint/DL3008 info');
});

test('a hadolint config alone brings hadolint’s preset, and beside ours only its settings', async () => {
  const files = { '.hadolint.yaml': 'ignored: [DL3008]\n', Dockerfile };
  const alone = await lintProject(files);
  expect([alone.failLevel, outline(alone).join()]).toEqual(['info', expect.not.stringMatching(/DL3008|buildkit/)]);
  const both = outline(await lintProject({ ...files, '.dockerlint.yaml': '' })).join();
  expect(both).toContain(CASING);
  expect(both).not.toContain('DL3008');
});

test('.dockerfilelintrc turns off our rules by its names', async () => {
  const result = await lintProject({
    '.dockerfilelintrc': 'rules:\n  apt-get_missing_param: off\n  sudo_usag: off\n',
    Dockerfile,
  });
  expect(outline(result).join()).not.toContain(PROMPT);
  expect(result.warnings).toEqual([expect.stringMatching(/^\.dockerfilelintrc:3: .*Did you mean `sudo_usage`/)]);
});

test('a config with a byte order mark and CRLF is read as a clean one', async () => {
  const saved = await lintProject({
    '.dockerlint.yaml': `\ufeff# réglages\n${TWO}`.replaceAll('\n', '\r\n'),
    Dockerfile,
  });
  expect(outline(saved)).toEqual([`Dockerfile:1 ${CASING} style`, `Dockerfile:2 ${PROMPT} warning`]);
});

test.each([
  ['preset: all\nfail_level: error', ':2: Unknown key `fail_level`. Did you mean `fail-level`?'],
  [
    'rules:\n  DL3008: off\n  pin-apt-version: off',
    ':3: Unknown rule `pin-apt-version`. Did you mean `pin-apt-versions`?',
  ],
  ['rules:\n  DL3008: loud', ':2: DL3008: Expected `error`, `warning`, `info`, `style`, `off` or `on`, not "loud".'],
  ['rules:\n  max-lines:\n    max: many', ':3: max: Expected a number.'],
  ['rules: [', ':1: Invalid YAML'],
  ['extends: .dockerlint.yaml', 'it extends itself'],
  ['extends: ../shared.yaml', 'it lies outside the project'],
  ['baseline: /etc/accepted.jsonl', ':1: The baseline must lie inside the project.'],
])('%j is refused', async (config, message) => {
  await expect(lintProject({ '.dockerlint.yaml': config, Dockerfile })).rejects.toThrow(message);
});

const stored = (name: string) => readFileSync(join('fixtures/formats', name), 'utf8');

test('a config of version 1 loads whole', async () => {
  const flawed = `FROM debian as app\n# dockerlint ignore=all\nRUN ftp http://a && apt-get install openssh-server\nUSER 1\n`;
  const result = await lintProject({
    '.dockerlint.yaml': stored('config-v1.yaml'),
    'config-v1-base.yaml': stored('config-v1-base.yaml'),
    'accepted.jsonl': '{"dockerlint-baseline":1}\n{"file":"Dockerfile","rule":"custom/owned","subject":"LABEL"}\n',
    Dockerfile: flawed,
    'legacy/Dockerfile': flawed,
    'tools/Dockerfile': 'FROM registry.example.com/base:1\nLABEL team=a\nUSER 1\nUSER 2\n',
  });
  expect(outline(result)).toEqual([
    'Dockerfile:1 custom/tagged warning',
    'Dockerfile:1 hadolint/DL3049 info',
    'Dockerfile:1 custom/bases warning',
    'Dockerfile:1 hadolint/DL3026 error',
    'Dockerfile:3 custom/no-ftp info',
    'Dockerfile:3 custom/no-http warning',
    'Dockerfile:3 hadolint/DL3014 style',
    'Dockerfile:3 custom/no-ssh warning',
    'Dockerfile:4 dockerlint/max-lines warning',
  ]);
  expect([result.failLevel, result.summary.baselined]).toEqual(['error', 1]);
});

test('the JSON Schema takes that config, and refuses an unknown key', () => {
  const isValid = new Ajv().compile(JSON.parse(readFileSync('schemas/dockerlint.schema.json', 'utf8')));
  expect(isValid(parse(stored('config-v1.yaml')))).toBe(true);
  expect(isValid({ fail_level: 'error' })).toBe(false);
});
