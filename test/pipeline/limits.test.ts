import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exceptionFinding } from '../../src/pipeline/analysis/dockerfile-source';
import { resolveContainingFaults } from '../../src/pipeline/plan/contain-faults';
import { LIMITS } from '../../src/source/limits';
import { SourceFile } from '../../src/source/source-file';
import { lintProject, outline } from '../support/lint-project';
import { dockerlint } from '../support/process';
import { scratchFolder } from '../support/scratch';

const FROM = 'FROM debian:12\n';
const doubled = (times: number) => `${FROM}ENV A="a b "\n${'ENV A=$A$A\n'.repeat(times)}`;
const matrix = (size: number) =>
  `target "a" {\n  name = "a-\${n}"\n  matrix = { n = ${JSON.stringify([...Array(size).keys()])} }\n}\n`;

test.each([
  ['instructions', { Dockerfile: FROM + 'RUN a\n'.repeat(LIMITS.instructions) }],
  ['words and punctuation marks', { Dockerfile: `${FROM}RUN ${'a;'.repeat(LIMITS.dockerfileTokens / 2)}` }],
  ['`<<` more', { Dockerfile: `${FROM}RUN cat${' <<A'.repeat(LIMITS.heredocs + 1)}\n` }],
  ['A variable expands', { Dockerfile: doubled(20) }],
  ['It expands', { Dockerfile: doubled(17) + 'LABEL a=$A\n'.repeat(10) }],
  ['It expands', { Dockerfile: doubled(10) + 'RUN echo $A\n'.repeat(250) }],
  ['100000 findings', { Dockerfile: `${FROM}RUN a${'\u00a0a'.repeat(LIMITS.findings + 1)}\n` }],
  ['Its 20 builds', { Dockerfile: FROM + '# a comment\n'.repeat(100_000), 'docker-bake.hcl': matrix(20) }],
])('past a limit (%s), the file gets one finding and the run goes on', async (cause, files) => {
  const result = await lintProject({ ...files, 'next/Dockerfile': 'FROM debian\nUSER nobody\n' });
  expect(outline(result)).toEqual([
    'Dockerfile:1 syntax/limit-exceeded error',
    'next/Dockerfile:1 hadolint/DL3006 warning',
  ]);
  expect(result.files[0]!.violations[0]!.message).toContain(cause);
});

test.each([
  [`exclude: ${'['.repeat(200)}`, '.dockerlint.yaml:1: This file is nested more than 100 deep.'],
  [`exclude:\n${'- a\n'.repeat(20_000)}`, '.dockerlint.yaml:1: This file has more than 50000 YAML tokens.'],
])('a config past a limit is refused (%#)', async (config, message) => {
  await expect(lintProject({ Dockerfile: FROM, '.dockerlint.yaml': config })).rejects.toThrow(message);
});

test('JSON does not repeat a very long line for each finding', async () => {
  const cwd = scratchFolder({ Dockerfile: `FROM debian ${' '.repeat(5000)}AS a\n` });
  const { stdout } = await dockerlint(['--format', 'json'], { cwd });
  expect(JSON.parse(stdout).files[0].violations[0].snippet).toBe(`${'FROM debian'.padEnd(500)}…`);
});

test('an exception becomes the finding of the file that caused it', async () => {
  const message = expect.stringMatching(/^This file cannot be linted: oops\. This is a bug/);
  const [good, bad] = [new SourceFile('good.yaml', ''), new SourceFile('bad.yaml', '')];
  expect(exceptionFinding(bad, new TypeError('oops'))).toMatchObject({ file: bad, message });

  const resolution = await resolveContainingFaults([good, bad], (paths) => {
    if (paths.includes(bad.path)) throw new TypeError('oops');
    return { invocations: [], problems: [], outlines: new Map(), knownNames: paths };
  });
  expect(resolution).toMatchObject({ knownNames: ['good.yaml'], problems: [{ at: { file: bad }, message }] });
});

test('docs/limits.md gives each limit with its value', () => {
  const page = readFileSync(new URL('../../docs/limits.md', import.meta.url), 'utf8');
  const rows = [...page.matchAll(/^\| `(\w+)` +\| ([\d,]+)( Mi)?/gm)];
  const listed = rows.map(([, name, digits, mebi]) => [
    name,
    Number(digits!.replaceAll(',', '')) * (mebi ? 2 ** 20 : 1),
  ]);
  expect(Object.fromEntries(listed)).toEqual(LIMITS);
});
