import { expect, test } from 'vitest';
import { servesPlatform } from '../../../src/image/registry/platforms';

test.each([
  ['linux/arm64/v8', 'linux/aarch64', true],
  ['linux/amd64', 'amd64', true],
  ['linux/amd64', 'linux/amd64/v3', true],
  ['linux/amd64', 'local', true],
  ['linux/arm/v6', 'linux/arm', true],
  ['linux/arm/v7', 'linux/armel', false],
  ['linux/amd64', 'windows(10.0.20348)/amd64', false],
  ['linux/amd64', 'linux/arm64', false],
])('an image for %s serves %s: %s', (published, wanted, expected) => {
  expect(servesPlatform(published, wanted)).toBe(expected);
});
