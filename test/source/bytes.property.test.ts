import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { utf8Length, utf8Text } from '../../src/source/bytes';
import { decode, encode } from '../../src/source/encoding';
import { sha256Of } from '../../src/source/sha256';
import { seeded } from '../support/property';

const anyText = fc.string({
  unit: fc.constantFrom('a', '\n', 'é', '\ufeff', '\ufffd', '😀', '\ud800'),
  size: 'medium',
});
const anyBytes = fc
  .tuple(fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]), fc.uint8Array())
  .map(([mark, body]) => Uint8Array.of(...mark, ...body));

test('hashes and lengths are those of Node, so stored fingerprints stay valid', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      expect(sha256Of(text)).toBe(createHash('sha256').update(text).digest('hex'));
      expect(utf8Length(text)).toBe(Buffer.byteLength(text));
    }),
    seeded(200),
  );
});

test('encoding gives back the bytes that were decoded', () => {
  fc.assert(
    fc.property(anyBytes, (bytes) => {
      const decoded = decode(bytes);
      if (decoded) expect(encode(decoded.text, decoded.encoding)).toEqual(bytes);
      expect(utf8Text(bytes)).toBe(Buffer.from(bytes).toString());
    }),
    seeded(500),
  );
});

test('a replacement character that is written in UTF-8 does not make a file Latin-1', () => {
  expect(decode(Buffer.from('é\ufffd'))).toMatchObject({ text: 'é\ufffd', encoding: { charset: 'utf8' } });
});
