// The only module that opens a socket for a registry. It sends what it is given, and follows no redirect: `exchange.ts`
// decides where a request may go. Tests of that put their own `Network` in its place.
import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';
import { Agent, type Dispatcher, ProxyAgent, request } from 'undici';
import { cached } from '../../source/memoize';
import { LIMITS } from '../../source/limits';
import { RegistryFailure } from './failure';
import { proxyFor } from './proxy';

export interface Request {
  readonly url: URL;
  readonly method: 'HEAD' | 'GET' | 'POST';
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: string;
}

export interface Reply {
  readonly status: number;
  /** By names in lower case. */
  readonly headers: Readonly<Record<string, string | undefined>>;
  readonly body: Buffer;
}

export interface Network {
  readonly resolve: (hostname: string) => Promise<readonly string[]>;
  readonly isProxied: (url: URL) => boolean;
  /** With `addresses`, it connects to one of them, so that a name cannot change its meaning once it has been checked. */
  readonly send: (request: Request, addresses?: readonly string[]) => Promise<Reply>;
}

/** Its connections end when the signal is aborted. */
export type OpenNetwork = (signal: AbortSignal, env: NodeJS.ProcessEnv) => Network;

function lookupGiving(addresses: readonly string[]): LookupFunction {
  const found = addresses.map((address) => ({ address, family: isIP(address) }));
  return (_name, { all }, done) => (all ? done(null, found) : done(null, found[0]?.address ?? '', found[0]?.family));
}

async function readBounded(body: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > LIMITS.imageDocumentBytes) throw new RegistryFailure('sent a reply that is too large');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export const openNetwork: OpenNetwork = (signal, env) => {
  const dispatchers = new Map<string, Dispatcher>();
  const timeout = LIMITS.registryRequestMilliseconds;
  const waits = { headersTimeout: timeout, bodyTimeout: timeout };
  const connect = { signal, timeout };
  signal.addEventListener('abort', () => dispatchers.forEach((each) => void each.destroy()));

  function dispatcherFor(url: URL, addresses: readonly string[] | undefined): Dispatcher {
    const uri = proxyFor(url, env);
    if (uri !== undefined) {
      const viaProxy = { uri, proxyTls: connect, requestTls: connect, ...waits };
      return cached(dispatchers, uri, (): Dispatcher => new ProxyAgent(viaProxy));
    }
    const pinned = addresses && { lookup: lookupGiving(addresses) };
    const options = { connect: { ...connect, ...pinned }, autoSelectFamily: true, ...waits };
    return cached(dispatchers, addresses?.join(' ') ?? '', () => new Agent(options));
  }

  return {
    resolve: async (hostname) => (await lookup(hostname, { all: true })).map(({ address }) => address),
    isProxied: (url) => proxyFor(url, env) !== undefined,
    async send({ url, ...parts }, addresses) {
      signal.throwIfAborted();
      const { statusCode, headers, body } = await request(url, { ...parts, dispatcher: dispatcherFor(url, addresses) });
      const joined = Object.entries(headers).map(([name, value]) => [name, [value].flat().join(', ')] as const);
      return { status: statusCode, headers: Object.fromEntries(joined), body: await readBounded(body) };
    },
  };
};
