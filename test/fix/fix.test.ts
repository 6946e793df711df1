import { chmodSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lint } from '../../src/node/lint';
import type { LintOptions } from '../../src/pipeline/options';
import { outline } from '../support/lint-project';
import { type Files, scratchFolder } from '../support/scratch';

const SELECT = ['FromAsCasing', 'LegacyKeyValueFormat', 'DL3014', 'DL3015', 'DL3009', 'DL3027', 'JSONArgsRecommended'];

async function fix(files: Files, options: LintOptions = {}) {
  const cwd = scratchFolder(files);
  const result = await lint({ cwd, select: SELECT, fix: 'safe', ...options });
  const bytes = readFileSync(join(cwd, 'Dockerfile'));
  return { cwd, result, bytes, text: bytes.toString() };
}

const FLAWED = 'FROM debian:12 as app\n# tools\nRUN apt-get update \\\n  && apt-get install jq\nCMD jq .\n';

test('safe fixes leave the unsafe ones, which are then reported', async () => {
  const { text, result } = await fix({ Dockerfile: FLAWED });
  expect(text).toBe(FLAWED.replace(' as ', ' AS ').replace('install', 'install -y'));
  expect(result.summary.fixed).toBe(2);
  expect(result.files[0]?.violations.map(({ fix }) => fix?.safety)).toEqual(['unsafe', 'unsafe', 'unsafe']);
});

test('fixes at one place are settled over several passes, and a second run changes nothing', async () => {
  const { cwd, text, result } = await fix({ Dockerfile: FLAWED }, { fix: 'unsafe' });
  expect(text).toMatch(/install (-y --no-install-recommends|--no-install-recommends -y) jq \\\n {2}&& rm -rf/);
  expect([outline(result), result.exitCode]).toEqual([[], 0]);
  const { mtimeMs } = statSync(join(cwd, 'Dockerfile'));
  expect((await lint({ cwd, select: SELECT, fix: 'unsafe' })).summary.fixed).toBe(0);
  expect(statSync(join(cwd, 'Dockerfile')).mtimeMs).toBe(mtimeMs);
});

test.each([
  ['CRLF', (text: string) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['a byte order mark', (text: string) => Buffer.from(`\ufeff${text}`)],
  ['no final newline', (text: string) => Buffer.from(text.trimEnd())],
  ['Latin-1', (text: string) => Buffer.from(text.replace('tools', 'outils nécessaires'), 'latin1')],
  ['emoji', (text: string) => Buffer.from(text.replace('tools', '🔧'))],
  ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('a file with %s keeps it', async (_, save) => {
  const clean = await fix({ Dockerfile: FLAWED }, { fix: 'unsafe' });
  expect((await fix({ Dockerfile: save(FLAWED) }, { fix: 'unsafe' })).bytes).toEqual(save(clean.text));
});

test('the file keeps its mode', async () => {
  const cwd = scratchFolder({ Dockerfile: FLAWED });
  chmodSync(join(cwd, 'Dockerfile'), 0o750);
  expect((await lint({ cwd, select: SELECT, fix: 'safe' })).summary.fixed).toBe(2);
  expect(statSync(join(cwd, 'Dockerfile')).mode & 0o777).toBe(0o750);
});

test('suppressed and baselined findings are left alone', async () => {
  const Dockerfile = 'FROM debian:12\n# dockerlint ignore=LegacyKeyValueFormat\nENV A a\nENV B b\nENV C c\n';
  const entry = { file: 'Dockerfile', rule: 'buildkit/LegacyKeyValueFormat', subject: 'B' };
  const baseline = `{"dockerlint-baseline":1}\n${JSON.stringify(entry)}\n`;
  expect((await fix({ Dockerfile, '.dockerlint-baseline.jsonl': baseline })).text).toBe(
    Dockerfile.replace('C c', 'C=c'),
  );
});

test('a fix is made only if every build asks for it', async () => {
  const Dockerfile = 'FROM debian:12\nARG FLAGS=-q\nENV A a\nRUN apt-get install $FLAGS jq\n';
  const compose = 'services:\n  a: { build: . }\n  b: { build: { context: ., args: { FLAGS: -y } } }\n';
  for (const services of [[], ['a']]) {
    const { text, result } = await fix({ Dockerfile, 'compose.yaml': compose }, { select: ['DL3014'], services });
    expect([text, outline(result)]).toEqual([Dockerfile, ['Dockerfile:4 hadolint/DL3014 warning']]);
  }
});

function renaming(id: string, from: string, to: string) {
  return `{ id: 'custom/${id}', fixable: 'safe', check({ dockerfile: { file }, report }) {
    const start = file.text.indexOf('${from}');
    const span = { start, end: start + ${from.length} };
    if (start !== -1) report({ at: span, message: 'Rename it.', fix: { span, text: '${to}' } });
  } }`;
}

test.each([
  ['the Dockerfile', renaming('bad', 'RUN', 'RUNN')],
  ['a script', renaming('bad', 'echo', '"ech')],
])('a fix that would break %s is left out, and the others are made', async (_, rule) => {
  const plugin = `module.exports = [${rule}, ${renaming('good', 'hello', 'bye')}];`;
  const files = { Dockerfile: 'FROM debian:12\nRUN echo hello\n', 'plugin.cjs': plugin };
  const { text, result } = await fix(files, { plugins: ['plugin.cjs'], select: ['custom/*'] });
  expect([text, outline(result)]).toEqual(['FROM debian:12\nRUN echo bye\n', ['Dockerfile:2 custom/bad warning']]);
});

test('fixes that undo each other leave the file as it was', async () => {
  const plugin = `module.exports = [${renaming('there', 'left', 'right')}, ${renaming('back', 'right', 'left')}];`;
  const files = { Dockerfile: 'FROM debian:12\nRUN echo left\n', 'plugin.cjs': plugin };
  const { text, result } = await fix(files, { plugins: ['plugin.cjs'], select: ['custom/*'] });
  expect([text, result.summary.fixed]).toEqual([files.Dockerfile, 0]);
  expect(result.warnings).toEqual([expect.stringContaining('undo each other')]);
});
