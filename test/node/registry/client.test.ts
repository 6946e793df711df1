import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Client } from '../../../src/node/registry/batch';
import { credentialsFor } from '../../../src/node/registry/credentials';
import { LIMITS } from '../../../src/source/limits';
import { lintProject, outline } from '../../support/lint-project';
import {
  type Handler,
  lintOnline,
  loginEnv,
  makeImage,
  messagesOf,
  registryOf,
  serve,
  serveRegistry,
} from '../../support/registry';
import { WAYS_TO_SAVE } from '../../support/saved';
import { scratchFolder } from '../../support/scratch';

const image = makeImage({ config: { User: 'app' }, platforms: ['linux/amd64', 'linux/arm64'] });
const IMAGES = { 'acme/base:1': image, 'acme/base:2': image };
const PROJECT = { Dockerfile: 'FROM acme/base:1\nCMD ["app"]\n' };
const PASSWORD = 'correct-horse';
const BASIC = `Basic ${Buffer.from(`ci:${PASSWORD}`).toString('base64')}`;

/** Only the registry can tell that the image does not run as root. */
async function expectAnswer(url: string, overrides?: Partial<Client>) {
  const result = await lintOnline(PROJECT, { registryMirror: url }, overrides);
  expect([result.warnings, outline(result)]).toEqual([[], []]);
}

const redirect = (response: ServerResponse, location: string) => response.writeHead(307, { location }).end();

describe('requests', () => {
  test('each image is asked for once, with HEAD first, and only one platform is read', async () => {
    const registry = await serveRegistry(IMAGES);
    const files = { ...PROJECT, 'b/Dockerfile': 'FROM docker.io/acme/base:1\nFROM acme/base:1\n' };
    await lintOnline(files, { registryMirror: registry.url });
    expect(registry.asked()).toEqual([
      'HEAD /v2/acme/base/manifests/1',
      'GET /v2/acme/base/manifests/DIGEST',
      'GET /v2/acme/base/manifests/DIGEST',
      'GET /v2/acme/base/blobs/DIGEST',
    ]);
  });

  test('several images are asked for at a time', async () => {
    const held: (() => void)[] = [];
    const registry = await serveRegistry(IMAGES, (request, response) => {
      if (request.method !== 'HEAD') return false;
      held.push(() => registryOf(IMAGES)(request, response));
      if (held.length === 2) for (const answer of held) answer();
      return true;
    });
    const result = await lintOnline(
      { Dockerfile: 'FROM acme/base:1\nFROM acme/base:2\n' },
      { registryMirror: registry.url },
    );
    expect(result.warnings).toEqual([]);
  });

  test('a second run needs only the HEAD, and a damaged cache is passed over', async () => {
    const registry = await serveRegistry(IMAGES);
    const env = { XDG_CACHE_HOME: scratchFolder() };
    await expectAnswer(registry.url, { env });
    await expectAnswer(registry.url, { env });
    expect(registry.asked().slice(4)).toEqual(['HEAD /v2/acme/base/manifests/1']);
    const folder = join(env.XDG_CACHE_HOME, 'dockerlint/registry');
    for (const name of readdirSync(folder)) writeFileSync(join(folder, name), '{}');
    await expectAnswer(registry.url, { env });
  });

  test('a registry that gives no digest for a HEAD still works', async () => {
    await expectAnswer(
      (await serveRegistry(IMAGES, ({ method }, response) => method === 'HEAD' && response.end())).url,
    );
  });

  test('the mirror is told which other registry is meant', async () => {
    const registry = await serveRegistry(IMAGES);
    const result = await lintOnline(
      { Dockerfile: 'FROM ghcr.io/acme/base:1\nCOPY --from=quay.io/acme/other:1 /a /a\n' },
      { registryMirror: registry.url },
    );
    expect(registry.asked()).toContain('HEAD /v2/acme/base/manifests/1?ns=ghcr.io');
    expect([result.exitCode, result.warnings]).toEqual([
      0,
      [expect.stringContaining('does not mirror all of quay.io')],
    ]);
  });

  test('a host is asked only if the options name it', async () => {
    const registry = await serveRegistry(IMAGES);
    const files = { Dockerfile: `FROM ${registry.host}/acme/base:1\n` };
    expect((await lintOnline(files, {})).warnings).toEqual([expect.stringContaining('was not asked')]);
    expect(registry.asked()).toEqual([]);
    expect((await lintOnline(files, { registries: [registry.host] })).warnings).toEqual([]);
  });

  test('the pages of a tag list are followed', async () => {
    const registry = await serveRegistry({}, ({ url = '' }, response) => {
      if (url.endsWith('last=1.0')) return response.end('{"tags":["2.1"]}');
      const link = '</v2/acme/base/tags/list?n=1&last=1.0>; rel="next"';
      return url.endsWith('/list') && response.writeHead(200, { link }).end('{"tags":["1.0"]}');
    });
    const result = await lintOnline(
      { Dockerfile: 'FROM acme/base:2.2\n' },
      { registryMirror: registry.url, select: ['unknown-image'] },
    );
    expect(messagesOf(result)).toEqual(['`acme/base` has no tag `2.2`. The nearest is `2.1`.']);
  });

  test('no further page is asked for once the limit on tags is reached', async () => {
    const page = JSON.stringify({ tags: Array(LIMITS.registryTags).fill('') });
    const link = '</v2/acme/base/tags/list?last=a>; rel="next"';
    const registry = await serveRegistry(
      {},
      ({ url = '' }, response) => url.includes('/list') && response.writeHead(200, { link }).end(page),
    );
    await lintOnline(PROJECT, { registryMirror: registry.url, select: ['unknown-image'] });
    expect(registry.asked().filter((request) => request.includes('/list'))).toHaveLength(1);
  });

  test('a short Retry-After is waited for', async () => {
    let refusals = 1;
    const limited: Handler = (_request, response) =>
      refusals-- > 0 && response.writeHead(429, { 'retry-after': '0' }).end();
    await expectAnswer((await serveRegistry(IMAGES, limited)).url);
  });
});

