import { connect } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openNetwork } from '../../../src/node/registry/network';
import { dockerlint } from '../../support/process';
import { serve } from '../../support/registry';
import { scratchFolder } from '../../support/scratch';

/** The address is given, so the name is never looked up, with a proxy or without. */
async function get(url: string, env: NodeJS.ProcessEnv) {
  const controller = new AbortController();
  onTestFinished(() => controller.abort());
  const reply = await openNetwork(controller.signal, env).send({ url: new URL(url), method: 'GET', headers: {} }, [
    '127.0.0.1',
  ]);
  return reply.body.toString();
}

test('a request goes to the given address, or through the proxy', async () => {
  const target = await serve(({ headers }, response) => response.end(headers.host));
  const port = Number(new URL(target.url).port);
  const proxy = await serve((_request, response) => response.writeHead(405).end());
  const tunnels: unknown[] = [];
  proxy.server.on('connect', ({ url, headers }, client) => {
    tunnels.push([url, headers['proxy-authorization']]);
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    const onward = connect(port, '127.0.0.1').on('error', () => client.destroy());
    client
      .on('error', () => onward.destroy())
      .pipe(onward)
      .pipe(client);
  });
  const host = `registry.invalid:${port}`;
  const HTTP_PROXY = `http://a:b@${proxy.host}`;
  expect(await get(`http://${host}`, { HTTP_PROXY, NO_PROXY: 'registry.invalid' })).toBe(host);
  expect(tunnels).toEqual([]);
  expect(await get(`http://${host}`, { HTTP_PROXY })).toBe(host);
  expect(tunnels).toEqual([[host, 'Basic YTpi']]);
});

/** Loaded before the program. It ends the process in place of opening a socket or looking up a name. */
const TRIPWIRE = `
  const trip = () => process.exit(99);
  require('node:net').Socket.prototype.connect = trip;
  require('node:dgram').Socket.prototype.send = trip;
  require('node:dns').lookup = require('node:dns').promises.lookup = trip;
`;

test('a run opens no socket without --online, and no config can turn that on', async () => {
  const registry = await serve((_request, response) => response.writeHead(404).end());
  const cwd = scratchFolder({
    Dockerfile: `FROM ${registry.host}/acme/base:1\n`,
    'online.yaml': 'online: true\n',
    'tripwire.cjs': TRIPWIRE,
  });
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(join(cwd, 'tripwire.cjs'))}`, DOCKER_CONFIG: cwd };
  const exitCodeWith = async (...flags: string[]) => {
    const { status } = await dockerlint(['--registry', registry.host, ...flags], { cwd, env });
    return status;
  };
  expect(await exitCodeWith('--extend-select', 'pin-digest', '--fix', '--fail-level', 'none')).toBe(0);
  expect(await exitCodeWith('--config', 'online.yaml')).toBe(2);
  expect(await exitCodeWith('--online')).toBe(99);
}, 60_000);
