import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nodeHost } from '../../src/node/host';
import { Engine } from '../../src/pipeline/engine';
import type { LintResult } from '../../src/pipeline/result';
import { render } from '../../src/report/formats';
import { seeded } from '../support/property';
import { type Files, scratchFolder, writeFiles } from '../support/scratch';

const DOCKERFILES = [
  'ARG TAG=12\nFROM debian:$TAG AS base\nCOPY . /app\nFROM base AS final\nRUN apt-get install curl\n',
  'ARG TAG=latest\nFROM debian:$TAG\nCOPY main.py lib/util.py /app/\nMAINTAINER a\n',
  'FROM {{ base }}\n',
];
const service = (build: string) => `services:\n  api:\n    build:\n      context: api\n      ${build}\n`;
const SERVICES = [
  service('args: { TAG: "${TAG:-12}" }'),
  service('args: { TAG: latest, UNUSED: a }'),
  service('target: base'),
  service('dockerfile_inline: "FROM debian"'),
  'services: [',
];

/** Each file that can have a say, with texts that make it say different things. */
const TEXTS: Record<string, string[]> = {
  'api/Dockerfile': DOCKERFILES,
  'web/Dockerfile': DOCKERFILES,
  'compose.yaml': SERVICES,
  'compose.override.yaml': SERVICES,
  'docker-bake.hcl': [
    'target "web" {\n  context = "web"\n  args = { TAG = "latest" }\n}\n',
    'target "api" {\n  context = "api"\n  target = "final"\n}\n',
  ],
  '.env': ['TAG=latest\n', 'TAG=11\n'],
  '.gitignore': ['web\n', 'lib/\ncompose.override.yaml\n'],
  '.dockerlint.yaml': ['preset: hadolint\n', 'exclude: [web]\n', 'preset: nonsense\n'],
  'api/.hadolint.yaml': ['ignored: [DL3008]\n', 'unknown: 1\n'],
  'api/.dockerignore': ['.env\n', 'main.py\n'],
  'api/.env': ['A=1\n'],
  'api/main.py': [''],
  'api/lib/util.py': [''],
  'api/lib/.npmrc': ['_authToken=abc\n', 'fund=false\n'],
};
const START: Files = { 'api/Dockerfile': DOCKERFILES[0]!, 'compose.yaml': SERVICES[0]!, '.git/HEAD': '' };

const path = fc.constantFrom(...Object.keys(TEXTS), 'api/Dockerfile', 'compose.yaml');
const withText = path.chain((path) => fc.constantFrom(...TEXTS[path]!).map((text) => ({ path, text })));
const edit = fc.oneof(
  { weight: 4, arbitrary: withText.map((file) => ({ kind: 'save' as const, ...file })) },
  { weight: 3, arbitrary: withText.map((file) => ({ kind: 'type' as const, ...file })) },
  path.map((path) => ({ kind: 'close' as const, path })),
  fc.oneof(path, fc.constantFrom('api/lib', 'web')).map((path) => ({ kind: 'remove' as const, path })),
  fc.constantFrom(
    { kind: 'link' as const, path: 'web/Dockerfile', target: 'api/Dockerfile' },
    { kind: 'link' as const, path: 'api/.dockerignore', target: '.gitignore' },
  ),
);
const step = fc.tuple(
  fc.array(edit, { minLength: 1, maxLength: 2 }),
  fc.constantFrom('.', '.', 'api/Dockerfile', 'compose.yaml'),
);

/** The report, or why there is none. */
const outcomeOf = (linting: Promise<LintResult>) =>
  linting.then(
    (result) => render('json', result),
    (error: Error) => error.message,
  );

test('after any edits, the engine says what a fresh one says', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 14 }), async (steps) => {
      const cwd = scratchFolder(START);
      const engine = new Engine(nodeHost, { cwd });
      const unsaved = new Map<string, string>();
      await engine.lint();

      for (const [edits, linted] of steps) {
        for (const each of edits) {
          const absolute = join(cwd, each.path);
          if (each.kind === 'type' || each.kind === 'close') {
            unsaved.delete(each.path);
            if (each.kind === 'type') unsaved.set(each.path, each.text);
            engine.setText(each.path, unsaved.get(each.path));
            continue;
          }
          rmSync(absolute, { recursive: true, force: true });
          if (each.kind === 'save') writeFiles(cwd, { [each.path]: each.text });
          if (each.kind === 'link') {
            mkdirSync(dirname(absolute), { recursive: true });
            symlinkSync(relative(dirname(each.path), each.target), absolute);
          }
          engine.filesChanged([each.path]);
        }

        const fresh = new Engine(nodeHost, { cwd, paths: [linted] }, 'once');
        for (const [file, text] of unsaved) fresh.setText(file, text);
        expect(await outcomeOf(engine.lint({ paths: [linted] }))).toEqual(await outcomeOf(fresh.lint()));
      }
    }),
    seeded(12),
  );
});
