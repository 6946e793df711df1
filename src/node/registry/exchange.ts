// One request on behalf of a registry, with its redirects and retries. A registry may name any other server, as a
// redirect or as its token service, so each one is checked here before anything is sent to it.
import { isIP } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../../messages/user-error';
import { LIMITS } from '../../source/limits';
import { hostnameOf, isPublicAddress } from './addresses';
import { RegistryFailure } from './failure';
import type { Network, Reply, Request } from './network';

export interface Channel {
  readonly network: Network;
  /** The registry's own address, and the servers that the user has named. */
  readonly trusted: readonly URL[];
  /** When the time is up, by `Date.now()`. The signal is aborted then. */
  readonly deadline: number;
  readonly signal: AbortSignal;
}

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const MAX_RETRIES = 2;

/** The addresses to connect to, or undefined to leave that to the system or the proxy. */
async function checkedAddresses({ network, trusted }: Channel, url: URL): Promise<readonly string[] | undefined> {
  const isSecure = url.protocol === 'https:';
  // Any port will do: a token service often stands beside its registry.
  const isTrusted = ({ hostname, protocol }: URL): boolean =>
    hostname === url.hostname && (isSecure || protocol === url.protocol);
  if (trusted.some(isTrusted)) return undefined;
  if (!isSecure) throw new RegistryFailure('points to another server without HTTPS, which `--registry` does not name');

  const name = hostnameOf(url);
  const addresses = isIP(name)
    ? [name]
    : await network.resolve(name).catch((error: unknown) => {
        // Behind a proxy, often only the proxy can resolve public names.
        if (network.isProxied(url) && name.includes('.')) return undefined;
        throw error;
      });
  if (addresses?.some((address) => !isPublicAddress(address)))
    throw new RegistryFailure('points to a private address, which `--registry` does not name');
  return addresses;
}

export const TIMED_OUT = 'did not answer in time';

async function sendChecked(channel: Channel, request: Request): Promise<Reply> {
  try {
    return await channel.network.send(request, await checkedAddresses(channel, request.url));
  } catch (error) {
    if (error instanceof RegistryFailure) throw error;
    const cause = errorCode(error) ?? 'a bad reply';
    const isLate = channel.signal.aborted || /TIMEOUT|TIMEDOUT/.test(cause);
    throw new RegistryFailure(isLate ? TIMED_OUT : `cannot be reached (${cause})`, 'registry');
  }
}

/** `Retry-After` holds seconds or a date. Undefined if the reply does not ask for a retry. */
function retryTimeOf({ status, headers: { 'retry-after': after } }: Reply): number | undefined {
  if (after === undefined || (status !== 429 && status !== 503)) return undefined;
  return /^\d+$/.test(after) ? Date.now() + Number(after) * 1000 : Date.parse(after);
}

async function sendPatiently(channel: Channel, request: Request, retries = MAX_RETRIES): Promise<Reply> {
  const reply = await sendChecked(channel, request);
  const retryTime = retryTimeOf(reply);
  if (retries > 0 && retryTime !== undefined && retryTime < channel.deadline) {
    await sleep(Math.max(0, retryTime - Date.now()), undefined, { signal: channel.signal });
    return sendPatiently(channel, request, retries - 1);
  }
  if (reply.status === 429) throw new RegistryFailure('limits the rate of requests (HTTP 429)', 'registry');
  return reply;
}

/** The reply, and the address that gave it in the end. Throws a `RegistryFailure`. */
export async function exchange(channel: Channel, first: Request): Promise<Reply & { readonly url: URL }> {
  let request = first;
  for (let hops = 0; hops <= LIMITS.registryRedirects; hops++) {
    const reply = await sendPatiently(channel, request);
    const { location } = reply.headers;
    // The body of a POST holds a credential, so it goes nowhere else.
    if (!REDIRECTS.has(reply.status) || location === undefined || request.method === 'POST')
      return { ...reply, url: request.url };
    if (!URL.canParse(location, request.url.href)) throw new RegistryFailure('sent a redirect that is not valid');
    const url = new URL(location, request.url);
    const staysHere = url.origin === request.url.origin;
    const headers = Object.entries(request.headers).filter(([name]) => staysHere || name !== 'authorization');
    request = { method: request.method, url, headers: Object.fromEntries(headers) };
  }
  throw new RegistryFailure('redirects too often');
}
