// The network here is a table in memory, so no connection is opened even if a guard is broken.
import { describe, expect, test } from 'vitest';
import { parseImageReference } from '../../../src/dockerfile/image-reference';
import { isPublicAddress } from '../../../src/node/registry/addresses';
import { authorize } from '../../../src/node/registry/authorization';
import { endpointsFor } from '../../../src/node/registry/endpoints';
import { type Channel, exchange } from '../../../src/node/registry/exchange';
import { proxyFor } from '../../../src/node/registry/proxy';
import type { LintOptions } from '../../../src/pipeline/options';
import { valueOf } from '../../../src/source/value';

const REGISTRY = new URL('https://registry.test/v2/');
const ADDRESSES: Record<string, string[]> = {
  'cdn.test': ['203.0.113.7'],
  'inside.test': ['10.0.0.7'],
  'mixed.test': ['203.0.113.7', 'fd00::7'],
};

function channelRedirectingTo(location: string, named: string[] = []) {
  const sent: unknown[] = [];
  const channel: Channel = {
    trusted: [REGISTRY, ...named.map((url) => new URL(url))],
    deadline: Infinity,
    signal: new AbortController().signal,
    network: {
      resolve: (name) => Promise.resolve(ADDRESSES[name] ?? []),
      isProxied: () => false,
      send({ url }, addresses) {
        if (url.href !== REGISTRY.href) sent.push([url.href, addresses]);
        const status = url.href === REGISTRY.href ? 307 : 200;
        return Promise.resolve({ status, headers: { location }, body: Buffer.from('{"token":"granted"}') });
      },
    },
  };
  return { channel, sent, follow: () => exchange(channel, { url: REGISTRY, method: 'GET', headers: {} }) };
}

describe('a server that a registry names', () => {
  test.each([
    ['https://inside.test/', 'private address'],
    ['https://mixed.test/', 'private address'],
    ['https://192.168.0.7/', 'private address'],
    ['https://0x7f.1/', 'private address'],
    ['https://[::ffff:10.0.0.7]/', 'private address'],
    ['http://cdn.test/', 'without HTTPS'],
    ['http://registry.test/', 'without HTTPS'],
    ['file:///token', 'without HTTPS'],
  ])('%s is refused, as a redirect and as a token service', async (url, reason) => {
    const { channel, sent, follow } = channelRedirectingTo(url);
    await expect(follow()).rejects.toThrow(reason);
    await expect(authorize(channel, `Bearer realm="${url}"`, 'acme/base', undefined)).rejects.toThrow(reason);
    expect(sent).toEqual([]);
  });

  test('is reached at the address that was checked', async () => {
    const { sent, follow } = channelRedirectingTo('https://cdn.test/blob');
    await follow();
    expect(sent).toEqual([['https://cdn.test/blob', ['203.0.113.7']]]);
  });

  test('may be private if the user has named it', async () => {
    const { sent, follow } = channelRedirectingTo('https://inside.test/blob', ['https://inside.test']);
    await follow();
    expect(sent).toEqual([['https://inside.test/blob', undefined]]);
  });
});

test('which addresses are public', () => {
  const others = [
    '0.0.0.0',
    '100.64.0.7',
    '127.0.0.7',
    '169.254.0.7',
    '172.31.0.7',
    '::',
    '::1',
    'fe80::7',
    '2002:a00:7::',
    'a',
  ];
  expect([...others, '203.0.113.7', '2001:db8::7'].filter(isPublicAddress)).toEqual(['203.0.113.7', '2001:db8::7']);
});

describe('the server for an image', () => {
  const rows: [image: string, options: LintOptions, api: string | undefined][] = [
    ['node', {}, 'https://registry-1.docker.io/v2/'],
    ['ghcr.io/a/b', {}, 'https://ghcr.io/v2/'],
    ['ghcr.io:8443/a/b', {}, undefined],
    ['ghcr.io.example.com/a/b', {}, undefined],
    ['localhost:5000/a', {}, undefined],
    ['own.test/a', { registryMirror: 'mirror.test' }, undefined],
    ['ghcr.io/a/b', { registryMirror: 'https://mirror.test/cache/' }, 'https://mirror.test/cache/v2/'],
    ['own.test:443/a', { registries: ['Own.test:443'] }, 'https://own.test/v2/'],
    ['own.test:81/a', { registries: ['own.test'] }, undefined],
    ['own.test/a', { registries: ['http://own.test'] }, 'http://own.test/v2/'],
    ['localhost:5000/a', { registries: ['localhost:5000'] }, 'http://localhost:5000/v2/'],
  ];

  test.each(rows)('%s with %j is %s', (image, options, api) => {
    expect(endpointsFor(options).of(parseImageReference(valueOf(image)))?.api.href).toBe(api);
  });

  test.each([
    ['*.example.com', 'takes a host or a URL'],
    ['own.test/team', 'with no path'],
    ['https://ci:hidden@own.test', /^--registry takes no user or password\. Run `docker login` for that host\.$/],
  ])('--registry %s is refused', (text, message) => {
    expect(() => endpointsFor({ registries: [text] })).toThrow(message);
  });
});

test.each([
  ['https://a.test', '', true],
  ['http://a.test', '', false],
  ['https://localhost', '', false],
  ['https://a.test', '*', false],
  ['https://b.a.test', 'x.test, a.test', false],
  ['https://ba.test', 'a.test', true],
  ['https://a.test', '.a.test', true],
  ['https://a.test', 'a.test:443', false],
  ['https://a.test:8443', 'a.test:443', true],
  ['https://10.1.2.3', '10.0.0.0/8', false],
])('with https_proxy, %s and NO_PROXY=%j, a proxy is used: %s', (url, NO_PROXY, isProxied) => {
  expect(proxyFor(new URL(url), { https_proxy: 'proxy.test:3128', NO_PROXY })).toBe(
    isProxied ? 'http://proxy.test:3128' : undefined,
  );
});
