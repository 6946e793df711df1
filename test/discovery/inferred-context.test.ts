import { expect, test } from 'vitest';
import { inferContext } from '../../src/discovery/inferred-context';
import { memoryWorkspace } from '../support/memory-workspace';
import { modelOf } from '../support/parsed';

function contextOf(path: string, body: string, others: string[], gitignore = '') {
  const text = `FROM debian:12\n${body}\n`;
  const files = { [path]: text, '.gitignore': gitignore, ...Object.fromEntries(others.map((name) => [name, ''])) };
  return inferContext(memoryWorkspace(files), path, modelOf(text));
}

test.each([
  ['its own folder has the sources', 'COPY a.py /', ['api/a.py'], 'api'],
  ['a folder above has them', 'COPY api/a.py lib /app/', ['api/a.py', 'lib/b.py'], '.'],
  ['one folder has more of them', 'COPY package.json src /app/', ['package.json', 'api/package.json', 'src/a'], '.'],
  ['a wildcard matches in one', 'COPY conf/*.ini /', ['api/conf/a.ini', 'conf/b.txt'], 'api'],
  ['two have them all', 'COPY go.mod /', ['go.mod', 'api/go.mod'], undefined],
  [
    'two have them, and its own has an ignore file',
    'COPY go.mod /',
    ['go.mod', 'api/go.mod', 'api/.dockerignore'],
    'api',
  ],
  ['a folder above has only half of them', 'COPY src tests /x/', ['tests/a'], undefined],
  ['a folder has the name of the program that is copied', 'COPY api /\nENTRYPOINT ["/api"]', [], undefined],
  ['a folder above has the program that is copied', 'COPY serve /\nENTRYPOINT ["/serve"]', ['serve'], '.'],
  ['most are nowhere', 'COPY a b c /x/', ['api/a'], undefined],
  ['it copies everything, and one folder is a project', 'COPY . /app', ['package.json'], '.'],
  ['it copies everything, and two are', 'COPY . /app', ['package.json', 'api/package.json'], undefined],
  ['it copies nothing', 'COPY --from=nginx /a /a\nADD https://example.com/a /a', ['package.json', 'a'], undefined],
])('%s', (_, body, others, expected) => {
  expect(contextOf('api/Dockerfile', body, others)).toBe(expected);
});

test('a fixture does not reach for the project around it, nor does an example that names no file', () => {
  expect(contextOf('testdata/a/Dockerfile', 'COPY go.mod /', ['go.mod'])).toBeUndefined();
  expect(contextOf('examples/a/Dockerfile', 'COPY . /app', ['go.mod'])).toBeUndefined();
  expect(contextOf('examples/a/Dockerfile', 'COPY go.mod /', ['go.mod'])).toBe('.');
});

test('build outputs are no evidence against a folder', () => {
  expect(contextOf('api/Dockerfile', 'COPY run.sh dist/a dist/b /app/', ['api/run.sh'], 'dist\n')).toBe('api');
});

test('a Dockerfile at the root has one candidate, unless it is all that there is', () => {
  expect(contextOf('Dockerfile', 'COPY gone.txt /', ['README.md'])).toBe('.');
  expect(contextOf('Dockerfile', 'COPY gone.txt /', [])).toBeUndefined();
});
