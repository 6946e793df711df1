import { BlockList, isIP } from 'node:net';

/** From IANA's registries of special-purpose addresses. */
const NOT_PUBLIC_IPV4 = `0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24
  192.168.0.0/16 198.18.0.0/15 224.0.0.0/3`;
/** Teredo and 6to4, which carry an IPv4 address that may be any. */
const TUNNELS_IPV6 = '2001::/32 2002::/16';
const GLOBAL_IPV6 = '2000::/3';

export function isInSubnets(address: string, subnets: string): boolean {
  const family = isIP(address) === 6 ? 'ipv6' : 'ipv4';
  const list = new BlockList();
  for (const subnet of subnets.split(/\s+/)) {
    const [network = '', bits] = subnet.split('/');
    const isUsable = isIP(network) === isIP(address) && Number(bits) <= (family === 'ipv6' ? 128 : 32);
    if (isUsable) list.addSubnet(network, Number(bits), family);
  }
  return list.check(address, family);
}

export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !isInSubnets(address, NOT_PUBLIC_IPV4);
  return isIP(address) === 6 && isInSubnets(address, GLOBAL_IPV6) && !isInSubnets(address, TUNNELS_IPV6);
}

/** Without the brackets of an IPv6 address. `URL` has already turned forms such as `0x7f.1` into the usual one. */
export function hostnameOf({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, '');
}

export function isLoopback(url: URL): boolean {
  const name = hostnameOf(url);
  return name === 'localhost' || (isIP(name) !== 0 && isInSubnets(name, '127.0.0.0/8 ::1/128'));
}