describe('a failure gives one note, and the offline verdict', () => {
  const onGet =
    (handle: Handler): Handler =>
    (request, response) =>
      request.method === 'GET' && handle(request, response);
  const rows: [note: string, handler: Handler, overrides?: Partial<Client>][] = [
    ['did not answer in time', () => true, { milliseconds: 100 }],
    ['limits the rate', (_request, response) => response.writeHead(429).end()],
    ['limits the rate', (_request, response) => response.writeHead(429, { 'retry-after': '3600' }).end()],
    ['HTTP 500', (_request, response) => response.writeHead(500).end()],
    ['no access', (_request, response) => response.writeHead(403).end()],
    ['no access', (_request, response) => response.writeHead(401, { 'www-authenticate': 'Basic realm="x"' }).end()],
    [
      'no valid token service',
      (_request, response) => response.writeHead(401, { 'www-authenticate': 'Bearer a=b' }).end(),
    ],
    ['cannot be reached', ({ socket }) => socket.destroy()],
    ['redirects too often', ({ url = '' }, response) => redirect(response, url)],
    ['does not match its digest', onGet((_request, response) => response.end('{"manifests":[]}'))],
    ['too large', onGet((_request, response) => response.end(' '.repeat(LIMITS.imageDocumentBytes + 1)))],
    ['form that is not known', (_request, response) => response.end('<html>')],
  ];

  test.each(rows)('%s', async (note, handler, overrides) => {
    const files = { ...PROJECT, 'b/Dockerfile': 'FROM acme/base:2\n' };
    const registry = await serveRegistry(IMAGES, handler);
    const result = await lintOnline(files, { registryMirror: registry.url }, overrides);
    expect(result.warnings).toEqual([expect.stringContaining(note)]);
    expect([outline(result), result.exitCode]).toEqual([outline(await lintProject(files)), 0]);
  });

  test('after a 429, the images that wait are not asked for', async () => {
    const registry = await serve((_request, response) => response.writeHead(429).end());
    const Dockerfile = Array.from({ length: 12 }, (_, tag) => `FROM acme/base:${tag}\n`).join('');
    const { warnings } = await lintOnline({ Dockerfile }, { registryMirror: registry.url });
    expect([warnings, registry.requests.length]).toEqual([[expect.stringContaining('and 9 more images')], 4]);
  });
});

