import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const LOOPBACK = '127.0.0.1';

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
};

/** Every name in the site starts with a letter or a digit, so no path that matches can leave its folder. */
const SITE_PATH = /^(?:\/\w[\w.-]*)+$/;

async function respond(folder: string, url: string, response: ServerResponse): Promise<void> {
  const path = url.replace(/\?.*/, '').replace(/\/$/, '/index.html');
  const content = SITE_PATH.test(path) ? await readFile(join(folder, path)).catch(() => undefined) : undefined;
  const type = (content && CONTENT_TYPES[extname(path)]) ?? 'text/plain';
  response.writeHead(content ? 200 : 404, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-cache' });
  response.end(content ?? 'Not found.\n');
}

/** Serves the files of `folder` to this machine only. Port 0 takes any free one. */
export async function serveSite(folder: string, port: number): Promise<{ server: Server; url: string }> {
  const server = createServer(({ url = '/' }, response) => void respond(folder, url, response));
  await once(server.listen(port, LOOPBACK), 'listening');
  return { server, url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/` };
}
