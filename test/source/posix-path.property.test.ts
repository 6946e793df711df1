import { posix as node } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as posix from '../../src/source/posix-path';
import { seeded } from '../support/property';

const path = fc.array(fc.constantFrom('/', '/', '.', '..', 'a', 'b.c', '\\', ' ')).map((parts) => parts.join(''));

test.each(['normalize', 'basename', 'dirname', 'isAbsolute'] as const)('%s answers as Node does', (name) => {
  fc.assert(
    fc.property(path, (text) => void expect(posix[name](text)).toBe(node[name](text))),
    seeded(1000),
  );
});

test('join, resolve and relative answer as Node does from the root folder', () => {
  fc.assert(
    fc.property(path, path, (left, right) => {
      expect(posix.join(left, right)).toBe(node.join(left, right));
      expect(posix.resolve(left, right)).toBe(node.resolve('/', left, right));
      expect(posix.relative(left, right)).toBe(node.relative(`/${left}`, `/${right}`));
    }),
    seeded(1000),
  );
});
