import { expect, test } from 'vitest';
import { nearestTag } from '../../../src/image/registry/nearest-tag';

const TAGS = ['latest', '3.9', '3.12', '3.13', '3.9-slim', '3.12-slim', '3.13-slim', '3.12.4', '3.12.8', '3.12-alpine'];

test.each([
  ['3.12-slin', '3.12-slim'],
  ['3.19-slim', '3.13-slim'],
  ['3.12.6', '3.12.8'],
  ['4.0', '3.9'],
  ['lastest', 'latest'],
  ['nightly', undefined],
])('the nearest to %s is %s', (tag, expected) => {
  expect(nearestTag(tag, TAGS)).toBe(expected);
});
