import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { discover, type DiscoveryRequest } from '../../src/discovery/discover';
import { diskWorkspace } from '../../src/node/disk';
import { memoryWorkspace } from '../support/memory-workspace';
import { type Files, scratchFolder } from '../support/scratch';

const FROM = 'FROM scratch\n';
const DEFAULTS: DiscoveryRequest = { cwd: '.', paths: ['.'], exclude: [], filter: false };

const dockerfilesAt = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, FROM]));
const run = (files: Files, request: Partial<DiscoveryRequest> = {}) =>
  discover(memoryWorkspace(files), { ...DEFAULTS, ...request });
const found = (files: Files, request: Partial<DiscoveryRequest> = {}) =>
  run(files, request).files.map(({ path }) => path);

describe('in a folder', () => {
  test('finds each kind, sorted, also in hidden folders', () => {
    const files = { 'z/Dockerfile': FROM, '.devcontainer/compose.yaml': '', 'docker-bake.hcl': '', 'notes.txt': FROM };
    expect(run(files).files).toEqual([
      { path: '.devcontainer/compose.yaml', kind: 'compose', isNamed: false },
      { path: 'docker-bake.hcl', kind: 'bake', isNamed: false },
      { path: 'z/Dockerfile', kind: 'dockerfile', isNamed: false },
    ]);
  });

  test('takes an HCL file of any name that builds a Dockerfile beside it', () => {
    const files = {
      'ci/lint.hcl': 'target "lint" {\n  dockerfile = "./lint.build"\n}',
      'ci/lint.build': FROM,
      'ci/fragment.hcl': 'target "app" {\n  dockerfile = "app.build"\n}',
      'ci/job.hcl': 'job "web" {\n  group "web" {\n    dockerfile = "lint.build"\n  }\n}',
    };
    expect(found(files)).toEqual(['ci/lint.hcl']);
  });

  test('passes by other people’s code', () => {
    const files = dockerfilesAt(
      'a/node_modules/b/Dockerfile',
      'vendor/Dockerfile',
      '.git/Dockerfile',
      'sub/Dockerfile',
    );
    expect(found({ ...files, 'sub/.git': 'gitdir: ../.git/modules/sub' })).toEqual([]);
  });

  test('enters repositories when the project is none itself', () => {
    expect(found({ 'a/.git/HEAD': '', 'a/Dockerfile': FROM })).toEqual(['a/Dockerfile']);
  });

  test('honours ignore files in and above it', () => {
    const files = {
      ...dockerfilesAt('a/out/Dockerfile', 'a/Dockerfile.local', 'a/b/Dockerfile.local', 'a/b/Dockerfile'),
      '.gitignore': 'out/\n*.local',
      'a/b/.gitignore': '!*.local\n/Dockerfile',
    };
    expect(found(files, { paths: ['a'] })).toEqual(['a/b/Dockerfile.local']);
  });

  test('enters a named folder even if it is ignored', () => {
    const files = { ...dockerfilesAt('out/Dockerfile', 'vendor/a/Dockerfile'), '.gitignore': 'out' };
    expect(found(files, { paths: ['out', 'vendor'] })).toEqual(['out/Dockerfile', 'vendor/a/Dockerfile']);
  });

  test('reads exclusions from the working directory', () => {
    const files = dockerfilesAt('a/old/Dockerfile', 'a/new/old/Dockerfile');
    expect(found(files, { cwd: 'a', paths: ['a'], exclude: ['/old'] })).toEqual(['a/new/old/Dockerfile']);
  });

  test('lists templates and look-alikes as skipped', () => {
    const result = run({
      'Dockerfile.j2': FROM,
      'Dockerfile.md': FROM,
      'a/Dockerfile': 'FROM {{ base }}',
      'b/Dockerfile/README': '',
      'dockerfile-gen': '#!/bin/sh\necho FROM a',
      'dockerfile.py': 'from os import path',
      'tasks/compose.yml': '---\n- name: Start',
      'workflows/docker-compose.yml': 'on: push\njobs: {}',
    });
    expect(result.files).toEqual([]);
    expect(result.skipped.map(({ path, reason }) => `${reason} ${path}`)).toEqual([
      'template Dockerfile.j2',
      'look-alike Dockerfile.md',
      'template a/Dockerfile',
      'look-alike dockerfile-gen',
      'look-alike dockerfile.py',
      'look-alike tasks/compose.yml',
      'look-alike workflows/docker-compose.yml',
    ]);
  });

  test('keeps broken files, and a Dockerfile named after a language', () => {
    const files = {
      Dockerfile: Uint8Array.of(0, 0, 1),
      'Dockerfile.a': 'FORM a',
      'Dockerfile.py': '# App\nFROM python',
    };
    expect(found(files)).toEqual(Object.keys(files));
  });
});

