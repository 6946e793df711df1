import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lint } from '../../src/node/lint';
import { lintProject, marked, outline } from '../support/lint-project';
import { scratchFolder } from '../support/scratch';

// Each file decides a finding with its first line and its last, where a BOM or a line ending would get in the way.
const PROJECT = {
  Dockerfile: `FROM debian:12 AS app
# NOTE
ARG PACKAGE
LABEL note="NOTE" Bad_Key=1
RUN echo "NOTE" && apt-get install \\
  $PACKAGE
RUN <<EOF
cd /srv
EOF
COPY first.txt last.txt .npmrc ./
# dockerlint ignore=DL3002
USER root
MAINTAINER team
CMD serve --now
`,
  'compose.yaml': `services:
  # NOTE
  api:
    build: { labels: [NOTE], context: ., args: { PACKAGE: $FIRST, UNUSED: a }, target: $LAST }
`,
  'docker-bake.hcl': `target "app" {
  # NOTE
  args = { PACKAGE = "jq", /* NOTE */ SPARE = "a" }
}
`,
  '.env': 'FIRST=curl\n# NOTE\nLAST=absent\n',
  '.dockerignore': 'first.txt\n# NOTE\nlast.txt\n',
  '.gitignore': 'first\n# NOTE\nlast\n',
  // Docker hands a heredoc's CRs to the shell, so that finding rightly depends on the line endings.
  '.dockerlint.yaml': 'preset: all\n# NOTE\nrules:\n  crlf-heredoc: off\n  DL3014: error\n',
  '.dockerlint-baseline.jsonl':
    '{"dockerlint-baseline":1}\n{"file":"Dockerfile","rule":"hadolint/DL3008","stage":"app","subject":"jq","reason":"NOTE"}\n',
  'first/Dockerfile': 'FROM debian\n',
  'last/Dockerfile': 'FROM debian\n',
  'first.txt': 'a\n',
  'last.txt': 'a\n',
  '.npmrc': 'fund=false\n',
};

type Save = (text: string, path: string) => string | Buffer;

const WAYS: Record<string, Save> = {
  'a BOM': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'no final newline': (text) => text.trimEnd(),
  // YAML forbids them.
  tabs: (text, path) => (path.endsWith('.yaml') ? text : text.replace(/^ +|(?<=^(?:FROM|RUN|COPY)) /gm, '\t')),
  'accents and emoji': (text) => text.replaceAll('NOTE', 'Zoë 🐳 日本'),
  'Latin-1': (text) => Buffer.from(text.replaceAll('NOTE', 'Zoë à Genève'), 'latin1'),
  'a BOM, CRLF and no final newline': (text) => `\ufeff${text.trimEnd().replaceAll('\n', '\r\n')}`,
};

const saved = (save: Save) =>
  Object.fromEntries(Object.entries(PROJECT).map(([path, text]) => [path, save(text, path)]));

async function verdictOn(files: Record<string, string | Buffer>, folder = '.') {
  const inFolder = Object.entries(files).map(([path, content]) => [join(folder, path), content]);
  const result = await lint({ cwd: join(scratchFolder(Object.fromEntries(inFolder)), folder) });
  const marks = marked(result).map((text) => text.replaceAll('\t', ' ').replace(/Zoë (🐳 日本|à Genève)/g, 'NOTE'));
  return { findings: outline(result), marks, summary: result.summary };
}

test('every file of the sample has a say', async () => {
  const result = await lintProject(PROJECT);
  expect(result.files.map(({ file }) => file)).toEqual(['Dockerfile', 'compose.yaml', 'docker-bake.hcl']);
  expect(result.summary).toMatchObject({ baselined: 1, suppressed: 1, stale: 0 });
  expect(outline(result)).toContain('Dockerfile:5 hadolint/DL3014 error');
  expect(marked(result)).toEqual(expect.arrayContaining(['Bad_Key', 'first.txt', 'last.txt', '$LAST', 'SPARE']));
});

test.each(Object.entries(WAYS))('files with %s give the same findings, on the same text', async (_, save) => {
  expect(await verdictOn(saved(save))).toEqual(await verdictOn(PROJECT));
});

test('so does a folder with spaces and accents in its name', async () => {
  expect(await verdictOn(PROJECT, 'Mes projets/été [2]')).toEqual(await verdictOn(PROJECT));
});

test.each(Object.entries(WAYS))('a fix keeps %s', async (_, save) => {
  const cwd = scratchFolder(saved(save));
  await lint({ cwd, select: ['DL3014', 'DL3025'], fix: 'unsafe' });
  const fixed = PROJECT.Dockerfile.replace('install', 'install -y').replace('serve --now', '["serve", "--now"]');
  expect(readFileSync(join(cwd, 'Dockerfile'))).toEqual(Buffer.from(save(fixed, 'Dockerfile')));
});