describe('credentials', () => {
  const needs =
    (expected: string, challenge: string): Handler =>
    ({ headers }, response) =>
      headers.authorization !== expected && response.writeHead(401, { 'www-authenticate': challenge }).end();
  const needsBasic = needs(BASIC, 'Basic realm="registry"');

  test('go to the token service, and the token to the registry, and neither into the cache', async () => {
    const tokens = await serve((_request, response) => response.end('{"access_token":"granted"}'));
    const challenge = `Bearer realm="${tokens.url}/token",service="test",scope="repository:other:push"`;
    const registry = await serveRegistry(IMAGES, needs('Bearer granted', challenge));
    const env = { ...loginEnv(registry.host, 'ci', PASSWORD), XDG_CACHE_HOME: scratchFolder() };
    await expectAnswer(registry.url, { env });
    expect(tokens.requests.map(({ url, headers }) => [url, headers.authorization])).toEqual([
      ['/token?service=test&scope=repository%3Aacme%2Fbase%3Apull', BASIC],
    ]);
    const folder = join(env.XDG_CACHE_HOME, 'dockerlint/registry');
    expect(readdirSync(folder).map((name) => image.blobs.get(name.replace('-', ':')))).toEqual(
      readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8')),
    );
  });

  test('an identity token is traded for an access token', async () => {
    let form = '';
    const tokens = await serve((request, response) =>
      request.on('data', (chunk) => (form += String(chunk))).on('end', () => response.end('{"token":"granted"}')),
    );
    const registry = await serveRegistry(IMAGES, needs('Bearer granted', `Bearer realm="${tokens.url}"`));
    const DOCKER_AUTH_CONFIG = JSON.stringify({ auths: { [registry.url]: { identitytoken: 'lasting' } } });
    await expectAnswer(registry.url, { env: { DOCKER_AUTH_CONFIG } });
    expect(form).toContain('grant_type=refresh_token&refresh_token=lasting');
  });

  test.skipIf(process.platform === 'win32')('come from a credential helper', async () => {
    const registry = await serveRegistry(IMAGES, needsBasic);
    const folder = scratchFolder({
      'config.json': JSON.stringify({ credsStore: 'absent', credHelpers: { [registry.host]: 'test' } }),
      'docker-credential-test': `#!/bin/sh\nread -r host\n[ "$1 $host" = "get ${registry.host}" ] && echo '{"Username":"ci","Secret":"${PASSWORD}"}'\n`,
    });
    const helper = join(folder, 'docker-credential-test');
    chmodSync(helper, 0o755);
    await expectAnswer(registry.url, { env: { DOCKER_CONFIG: folder, PATH: dirname(helper) } });
  });

  test.each(WAYS_TO_SAVE)('are read from a config with %s', async (_, save) => {
    const config = JSON.stringify(
      { note: 'NOTE', auths: { 'a.test': { username: 'ci', password: PASSWORD } } },
      null,
      2,
    );
    const env = { DOCKER_CONFIG: scratchFolder({ 'config.json': save(`${config}\n`) }) };
    const found = await credentialsFor('a.test', { env, signal: new AbortController().signal });
    expect(found).toEqual({ kind: 'password', user: 'ci', password: PASSWORD });
  });

  test.each([
    ['is not valid', '{"auths": {},}'],
    ['is too large', ' '.repeat(LIMITS.imageDocumentBytes + 1)],
  ])('a config that %s is named only where a login is needed', async (cause, config) => {
    const env = { DOCKER_CONFIG: scratchFolder({ 'config.json': config }) };
    const tokens = await serve((_request, response) => response.end('{"token":"anonymous"}'));
    const open = await serveRegistry(IMAGES, needs('Bearer anonymous', `Bearer realm="${tokens.url}"`));
    await expectAnswer(open.url, { env });
    const closed = await serveRegistry(IMAGES, needsBasic);
    const { warnings } = await lintOnline(PROJECT, { registryMirror: closed.url }, { env });
    expect(warnings).toEqual([expect.stringContaining(`without a login, and Docker's \`config.json\` ${cause}.`)]);
  });

  test('do not follow a redirect to another server, nor answer its challenge', async () => {
    const tokens = await serve((_request, response) => response.end('{"token":"granted"}'));
    const storage = await serveRegistry(IMAGES);
    const asking = await serve(needs('never', `Bearer realm="${tokens.url}"`));
    const toStorage = await serve(
      (request, response) => needsBasic(request, response) || redirect(response, storage.url + request.url),
    );
    const toAsking = await serve((request, response) => redirect(response, asking.url + request.url));
    await expectAnswer(toStorage.url, { env: loginEnv(toStorage.host, 'ci', PASSWORD) });
    await lintOnline(PROJECT, { registryMirror: toAsking.url }, { env: loginEnv(toAsking.host, 'ci', PASSWORD) });
    const sent = [...storage.requests, ...asking.requests].map(({ headers }) => headers.authorization);
    expect([sent, tokens.asked()]).toEqual([Array(5).fill(undefined), []]);
  });

  test('of Docker Hub do not go to its mirror', async () => {
    const registry = await serveRegistry(IMAGES, needsBasic);
    await lintOnline(
      PROJECT,
      { registryMirror: registry.url },
      { env: loginEnv('https://index.docker.io/v1/', 'ci', PASSWORD) },
    );
    expect(registry.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  });

  test('that are refused stay out of the note, though the registry repeats them', async () => {
    const registry = await serve(({ headers: { authorization = '' } }, response) =>
      response.writeHead(401, authorization, { 'www-authenticate': 'Basic' }).end(authorization),
    );
    const { warnings } = await lintOnline(
      PROJECT,
      { registryMirror: registry.url },
      { env: loginEnv(registry.host, 'ci', PASSWORD) },
    );
    expect(warnings).toEqual([
      `${registry.host} refused the login, or gives it no access. Only the offline checks ran on \`acme/base:1\`.`,
    ]);
  });
});
