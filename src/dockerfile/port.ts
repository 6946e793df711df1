/** A word of EXPOSE: `[[address:]hostPorts:]ports[/protocol]`. */
export interface PortSpec {
  /** Everything before the container's ports, without the last colon. */
  readonly host: string;
  /** One port or a range, as written. */
  readonly ports: string;
  /** As written; empty if there is none. */
  readonly protocol: string;
}

export const MAX_PORT = 65_535;

export function parsePort(text: string): PortSpec {
  const colon = text.lastIndexOf(':');
  const [ports = '', ...protocol] = text.slice(colon + 1).split('/');
  return { host: text.slice(0, Math.max(colon, 0)), ports, protocol: protocol.join('/') };
}

/** The first and last port, whether or not they are in range; undefined if the text is not numeric. */
export function portRange(ports: string): readonly [first: number, last: number] | undefined {
  const [, first, last = first] = /^\+?(\d+)(?:-\+?(\d+))?$/.exec(ports) ?? [];
  return first === undefined ? undefined : [Number(first), Number(last)];
}

function isValidRange(ports: string): boolean {
  const range = portRange(ports);
  return range !== undefined && range[0] <= range[1] && range[1] <= MAX_PORT;
}

/** An IPv6 address is only checked for its characters. */
function isAddress(text: string): boolean {
  if (text.includes(':')) return /^(?:[\da-f:.]+|\[[\da-f:.]+\])$/i.test(text);
  return /^\d{1,3}(?:\.\d{1,3}){3}$/.test(text) && text.split('.').every((byte) => Number(byte) <= 255);
}

function countOf(ports: string): number {
  const [first = 0, last = 0] = portRange(ports) ?? [];
  return last - first + 1;
}

/** As `parsePort` in https://github.com/moby/buildkit/blob/master/frontend/dockerfile/dockerfile2llb/convert_expose.go */
export function isValidPort(text: string): boolean {
  const { host, ports, protocol } = parsePort(text);
  const colon = host.lastIndexOf(':');
  const [address, hostPorts] = [host.slice(0, Math.max(colon, 0)), host.slice(colon + 1)];
  if (!isValidRange(ports) || !/^(tcp|udp|sctp)?$/i.test(protocol) || (address !== '' && !isAddress(address)))
    return false;
  // A range of the container needs a range of the host that is as long.
  return hostPorts === '' || (isValidRange(hostPorts) && [1, countOf(hostPorts)].includes(countOf(ports)));
}
