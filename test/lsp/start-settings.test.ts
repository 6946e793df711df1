import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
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

test('without --stdio, `lsp` is a path', async () => {
  const { stdout } = await dockerlint(['lsp'], { cwd: scratchFolder({ 'lsp/Dockerfile': 'FROM debian:latest\n' }) });
  expect(stdout).toContain('lsp/Dockerfile:1');
});
