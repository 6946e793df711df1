import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromFragment, toFragment } from '../../src/playground/share-link';
import { LIMITS } from '../../src/source/limits';
import { seeded } from '../support/property';

const linkOf = (data: unknown) => `#v1=${deflateSync(JSON.stringify(data)).toString('base64url')}`;

test('a link gives back any text, and needs no escaping in an address', async () => {
  const property = fc.asyncProperty(fc.string({ unit: 'binary' }), fc.boolean(), async (text, isWhole) => {
    const draft = { files: [{ path: 'café/Dockerfile', text: `${text}\r\n\ud800` }], isWhole };
    const fragment = await toFragment(draft);
    expect(fragment).toMatch(/^#v1=[\w-]+$/);
    expect(await fromFragment(fragment)).toEqual(draft);
  });
  await fc.assert(property, seeded(30));
});

test('the format of links stays as it is', async () => {
  expect(await fromFragment(linkOf({ files: [['Dockerfile', 'FROM scratch\n']], whole: true }))).toEqual({
    files: [{ path: 'Dockerfile', text: 'FROM scratch\n' }],
    isWhole: true,
  });
});

test.each([
  ['is cut short', linkOf({ files: [['Dockerfile', 'FROM scratch\n']] }).slice(0, -8)],
  ['is no Base64', '#v1=%%%'],
  ['holds other data', linkOf(null)],
  ['has no file', linkOf({ files: [] })],
  ['has a text that is none', linkOf({ files: [['Dockerfile', 7]] })],
  ['has a path outside the project', linkOf({ files: [['../Dockerfile', '']] })],
  [
    'has a path twice',
    linkOf({
      files: [
        ['a', ''],
        ['a', ''],
      ],
    }),
  ],
  [
    'has a file inside a file',
    linkOf({
      files: [
        ['a', ''],
        ['a/b', ''],
      ],
    }),
  ],
  ['has too much text', linkOf({ files: [['Dockerfile', 'a'.repeat(LIMITS.playgroundBytes + 1)]] })],
  ['unpacks to too much', linkOf({ files: [['Dockerfile', '']], more: 'a'.repeat(9 * LIMITS.playgroundBytes) })],
])('a link that %s is refused', async (_, fragment) => {
  expect(await fromFragment(fragment)).toBeUndefined();
});
