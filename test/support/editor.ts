// A stand-in editor, which drives the bundle's language server as a process.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  type CodeAction,
  createMessageConnection,
  type Diagnostic,
  type InitializeParams,
  type Range,
  type TextEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { bundleFolder } from './process';

export const uriOf = (...path: string[]) => pathToFileURL(join(...path)).href;
export const codesOf = (diagnostics: Diagnostic[]) => diagnostics.map(({ code }) => code);

const LANGUAGES: Record<string, string> = { '': 'dockerfile', '.yaml': 'yaml', '.hcl': 'hcl' };

export type Editor = Awaited<ReturnType<typeof startEditor>>;

export async function startEditor(params: Partial<InitializeParams> = {}) {
  const child = spawn(process.execPath, [join(bundleFolder(), 'cli.js'), 'lsp', '--stdio'], {
    env: { PATH: process.env.PATH },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const events = new EventEmitter();
  /** Every request and notification from the server. */
  const received: { method: string; params: never }[] = [];
  const note = (method: string, params: unknown) => {
    received.push({ method, params: params as never });
    events.emit('message');
    return null;
  };
  connection.onNotification(note);
  connection.onRequest(note);
  connection.listen();
  const { capabilities } = await connection.sendRequest<{ capabilities: Record<string, unknown> }>('initialize', {
    processId: null,
    rootUri: null,
    capabilities: {},
    ...params,
  });
  const notify = (method: string, params: object) => void connection.sendNotification(method, params);
  notify('initialized', {});

  const messages = <Params>(name: string): Params[] =>
    received.filter(({ method }) => method === name).map(({ params }) => params);
  async function until<Found>(find: () => Found | undefined | false) {
    for (;;) {
      const found = find();
      if (found) return found;
      await once(events, 'message');
    }
  }

  function openUri(uri: string, languageId: string, text: string) {
    const document = TextDocument.create(uri, languageId, 1, text);
    const textDocument = { uri };
    notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
    /** `|` in `marked` is the cursor. */
    function at(marked: string) {
      const start = document.getText().indexOf(marked.replace('|', ''));
      if (start === -1) throw new Error(`The text lacks ${marked}`);
      return document.positionAt(start + Math.max(0, marked.indexOf('|')));
    }
    function change(contentChanges: { range?: Range; text: string }[]) {
      TextDocument.update(document, contentChanges, document.version + 1);
      notify('textDocument/didChange', { textDocument: { uri, version: document.version }, contentChanges });
    }
    const ask = <Answer>(method: string, params: object = {}) =>
      connection.sendRequest<Answer>(`textDocument/${method}`, { textDocument, ...params });
    const pushes = () =>
      messages<{ uri: string; version?: number; diagnostics: Diagnostic[] }>('textDocument/publishDiagnostics').filter(
        (each) => each.uri === uri,
      );
    return {
      uri,
      ask,
      pushes,
      text: (range?: Range) => document.getText(range),
      setText: (text: string) => change([{ text }]),
      replace: (old: string, text: string) => change([{ range: { start: at(old), end: at(`${old}|`) }, text }]),
      with: (edits: TextEdit[] = []) => TextDocument.applyEdits(document, edits),
      askAt: <Answer>(method: string, marked: string, params: object = {}) =>
        ask<Answer>(method, { position: at(marked), ...params }),
      actionsAt: (marked: string, only?: string[]) =>
        ask<CodeAction[]>('codeAction', {
          range: { start: at(marked), end: at(marked) },
          context: { diagnostics: [], only },
        }),
      pull: async () => (await ask<{ items: Diagnostic[] }>('diagnostic')).items,
      /** Waits until the findings that were pushed for the present text pass the test. */
      pushed: (accepts: (diagnostics: Diagnostic[]) => boolean = () => true) =>
        until(() => {
          const last = pushes().at(-1);
          return last?.version === document.version && accepts(last.diagnostics) && last.diagnostics;
        }),
      close: () => notify('textDocument/didClose', { textDocument }),
    };
  }

  return {
    capabilities,
    messages,
    until,
    notify,
    openUri,
    request: (method: string, params: object) => connection.sendRequest(method, params),
    open: (folder: string, path: string, text = readFileSync(join(folder, path), 'utf8')) =>
      openUri(uriOf(folder, path), LANGUAGES[extname(path)] ?? 'plaintext', text),
    /** Gives the exit code. */
    async stop() {
      await connection.sendRequest('shutdown');
      const exited = once(child, 'exit');
      void connection.sendNotification('exit');
      const [code] = await exited;
      connection.dispose();
      return code;
    },
  };
}
