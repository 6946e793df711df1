import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lintFiles } from '../../../src/node/lint';
import { LIMITS } from '../../../src/source/limits';
import { damaged, seeded } from '../../support/property';
import { WAYS_TO_SAVE } from '../../support/saved';

const select = ['toolchain-too-old', 'dev-dependencies-omitted', 'libc-mismatch'];
const building = (image: string, steps: string) => `FROM ${image} AS build\nWORKDIR /app\nCOPY . .\nRUN ${steps}\n`;
const NPM_BUILD = building('node:22', 'npm ci --omit=dev && npm run build');
const ONTO_ALPINE = 'FROM python:3.12-alpine\nCOPY --from=build /v /v\nCMD ["/v/bin/python"]\n';

/** Each file decides one finding with its last line. */
const PROJECTS = [
  ['go.mod', 'module shop // NOTE\n\ngo 1.24\n', building('golang:1.22', 'go build')],
  ['Cargo.toml', '[package] # NOTE\nrust-version = "1.80"\n', building('rust:1.70', 'cargo build')],
  ['pyproject.toml', '[project] # NOTE\nrequires-python = ">=3.12"\n', building('python:3.11', 'pip install .')],
  ['Gemfile', '# NOTE\nruby "3.3.0"\n', building('ruby:3.1', 'bundle install')],
  [
    'package.json',
    '{"name": "NOTE",\n"scripts": {"build": "tsc"}, "devDependencies": {"typescript": "5"}}\n',
    NPM_BUILD,
  ],
  [
    'requirements.txt',
    '# NOTE\nnumpy\n',
    building('python:3.12', 'python -m venv /v && /v/bin/pip install -r requirements.txt') + ONTO_ALPINE,
  ],
] as const;

async function messagesOn(files: Record<string, string | Buffer>) {
  const result = await lintFiles(files, { select });
  expect(result.failures).toEqual([]);
  return result.files.flatMap(({ violations }) => violations.map(({ message }) => message));
}

describe.each(PROJECTS)('%s', (name, text, Dockerfile) => {
  test('gives the same finding however it is saved', async () => {
    const expected = await messagesOn({ Dockerfile, [name]: text });
    expect(expected).toHaveLength(1);
    expect(await messagesOn({ Dockerfile, [name]: '' })).not.toEqual(expected);
    for (const [way, save] of WAYS_TO_SAVE)
      expect(await messagesOn({ Dockerfile, [name]: save(text) }), way).toEqual(expected);
  });

  test('fails no rule when it is damaged', () =>
    fc.assert(
      fc.asyncProperty(damaged(text, ['"', '[', '{', '\n', '.', '||', 'null', '9'.repeat(30)]), async (broken) => {
        expect((await messagesOn({ Dockerfile, [name]: broken })).length).toBeLessThan(2);
      }),
      seeded(10),
    ));
});

test.each([
  [10, 1],
  [LIMITS.includeDepth, 0],
  [10_000, 0],
])('a tool behind %i scripts gives %i findings', async (depth, count) => {
  const chain = Array.from({ length: depth }, (_, index) => [`s${index}`, `npm run s${index + 1}`]);
  const scripts = { build: 'npm run s0', ...Object.fromEntries(chain), [`s${depth}`]: 'tsc' };
  const manifest = JSON.stringify({ scripts, devDependencies: { typescript: '5' } });
  expect(await messagesOn({ Dockerfile: NPM_BUILD, 'package.json': manifest })).toHaveLength(count);
});

test('a file that is too large counts as unknown', async () => {
  const [name, text, Dockerfile] = PROJECTS[0];
  expect(await messagesOn({ Dockerfile, [name]: text.padEnd(LIMITS.fileBytes + 1) })).toEqual([]);
});
