import { expect, test } from 'vitest';
import { kindOfName, kindByEnding } from '../../src/discovery/names';
import { OTHER_NAMES, USUAL_NAMES } from './sample-names';

test.each(Object.entries(USUAL_NAMES))('knows the usual names of a %s', (kind, names) => {
  expect(names.filter((name) => kindOfName(`a/${name}`) !== kind)).toEqual([]);
});

test.each(OTHER_NAMES)('%s is none of ours', (name) => {
  expect(kindOfName(`Dockerfile/${name}`)).toBeUndefined();
});

test.each([
  ['build.hcl', 'bake'],
  ['release.docker-bake.json', 'bake'],
  ['stack.YML', 'compose'],
  ['image.txt', 'dockerfile'],
  ['Dockerfile.j2', 'dockerfile'],
])('%s is read as %s when it is named', (name, kind) => {
  expect(kindByEnding(name)).toBe(kind);
});