describe('a named file', () => {
  const files = {
    ...dockerfilesAt(
      'image.txt',
      'vendor/Dockerfile',
      'out/Dockerfile',
      'old/Dockerfile',
      'Dockerfile.md',
      'Dockerfile',
    ),
    'Dockerfile.dev': 'FROM {{ base }}',
    README: 'Hello',
    '.gitignore': 'out',
  };
  const request = { paths: Object.keys(files), exclude: ['old'] };

  test('is linted whatever its name or place', () => {
    expect(found(files, request)).toEqual(Object.keys(files).sort());
  });

  test('is subject to every exclusion under `filter`', () => {
    expect(found(files, { ...request, filter: true })).toEqual(['Dockerfile', 'image.txt']);
  });

  test('is listed once, as named, when a folder has it too', () => {
    const result = run({ Dockerfile: FROM, 'Dockerfile.j2': FROM }, { paths: ['Dockerfile', 'Dockerfile.j2', '.'] });
    expect(result.files.map(({ isNamed }) => isNamed)).toEqual([true, true]);
    expect(result.skipped).toEqual([]);
  });

  test('must exist', () => {
    expect(() => run({}, { cwd: 'a', paths: ['a/Dockerfil'] })).toThrow(
      'Cannot lint Dockerfil: no such file or folder.',
    );
  });
});

describe('a glob', () => {
  const files = {
    ...dockerfilesAt('a/Dockerfile', 'a/b/Dockerfile.dev', 'a/x.build', '[id]/c/Dockerfile', 'i/c/Dockerfile'),
    'a/Dockerfile.md': '',
    'a/notes.build': 'Hello',
    'node_modules/Dockerfile': FROM,
  };

  test.each([
    ['**/Dockerfile', ['[id]/c/Dockerfile', 'a/Dockerfile', 'i/c/Dockerfile']],
    ['a/**/Dockerfile*', ['a/Dockerfile', 'a/b/Dockerfile.dev']],
    ['a/*', ['a/Dockerfile', 'a/b/Dockerfile.dev']],
    ['*/*.build', ['a/x.build']],
    ['{i,z}/c', ['i/c/Dockerfile']],
    ['[id]', ['[id]/c/Dockerfile']],
    ['[id]/*/Dockerfile', ['[id]/c/Dockerfile']],
    ['missing/*', []],
  ])('%s', (glob, expected) => {
    expect(found(files, { paths: [glob] })).toEqual(expected);
  });
});

describe('symbolic links', () => {
  function foundWithLinks(files: Files, links: Record<string, string>, paths = ['.']) {
    const root = join(scratchFolder({ ...files, 'outside/Dockerfile': FROM }), 'project');
    for (const [path, target] of Object.entries(links)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      symlinkSync(target, join(root, path));
    }
    return discover(diskWorkspace(root), { ...DEFAULTS, paths }).files.map(({ path }) => path);
  }

  test('a Dockerfile is listed once, under its real path', () => {
    const links = { latest: 'v2', 'b/Dockerfile': '../v2/Dockerfile', 'c/Dockerfile': '../shared' };
    const files = dockerfilesAt('project/v2/Dockerfile', 'project/shared');
    expect(foundWithLinks(files, links)).toEqual(['shared', 'v2/Dockerfile']);
    expect(foundWithLinks(files, links, ['latest', 'b/Dockerfile'])).toEqual(['v2/Dockerfile']);
  });

  test('a Bake file keeps the path of each link', () => {
    const links = { 'a/docker-bake.hcl': '../base.hcl', 'b/docker-bake.hcl': '../base.hcl', c: 'a' };
    expect(foundWithLinks({ 'project/base.hcl': '' }, links)).toEqual(['a/docker-bake.hcl', 'b/docker-bake.hcl']);
  });

  test('loops end, and links to nowhere or out of the project are passed by', () => {
    const links = {
      'a/up': '..',
      'a/b': '../b',
      'b/a': '../a',
      'Dockerfile.self': 'Dockerfile.self',
      'Dockerfile.gone': 'gone',
      'Dockerfile.out': '../outside/Dockerfile',
      out: '../outside',
    };
    expect(foundWithLinks(dockerfilesAt('project/b/Dockerfile'), links)).toEqual(['b/Dockerfile']);
  });
});
