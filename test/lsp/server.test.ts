// These tests share one server, as the projects of one editor window do.
import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import type { CodeAction, CompletionItem, Diagnostic, Location, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { codesOf, type Editor, startEditor, uriOf } from '../support/editor';
import { dockerlint } from '../support/process';
import { scratchFolder, writeFiles } from '../support/scratch';
import { BAKE, COMPOSE, DOCKERFILE, repository, shop } from './shop';

let editor: Editor;
beforeAll(async () => {
  editor = await startEditor({ capabilities: { workspace: { workspaceFolders: true } } });
});
afterAll(async () => {
  const errors = editor.messages<{ type: number }>('window/logMessage').filter(({ type }) => type === 1);
  expect(errors).toEqual([]);
  expect(await editor.stop()).toBe(0);
});

function open(...args: Parameters<Editor['open']>) {
  const document = editor.open(...args);
  onTestFinished(document.close);
  return document;
}
const openText = (text: string) => open(repository({ Dockerfile: text }), 'Dockerfile');
type Document = ReturnType<typeof open>;

function configure(dockerlint: object) {
  editor.notify('workspace/didChangeConfiguration', { settings: { dockerlint } });
  onTestFinished(() =>
    editor.notify('workspace/didChangeConfiguration', { settings: { baselined: 'hint', fixOnSave: false } }),
  );
}

const has = (code: string) => (diagnostics: Diagnostic[]) => codesOf(diagnostics).includes(code);
const lacks = (code: string) => (diagnostics: Diagnostic[]) => !has(code)(diagnostics);
const withCode = (diagnostics: Diagnostic[], wanted: string) => diagnostics.find(({ code }) => code === wanted)!;
const CASING = 'buildkit/FromAsCasing';
const LATEST = 'hadolint/DL3007';
const UNUSED_ARG = 'dockerlint/unused-build-arg';

describe('findings', () => {
  test('agree with the command line, under several builds and a baseline', async () => {
    const cwd = shop({ '.dockerlint.yaml': 'rules:\n  DL3007: error\n' });
    await dockerlint(['baseline', 'accept'], { cwd });
    const texts = {
      Dockerfile: `${DOCKERFILE}# dockerlint ignore=DL3000\nWORKDIR a\nEXPOSE 99999\nRUN apt-get install a b\n`,
      'compose.yaml': COMPOSE.replace("TAG: '13'", "TAG: latest\n        OTHER: '1'"),
      'docker-bake.hcl': BAKE.replace('"app"', '"ap"'),
    };
    const documents = Object.entries(texts).map(([path, text]) => [path, open(cwd, path, text)] as const);
    const shown = [];
    for (const [path, document] of documents) {
      for (const { code, range, severity, message } of await document.pull()) {
        const { start, end } = range;
        const place = [start.line + 1, start.character + 1, end.line + 1, end.character + 1];
        shown.push({ path, code, place, severity, message: (message as string).replace(/ \[\w+: [^\]]*\]/, '') });
      }
    }

    writeFiles(cwd, texts);
    const report = JSON.parse((await dockerlint(['--format', 'json'], { cwd })).stdout);
    type Reported = Record<'line' | 'column' | 'endLine' | 'endColumn', number> &
      Record<'rule' | 'severity' | 'message', string>;
    const reported = report.files.flatMap(({ file, violations }: { file: string; violations: Reported[] }) =>
      violations.map(({ rule, line, column, endLine, endColumn, severity, message }) => ({
        path: file,
        code: rule,
        place: [line, column, endLine, endColumn],
        severity: ['error', 'warning', 'info', 'style'].indexOf(severity) + 1,
        message,
      })),
    );
    const isBaselined = ({ message }: { message: string }) => message.endsWith('(baselined)');
    expect(shown.filter((each) => !isBaselined(each))).toEqual(reported);
    expect(new Set(reported.map(({ path }: { path: string }) => path)).size).toBe(3);
    expect(shown.filter(isBaselined)).toHaveLength(report.summary.baselined);
    expect(shown.filter(isBaselined)).toContainEqual(expect.objectContaining({ code: CASING, severity: 4 }));
  });

  test('follow an unsaved arg in compose.yaml, and name the build', async () => {
    const folder = shop();
    const [dockerfile, compose] = [open(folder, 'Dockerfile'), open(folder, 'compose.yaml')];
    await dockerfile.pushed(lacks(LATEST));
    compose.replace("'13'", 'latest');
    expect(withCode(await dockerfile.pushed(has(LATEST)), LATEST)).toMatchObject({
      source: 'dockerlint',
      message: expect.stringMatching(/\[compose: api\]$/),
      codeDescription: { href: expect.stringMatching(/hadolint\.md#dl3007$/) },
      relatedInformation: [{ location: { uri: compose.uri, range: { start: { line: 1, character: 2 } } } }],
    });
    compose.close();
    await dockerfile.pushed(lacks(LATEST));
    expect(compose.pushes().at(-1)?.diagnostics).toEqual([]);
  });

  test.each([
    ['an emoji', 'FROM debian:12\nRUN echo "😀" && sudo true\n'],
    ['a byte order mark and CRLF', '\ufeffFROM debian:12\r\nRUN echo \\\r\n  && sudo true\r\n'],
  ])('stand on their token after %s', async (_, text) => {
    const document = openText(text);
    expect(document.text(withCode(await document.pull(), 'hadolint/DL3004').range)).toBe('sudo');
  });

  test('follow a config that changes on disk, though the editor watches nothing', async () => {
    const folder = shop();
    const document = open(folder, 'Dockerfile');
    await document.pushed(has(CASING));
    writeFiles(folder, { '.dockerlint.yaml': 'rules:\n  FromAsCasing: off\n' });
    await document.pushed(lacks(CASING));
    rmSync(join(folder, '.dockerlint.yaml'));
    editor.notify('workspace/didChangeWatchedFiles', {
      changes: [{ uri: uriOf(folder, '.dockerlint.yaml'), type: 3 }],
    });
    expect(codesOf(await document.pull())).toContain(CASING);
  });

  test('give way to one error while the config is broken', async () => {
    const folder = shop({ '.dockerlint.yaml': 'preset: recommended\nrulse: {}\n' });
    const [document, config] = [open(folder, 'Dockerfile'), open(folder, '.dockerlint.yaml')];
    expect(await document.pull()).toMatchObject([{ message: expect.stringContaining('.dockerlint.yaml:2') }]);
    expect(await config.pull()).toMatchObject([{ range: { start: { line: 1 } }, severity: 1 }]);
    expect(await document.askAt('hover', '$|TAG')).toBeNull();
    config.replace('rulse', 'rules');
    await document.pushed(has(CASING));
  });

  test('outlive a deleted folder', async () => {
    const folder = shop();
    const document = open(folder, 'Dockerfile');
    await document.pushed();
    rmSync(folder, { recursive: true });
    await document.pushed((diagnostics) => /no such file or folder/.test(String(diagnostics[0]?.message)));
    expect(codesOf(await open(folder, 'gone/Dockerfile', DOCKERFILE).pull())).toContain(CASING);
  });

  test.each([
    ['FROM base as app', 'FRO'],
    ['ARG MODE=slow', 'RUN <<E'],
  ])('stay off other lines while %s is typed over with %s, until it is saved', async (old, typed) => {
    const document = open(shop(), 'Dockerfile', `${DOCKERFILE}COPY --from=base /etc/passwd /b\n`);
    const elsewhere = (diagnostics: Diagnostic[]) =>
      diagnostics.filter(({ range }) => document.text().split('\n')[range.start.line] !== typed);
    const before = codesOf(await document.pull());
    document.replace(old, typed);
    const typing = await document.pull();
    expect(typing.filter(({ severity }) => severity === 1).map(({ code }) => code)).toEqual([
      expect.stringMatching(/^syntax/),
    ]);
    expect(before).toEqual(expect.arrayContaining(codesOf(elsewhere(typing))));
    editor.notify('textDocument/didSave', { textDocument: { uri: document.uri } });
    expect((await document.pull()).length).toBeGreaterThan(typing.length);
  });

  test('are not worked out for edits that a newer one has overtaken', async () => {
    const document = openText('FROM debian:12\n');
    await document.pushed();
    for (let count = 0; count < 200; count++) document.setText(`FROM debian:${count}\n`);
    document.setText('FROM debian:latest\n');
    expect(codesOf(await document.pushed())).toContain(LATEST);
    expect(document.pushes().length).toBeLessThan(100);
  });

  test('come for a file outside any project, and for a new tab', async () => {
    expect(codesOf(await open(scratchFolder(), 'Dockerfile', DOCKERFILE).pull())).toContain(CASING);
    const tab = editor.openUri('untitled:Untitled-1', 'dockerfile', DOCKERFILE);
    onTestFinished(tab.close);
    expect(codesOf(await tab.pull())).toContain(CASING);
  });

  test('do not come for files that CI skips', async () => {
    const folder = repository({ '.dockerlint.yaml': 'exclude: [old]\n' });
    expect(await open(folder, 'old/Dockerfile', DOCKERFILE).pull()).toEqual([]);
    expect(await open(folder, 'notes.yaml', 'a: [').pull()).toEqual([]);
  });

  test('use the config of the workspace folder, once that is added', async () => {
    const folder = scratchFolder({ '.dockerlint.yaml': 'rules:\n  FromAsCasing: off\n', 'api/Dockerfile': DOCKERFILE });
    const document = open(folder, 'api/Dockerfile');
    await document.pushed(has(CASING));
    const added = [{ uri: uriOf(folder), name: 'shop' }];
    editor.notify('workspace/didChangeWorkspaceFolders', { event: { added, removed: [] } });
    await document.pushed(lacks(CASING));
  });

  test('name other files through the link that the editor has opened', async () => {
    const link = join(scratchFolder(), 'link');
    symlinkSync(shop(), link, 'junction');
    const { relatedInformation } = withCode(await open(link, 'Dockerfile').pull(), CASING);
    expect(relatedInformation?.map(({ location }) => location.uri)).toContain(uriOf(link, 'compose.yaml'));
  });
});

describe('actions', () => {
  const titled = (actions: CodeAction[], start: string) => actions.find(({ title }) => title.startsWith(start))!;
  const after = (document: Document, action: CodeAction) => document.with(action.edit?.changes?.[document.uri]);

  test('offer the fix first, and mark an unsafe one', async () => {
    const document = openText('FROM debian:12 as app\nCMD sleep 1\n');
    const [safe] = await document.actionsAt('|as', ['quickfix']);
    expect(safe).toMatchObject({ isPreferred: true, diagnostics: [{ code: CASING }] });
    expect(after(document, safe!)).toBe('FROM debian:12 AS app\nCMD sleep 1\n');
    const [unsafe] = await document.actionsAt('CMD |sleep', ['quickfix']);
    expect(unsafe).toMatchObject({ isPreferred: false, title: expect.stringMatching(/\(unsafe\)$/) });
  });

  test('offer no fix that holds for only some builds', async () => {
    const folder = shop({ Dockerfile: 'FROM debian:12 AS app\nARG MODE=-y\nRUN apt-get install $MODE curl\n' });
    const actions = (await open(folder, 'Dockerfile').actionsAt('in|stall', ['quickfix'])).filter(({ diagnostics }) =>
      has('hadolint/DL3014')(diagnostics!),
    );
    expect(actions.map(({ title }) => title)).toEqual([
      'Ignore DL3014 for this instruction',
      'Ignore DL3014 for this file',
      'Accept this DL3014 finding into the baseline',
    ]);
  });

  test('make all safe fixes, also on save', async () => {
    const document = openText('FROM debian:12 as app\r\nUSER nobody\r\nENV A b\r\nCMD sleep 1\r\n');
    const fixed = 'FROM debian:12 AS app\r\nUSER nobody\r\nENV A=b\r\nCMD sleep 1\r\n';
    const actions = await document.actionsAt('FROM', ['source.fixAll']);
    expect(actions.map((action) => after(document, action))).toEqual([fixed]);
    expect(await document.ask('willSaveWaitUntil', { reason: 1 })).toBeNull();
    configure({ fixOnSave: true });
    expect(document.with(await document.ask<TextEdit[]>('willSaveWaitUntil', { reason: 1 }))).toBe(fixed);
  });

  test.each([
    ['instruction', '# syntax=docker/dockerfile:1\nFROM debian:12\n# dockerlint ignore=DL3003,DL3004\nRUN cd /a \\\n'],
    ['file', '# syntax=docker/dockerfile:1\n# dockerlint global ignore=DL3004\nFROM debian:12\n'],
  ])('ignore a rule for the %s', async (reach, start) => {
    const document = openText(
      '# syntax=docker/dockerfile:1\nFROM debian:12\n# dockerlint ignore=DL3003\nRUN cd /a \\\n && sudo true\n',
    );
    document.setText(after(document, titled(await document.actionsAt('su|do'), `Ignore DL3004 for this ${reach}`)));
    expect(document.text().slice(0, start.length)).toBe(start);
    expect(codesOf(await document.pull())).not.toContain('hadolint/DL3004');
  });

  test.each([
    ['compose.yaml', COMPOSE.replace('TAG', 'OTHER')],
    ['docker-bake.hcl', BAKE.replace('MODE', 'OTHER')],
    ['build.sh', '#!/bin/sh\ndocker build \\\n  --build-arg OTHER=1 .\n'],
    [
      '.github/workflows/ci.yaml',
      'on: push\njobs:\n  a:\n    steps:\n      - run: >\n          docker build\n          --build-arg OTHER=1 .\n',
    ],
  ])('ignore a rule for an entry of %s', async (path, text) => {
    const document = open(shop(), path, text);
    document.setText(
      after(document, titled(await document.actionsAt('OT|HER'), 'Ignore unused-build-arg for this entry')),
    );
    expect(codesOf(await document.pull())).not.toContain(UNUSED_ARG);
    document.replace('ignore=unused-build-arg', 'ignore=DL3008');
    expect(codesOf(await document.pull())).toContain(UNUSED_ARG);
  });

  test('accept one finding into the baseline, which is then a hint, or hidden', async () => {
    const folder = repository({ Dockerfile: 'FROM debian:latest as app\n' });
    const document = open(folder, 'Dockerfile');
    const { command } = titled(await document.actionsAt('lat|est'), 'Accept this DL3007');
    await editor.request('workspace/executeCommand', command!);
    expect(readFileSync(join(folder, '.dockerlint-baseline.jsonl'), 'utf8').match(/(?<="rule":")[^"]+/g)).toEqual([
      LATEST,
    ]);
    expect(withCode(await document.pull(), LATEST).severity).toBe(4);
    configure({ baselined: 'hide' });
    expect(codesOf(await document.pushed(lacks(LATEST)))).toContain(CASING);
  });

  test('format as `dockerlint fmt` does, and leave other files alone', async () => {
    const folder = shop({ Dockerfile: 'from   debian:12\nUSER nobody\n' });
    const options = { tabSize: 8, insertSpaces: false };
    const document = open(folder, 'Dockerfile');
    expect(document.with(await document.ask('formatting', { options }))).toBe('FROM debian:12\nUSER nobody\n');
    expect(await open(folder, 'compose.yaml').ask('formatting', { options })).toBeNull();
  });
});

describe('hover', () => {
  const hover = async (document: Document, marked: string) =>
    (await document.askAt<{ contents: { value: string } }>('hover', marked)).contents.value.replace(
      /\(file:.*?\)/g,
      '',
    );

  test('gives a variable’s value under each build, and where it is set', async () => {
    const document = open(shop(), 'Dockerfile');
    expect((await hover(document, '"$T|AG')).split('\n').sort()).toEqual([
      '',
      '**ARG** `TAG`',
      '- `api`: `13`, set in [`compose.yaml:7`]',
      '- `release`: `13`, set in [`docker-bake.hcl:4`]',
      '- `worker`: `12`, the default in [`Dockerfile:1`]',
    ]);
    expect(await hover(document, 'ARG M|ODE')).toContain('- `api`, `worker`: `slow`, the default in [`Dockerfile:4`]');
  });

  test('shows no secret, and no value from an env file', async () => {
    const folder = shop({
      Dockerfile: `${DOCKERFILE}ENV DB_PASSWORD=k8s7Hq2vXw9z\n`,
      'compose.yaml': COMPOSE.replace("'13'", '${TAG}'),
      '.env': 'TAG=bullseye\n',
    });
    const document = open(folder, 'Dockerfile');
    expect(await hover(document, 'DB_|PASSWORD')).toContain('`***`');
    expect(await hover(document, '${T|AG}')).not.toContain('bullseye');
  });

  test('says what a base image is', async () => {
    const text = await hover(openText('FROM node:18-bookworm\n'), 'no|de');
    expect(text).toContain('Debian 12 (bookworm)');
    expect(text).toContain('Runs as `root`');
    expect(text).toContain('Node.js 18 reached its end of life on 2025-04-30');
  });

  test('explains a rule in a directive, and an instruction', async () => {
    const document = openText('# hadolint ignore=DL3006, DL3007\nFROM debian\n');
    expect(await hover(document, 'DL30|07')).toContain('`hadolint/DL3007`');
    expect(await hover(document, 'FR|OM')).toContain('baseImage');
  });
});

describe('structure', () => {
  const places = (found: Location[]) =>
    found.map(({ uri, range }) => `${basename(uri)}:${range.start.line + 1}`).sort();
  const labels = (items: CompletionItem[] | null) => items?.map(({ label }) => label);

  test('lists the symbols, and completes instructions and stages, but no image tags', async () => {
    const document = open(shop(), 'Dockerfile', `${DOCKERFILE}WORKD\nCOPY --from=\nFROM node:`);
    expect(await document.ask('documentSymbol')).toContainEqual(expect.objectContaining({ name: 'CMD' }));
    expect(labels(await document.askAt('completion', 'WORKD|'))).toEqual(['WORKDIR']);
    expect(labels(await document.askAt('completion', '--from=|\n'))).toContain('base');
    expect(await document.askAt('completion', 'node:|')).toEqual([]);
  });

  test('finds definitions and references, also across files', async () => {
    const folder = shop();
    const [dockerfile, compose, bake] = ['Dockerfile', 'compose.yaml', 'docker-bake.hcl'].map((path) =>
      open(folder, path),
    );
    expect(places(await dockerfile!.askAt('definition', 'mount=from=b|ase'))).toEqual(['Dockerfile:2']);
    expect(places(await dockerfile!.askAt('definition', '"$T|AG'))).toEqual(['Dockerfile:3']);
    expect(places(await compose!.askAt('definition', 'target: a|pp'))).toEqual(['Dockerfile:7']);
    expect(places(await bake!.askAt('definition', 'MO|DE'))).toEqual(['Dockerfile:4']);
    const context = { includeDeclaration: false };
    expect(places(await dockerfile!.askAt('references', 'as a|pp', { context }))).toEqual([
      'compose.yaml:5',
      'docker-bake.hcl:2',
    ]);
  });

  test.each([
    ['TAG', 'ARG T|AG', 'RELEASE'],
    ['app', 'as a|pp', 'server'],
    [/(?<!\/)base/g, 'AS b|ase', 'system'],
  ])('renames %s in all files', async (old, marked, newName) => {
    const folder = shop();
    const documents = ['Dockerfile', 'compose.yaml', 'docker-bake.hcl'].map((path) => open(folder, path));
    const { changes } = await documents[0]!.askAt<WorkspaceEdit>('rename', marked, { newName });
    for (const document of documents)
      expect(document.with(changes?.[document.uri])).toBe(document.text().replaceAll(old, newName));
  });

  test.each([
    ['already has a variable', 'MODE', COMPOSE],
    ['not a valid name', 'a b', COMPOSE],
    ['through a variable', 'NEW', COMPOSE.replace("TAG: '13'", '- TAG')],
    [
      'another Dockerfile',
      'NEW',
      'x-args: &args\n  TAG: a\nservices:\n  a:\n    build: { context: ., args: *args }\n  b:\n    build: { context: b, args: *args }\n',
    ],
  ])('refuses a rename: %s', async (cause, newName, compose) => {
    const document = open(shop({ 'compose.yaml': compose, 'b/Dockerfile': DOCKERFILE }), 'Dockerfile');
    await expect(document.askAt('rename', 'ARG T|AG', { newName })).rejects.toThrow(cause);
  });

  test.each([
    ['compose.yaml', COMPOSE.replace('target: app', 'target: '), 'target: |', ['base', 'app']],
    ['compose.yaml', COMPOSE.replace("'13'\n", "'13'\n        MO\n"), 'MO|', ['MODE']],
    ['compose.yaml', `${COMPOSE}    volumes:\n      - type: tmpfs\n        target: a\n`, 'target: a|\n', []],
    ['docker-bake.hcl', BAKE.replace('"app"', '"b'), '"b|', ['base', 'app']],
    ['docker-bake.hcl', BAKE.replace('MODE = "fast"', 'M'), ' M|', ['MODE']],
    ['build.sh', 'docker build --build-arg T .\n', ' T|', ['TAG', 'MODE']],
  ])('completes half-typed settings in %s', async (path, text, marked, expected) => {
    expect(labels(await open(shop(), path, text).askAt('completion', marked))).toEqual(expected);
  });
});
