// A registry on loopback, and a host that can reach nothing else, whatever the code under test decides.
import { createHash } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';
import { nodeHost } from '../../src/node/host';
import type { Client } from '../../src/node/registry/batch';
import { digestCacheIn } from '../../src/node/registry/digest-cache';
import { endpointsFor } from '../../src/node/registry/endpoints';
import { type OpenNetwork, openNetwork } from '../../src/node/registry/network';
import { openSession } from '../../src/node/registry/session';
import type { Host } from '../../src/pipeline/host';
import { lintOnce } from '../../src/pipeline/lint';
import type { LintOptions } from '../../src/pipeline/options';
import type { LintResult } from '../../src/pipeline/result';
import { type Files, scratchFolder } from './scratch';

const INDEX = 'application/vnd.oci.image.index.v1+json';
const MANIFEST = 'application/vnd.oci.image.manifest.v1+json';

export const sha256 = (text: string) => `sha256:${createHash('sha256').update(text).digest('hex')}`;

export interface ImageSpec {
  config?: Record<string, unknown>;
  history?: string[];
  /** With several, the image has an index. */
  platforms?: string[];
}

/** The documents of an image with no layers, by digest. */
export function makeImage({ config = {}, history = [], platforms = ['linux/amd64'] }: ImageSpec = {}) {
  const blobs = new Map<string, string>();
  function add(mediaType: string, document: object) {
    const text = JSON.stringify(document);
    blobs.set(sha256(text), text);
    return { mediaType, digest: sha256(text), size: Buffer.byteLength(text) };
  }
  const manifests = platforms.map((name) => {
    const [os, architecture, variant] = name.split('/');
    const platform = { os, architecture, variant };
    const steps = history.map((step) => ({ created_by: step, empty_layer: true }));
    const document = { ...platform, config, history: steps, rootfs: { type: 'layers', diff_ids: [] } };
    const descriptor = add('application/vnd.oci.image.config.v1+json', document);
    return { ...add(MANIFEST, { schemaVersion: 2, mediaType: MANIFEST, config: descriptor, layers: [] }), platform };
  });
  const top = manifests.length === 1 ? manifests[0]! : add(INDEX, { schemaVersion: 2, mediaType: INDEX, manifests });
  return { top, digest: top.digest, manifests, blobs };
}

export type TestImage = ReturnType<typeof makeImage>;

export function layoutOf({ top, blobs }: TestImage, folder = 'layout'): Files {
  return {
    [`${folder}/oci-layout`]: '{"imageLayoutVersion":"1.0.0"}',
    [`${folder}/index.json`]: JSON.stringify({ schemaVersion: 2, manifests: [top] }),
    ...Object.fromEntries([...blobs].map(([digest, text]) => [`${folder}/blobs/${digest.replace(':', '/')}`, text])),
  };
}

/** Returns something if it has dealt with the request. */
export type Handler = (request: IncomingMessage, response: ServerResponse) => unknown;

/** The ports of the servers that tests have started. */
export const ownPorts = new Set<string>();

export async function serve(handle: Handler) {
  const requests: IncomingMessage[] = [];
  const server = createServer((request, response) => {
    requests.push(request);
    handle(request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const port = String((server.address() as AddressInfo).port);
  ownPorts.add(port);
  onTestFinished(() => {
    ownPorts.delete(port);
    server.close().closeAllConnections();
  });
  const asked = () => requests.map(({ method, url }) => `${method} ${url?.replace(/sha256:\w+/, 'DIGEST')}`);
  return { server, host: `127.0.0.1:${port}`, url: `http://127.0.0.1:${port}`, requests, asked };
}

/** `images` are named `repository:tag`. */
export function registryOf(images: Record<string, TestImage>): Handler {
  return ({ url = '' }, response) => {
    const [, repository, kind, reference = ''] = /^\/v2\/(.+)\/(manifests|blobs|tags)\/([^?]+)/.exec(url) ?? [];
    const own = Object.entries(images).filter(([name]) => name.startsWith(`${repository}:`));
    if (kind === 'tags' && own.length > 0)
      return response.end(JSON.stringify({ tags: own.map(([name]) => name.split(':')[1]) }));
    const digest = images[`${repository}:${reference}`]?.digest ?? reference;
    const body = own.map(([, { blobs }]) => blobs.get(digest)).find(Boolean);
    return body
      ? response.writeHead(200, { 'docker-content-digest': digest }).end(body)
      : response.writeHead(404).end();
  };
}

export function serveRegistry(images: Record<string, TestImage>, first?: Handler) {
  return serve((request, response) => first?.(request, response) || registryOf(images)(request, response));
}

const loopbackOnly: OpenNetwork = (signal) => {
  const real = openNetwork(signal, {});
  const refuse = () => Promise.reject(Object.assign(new Error('Not a server of this test.'), { code: 'NOT_OURS' }));
  return {
    resolve: refuse,
    isProxied: () => false,
    send: (request) =>
      request.url.hostname === '127.0.0.1' && ownPorts.has(request.url.port) ? real.send(request) : refuse(),
  };
};

/** It has a Docker config and a cache of its own. */
export function testClient(options: LintOptions, overrides: Partial<Client> = {}): Client {
  const env = { DOCKER_CONFIG: scratchFolder(), XDG_CACHE_HOME: scratchFolder(), ...overrides.env };
  const endpoints = endpointsFor(options);
  return { endpoints, cache: digestCacheIn(env), openNetwork: loopbackOnly, milliseconds: 60_000, ...overrides, env };
}

export function onlineHost(overrides?: Partial<Client>): Host {
  return { ...nodeHost, openRegistries: (options) => openSession(testClient(options, overrides)) };
}

export function lintOnline(files: Files, options: LintOptions, overrides?: Partial<Client>) {
  return lintOnce(onlineHost(overrides), { cwd: scratchFolder(files), online: true, ...options });
}

export const messagesOf = ({ files }: LintResult) =>
  files.flatMap(({ violations }) => violations.map(({ message }) => message));

/** A Docker config with one login. */
export function loginEnv(host: string, user: string, password: string) {
  const auths = { [host]: { auth: Buffer.from(`${user}:${password}`).toString('base64') } };
  return { DOCKER_CONFIG: scratchFolder({ 'config.json': JSON.stringify({ auths }) }) };
}
