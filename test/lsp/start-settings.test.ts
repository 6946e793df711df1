import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { codesOf, startEditor } from '../support/editor';
import { dockerlint } from '../support/process';
import { scratchFolder } from '../support/scratch';
import { shop } from './shop';

const plugin = (id: string) => `
import { writeFileSync } from 'node:fs';
writeFileSync(new URL('${id}.loaded', import.meta.url), '');
console.log('This must not reach the protocol.');
export default {
  id: 'custom/${id}',
  severity: 'warning',
  summary: 'Say hello.',
  check({ steps, report }) {
    for (const { instruction } of steps('USER')) report({ at: instruction.keyword, subject: 'user', message: 'Hello.' });
  },
};
`;

test('an editor that pulls, with a plugin of the user’s and no structure', async () => {
  const folder = shop({ 'theirs.mjs': plugin('theirs') });
  const editor = await startEditor({
    capabilities: {
      textDocument: { diagnostic: {}, formatting: { dynamicRegistration: true } },
      workspace: { diagnostics: { refreshSupport: true }, didChangeWatchedFiles: { dynamicRegistration: true } },
    },
    initializationOptions: {
      structure: false,
      plugins: [join(scratchFolder({ 'mine.mjs': plugin('mine') }), 'mine.mjs')],
    },
  });
  expect(editor.capabilities).toMatchObject({ hoverProvider: true, documentFormattingProvider: false });
  expect(editor.capabilities).not.toHaveProperty('completionProvider');

  editor.notify('workspace/didChangeConfiguration', { settings: { dockerlint: { plugins: ['theirs.mjs'] } } });
  const document = editor.open(folder, 'Dockerfile');
  expect(codesOf(await document.pull())).toContain('custom/mine');
  expect(existsSync(join(folder, 'theirs.loaded'))).toBe(false);
  expect(await document.askAt('hover', 'FR|OM')).toBeNull();

  await editor.until(() => editor.messages('workspace/diagnostic/refresh').length > 0);
  const registered = editor.messages<{ registrations: { method: string }[] }>('client/registerCapability');
  expect(registered.flatMap(({ registrations }) => registrations.map(({ method }) => method))).toEqual([
    'workspace/didChangeWatchedFiles',
    'textDocument/formatting',
  ]);
  expect(document.pushes()).toEqual([]);
  expect(await editor.stop()).toBe(0);
});

test('with `online`, a registry is asked once, however often the file is edited', async () => {
  const asked: (string | undefined)[] = [];
  const registry = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(404).end();
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void registry.close());
  await once(registry, 'listening');
  const host = `127.0.0.1:${(registry.address() as AddressInfo).port}`;

  const editor = await startEditor({ initializationOptions: { online: true, registries: [`http://${host}`] } });
  const document = editor.open(scratchFolder(), 'Dockerfile', `FROM ${host}/base:1\nUSER a\n`);
  await document.pull();
  expect(asked).toContain('/v2/base/manifests/1');
  asked.length = 0;
  document.replace('USER a', 'USER b');
  await document.pull();
  expect(asked).toEqual([]);
  await editor.stop();
});

test('without --stdio, `lsp` is a path', async () => {
  const { stdout } = await dockerlint(['lsp'], { cwd: scratchFolder({ 'lsp/Dockerfile': 'FROM debian:latest\n' }) });
  expect(stdout).toContain('lsp/Dockerfile:1');
});
