import { describe, expect, test } from 'vitest';
import { lint } from '../../src/node/lint';
import type { LintOptions } from '../../src/pipeline/options';
import { scratchFolder } from '../support/scratch';

const SELECT = ['unused-build-arg', 'DL3003', 'invalid-directive', 'unused-directive'];

async function found(files: Record<string, string>, options: LintOptions = {}) {
  const result = await lint({
    cwd: scratchFolder({ Dockerfile: 'FROM debian:12\n', ...files }),
    select: SELECT,
    ...options,
  });
  return result.files.flatMap(({ violations }) =>
    violations.map(({ subjects, invocations }) => [...subjects, ...invocations.map(({ name }) => name)].join(' ')),
  );
}

/** The lines with a directive above the one of this index. */
const withDirective = (lines: string[], index: number, marker = '#') =>
  lines.toSpliced(index, 0, `${marker} dockerlint ignore=unused-build-arg`, `${marker} a note`).join('\n');

describe('in a Compose file', () => {
  const lines = [
    'services:',
    '  a:',
    '    build:',
    '      args:',
    '        A: x',
    '        B: x',
    '  b:',
    '    build:',
    '      args:',
    '        - C=x',
    '        - D=x',
  ];

  test.each([
    ['the services', 0, []],
    ['a service', 1, ['C b', 'D b']],
    ['the first key of a mapping', 4, ['B a', 'C b', 'D b']],
    ['a list item', 9, ['A a', 'B a', 'D b']],
  ])('above %s', async (_, index, expected) => {
    expect(await found({ 'compose.yaml': withDirective(lines, index) })).toEqual(expected);
  });

  test('at the end of a line', async () => {
    const text = lines.with(4, '        A: x # dockerlint ignore=unused-build-arg').join('\r\n');
    expect(await found({ 'compose.yaml': text })).toEqual(['B a', 'C b', 'D b']);
  });

  test('in and above an inline Dockerfile', async () => {
    const inline = (above: string, inside: string) => ({
      'compose.yaml': `services:\n  a:\n    build:\n      ${above}\n      dockerfile_inline: |\n        FROM debian:12\n        ${inside}\n        RUN cd /a\n        RUN cd /b\n`,
    });
    expect(await found(inline('', '# dockerlint ignore=DL3003'))).toEqual(['/b a']);
    expect(await found(inline('# dockerlint ignore=DL3003', ''))).toEqual([]);
  });
});

describe('in a Bake file', () => {
  const lines = [
    'target "a" {',
    '  context = "."',
    '  args = {',
    '    A = "x"',
    '    B = "x"',
    '  }',
    '}',
    'target "b" {',
    '  args = { C = "x" }',
    '}',
  ];

  test.each([
    ['a block', 0, '#', ['C b']],
    ["a block's first attribute", 1, '//', ['unused-build-arg', 'A a', 'B a', 'C b']],
    ['an attribute', 2, '//', ['C b']],
    ['a key of a map', 3, '#', ['B a', 'C b']],
    ['the end of a block', 6, '#', ['A a', 'B a', 'unused-build-arg', 'C b']],
  ])('above %s', async (_, index, marker, expected) => {
    expect(await found({ 'docker-bake.hcl': withDirective(lines, index, marker) })).toEqual(expected);
  });

  test('in a block comment', async () => {
    expect(
      await found({ 'docker-bake.hcl': `${lines.join('\n')}\n/* dockerlint global ignore=unused-build-arg */\n` }),
    ).toEqual([]);
  });
});

describe('for=', () => {
  const compose = (comment = '') =>
    `x-build: &build\n  context: .\n${comment}services:\n  api-1: {build: *build}\n  api-2: {build: *build}\n  web: {build: *build}\n`;
  const files = (globs: string) => ({
    Dockerfile: `FROM debian:12\n# dockerlint ignore=DL3003 for=${globs}\nRUN cd /a\n`,
    'compose.yaml': compose(),
  });

  test.each([
    ['api-*', ['/a web']],
    ['web,api-2', ['/a api-1']],
    ['*', []],
    ['worker', ['DL3003', '/a api-1 api-2 web']],
  ])('%s', async (globs, expected) => {
    expect(await found(files(globs))).toEqual(expected);
  });

  test('is not called unused when its build is left out', async () => {
    expect(await found(files('web'), { services: ['api-1'] })).toEqual(['/a api-1']);
    expect(await found(files('*'), { standalone: true })).toEqual(['/a']);
  });

  test('takes builds out of a finding that they share', async () => {
    const text = compose('  # dockerlint ignore=unused-build-arg for=api-*\n  args: {A: x}\n');
    expect(await found({ 'compose.yaml': text })).toEqual(['A web']);
  });
});
