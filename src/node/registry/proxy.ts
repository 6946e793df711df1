// The proxy variables, read as Docker reads them.
import { isIP } from 'node:net';
import { hostnameOf, isInSubnets, isLoopback } from './addresses';
import { RegistryFailure } from './failure';

function isExcepted(url: URL, entry: string): boolean {
  const name = hostnameOf(url);
  if (entry === '*' || entry === name) return true;
  if (entry.includes('/')) return isIP(name) !== 0 && isInSubnets(name, entry);
  const [, domain = '', port] = /^\*?(.*?)(?::(\d+))?$/.exec(entry) ?? [];
  if (port !== undefined && port !== (url.port || (url.protocol === 'https:' ? '443' : '80'))) return false;
  return url.hostname === domain || name.endsWith(domain.startsWith('.') ? domain : `.${domain}`);
}

/** Undefined for a direct connection. */
export function proxyFor(url: URL, env: NodeJS.ProcessEnv): string | undefined {
  const read = (name: string): string => env[name] || env[name.toLowerCase()] || '';
  const variable = url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const proxy = read(variable);
  const exceptions =
    read('NO_PROXY')
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  if (proxy === '' || isLoopback(url) || exceptions.some((entry) => isExcepted(url, entry))) return undefined;
  const full = proxy.includes('://') ? proxy : `http://${proxy}`;
  if (!/^https?:/i.test(full) || !URL.canParse(full))
    throw new RegistryFailure(`cannot be reached: ${variable} is not an HTTP or HTTPS URL`, 'registry');
  return full;
}
