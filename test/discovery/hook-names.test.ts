import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { DOCKERFILE_NAMES, hasUsualName } from '../../src/discovery/names';
import { FOREIGN_SOURCES } from '../../src/invocations/sources';
import { OTHER_NAMES, USUAL_NAMES } from './sample-names';

const allHooks: { id: string; files: string }[] = parse(readFileSync('.pre-commit-hooks.yaml', 'utf8'));
const hooks = allHooks.filter(({ id }) => id !== 'dockerlint-fmt');
const inFolders = (names: string[]) => names.flatMap((name) => [name, `Dockerfile.d/${name}`]);

test.each(hooks)('$id gets the files that discovery knows, and no strangers', ({ files }) => {
  // JavaScript has neither Python's inline flags nor its verbose mode.
  const pattern = new RegExp(files.replace('(?ix)', '').replace(/\s/g, ''), 'i');
  const strangers = OTHER_NAMES.filter((name) => !hasUsualName(name) && !name.endsWith('ignore'));
  expect(inFolders(Object.values(USUAL_NAMES).flat()).filter((path) => !pattern.test(path))).toEqual([]);
  expect(inFolders(strangers).filter((path) => pattern.test(path))).toEqual([]);
});

test.each(hooks)('$id has the pattern of each source that is not linted, and that of ignore files', ({ files }) => {
  const alternatives = files.split('\n').map((line) => line.replace(/^\s*\| /, ''));
  const patterns = FOREIGN_SOURCES.map(({ names }) => names.source.replaceAll('(?:', '(').replaceAll('\\/', '/'));
  expect(alternatives).toEqual(expect.arrayContaining([...patterns, '\\.(docker|container)ignore$']));
});

test('dockerlint-fmt gets only Dockerfiles', () => {
  const { files } = allHooks.find(({ id }) => id === 'dockerlint-fmt')!;
  expect(files).toBe(`(?i)${DOCKERFILE_NAMES.source.replaceAll('(?:', '(')}`);
});
