import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveSite } from '../../../scripts/site/server';
import { scratchFolder } from '../../support/scratch';

test('serves the site on loopback, and nothing beside it', async () => {
  const folder = scratchFolder({ 'site/index.html': 'home', 'site/rules/index.html': 'rules', 'notes.txt': '' });
  const { server, url } = await serveSite(join(folder, 'site'), 0);
  onTestFinished(() => void server.close());
  // `fetch` would resolve the dots itself.
  const statusOf = (path: string) =>
    new Promise((resolve) => get(url, { path }, (reply) => resolve(reply.resume().statusCode)));

  expect(server.address()).toMatchObject({ address: '127.0.0.1' });
  const response = await fetch(`${url}rules/?q=apt`);
  expect([response.headers.get('content-type'), await response.text()]).toEqual(['text/html; charset=utf-8', 'rules']);
  expect(await Promise.all(['/', '/none.html', '/../notes.txt'].map(statusOf))).toEqual([200, 404, 404]);
});
