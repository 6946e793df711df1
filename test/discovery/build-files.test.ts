import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { findBuildFiles, type Listing } from '../../src/discovery/build-files';
import { discover } from '../../src/discovery/discover';
import { diskWorkspace } from '../../src/node/disk';
import { nodeHost } from '../../src/node/host';
import { git, scratchFolder, scratchRepository, writeFiles } from '../support/scratch';
import { USUAL_NAMES } from './sample-names';

const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, '']));

async function found(root: string, listing: Listing, exclude: string[] = []) {
  const files = await findBuildFiles(
    diskWorkspace(root),
    nodeHost.openProject({ cwd: root }),
    ['a/b/Dockerfile'],
    exclude,
    listing,
  );
  return files.map(({ path }) => path);
}

function untidyRepository() {
  const names = [...USUAL_NAMES.bake, ...USUAL_NAMES.compose].map((name) => `é x/${name}`);
  const root = scratchRepository({
    ...empty(
      ...names,
      'a/b/Dockerfile',
      'gone/compose.yml',
      'vendor/compose.yml',
      'out/compose.yml',
      'old/compose.yml',
    ),
    'ci/lint.hcl': 'target "lint" {\n  dockerfile = "Dockerfile"\n}',
    'ci/Dockerfile': '',
    'template/compose.yml': '{% block a %}',
  });
  writeFiles(root, { ...empty('new/compose.yml', 'a/compose.yml', 'clone/compose.yml'), '.gitignore': 'out' });
  git(join(root, 'clone'), 'init');
  rmSync(join(root, 'gone'), { recursive: true });
  symlinkSync('../old/compose.yml', join(root, 'a/compose.link.yml'));
  symlinkSync('compose.loop.yml', join(root, 'a/compose.loop.yml'));
  const { files } = discover(diskWorkspace(root), { cwd: '.', paths: ['.'], exclude: ['old'], filter: false });
  return { root, whole: files.filter(({ kind }) => kind !== 'dockerfile').map(({ path }) => path) };
}

afterEach(() => vi.unstubAllEnvs());

test.each(['walk', 'disk'] as const)('%s finds what a run over the whole repository finds', async (listing) => {
  const { root, whole } = untidyRepository();
  expect(whole).toEqual(
    expect.arrayContaining(['ci/lint.hcl', 'new/compose.yml', 'a/compose.link.yml', 'é x/bake.hcl']),
  );
  expect(await found(root, listing, ['old'])).toEqual(whole);
});

test('finds the same without git', async () => {
  const { root, whole } = untidyRepository();
  vi.stubEnv('PATH', '');
  expect(await found(root, 'disk', ['old'])).toEqual(whole);
});

test('a hook leaves out untracked files, but for those above the Dockerfile', async () => {
  const { root, whole } = untidyRepository();
  expect(await found(root, 'staged', ['old'])).toEqual(whole.filter((path) => path !== 'new/compose.yml'));
});

test('outside git, only the ancestors are searched', async () => {
  const root = scratchFolder(empty('compose.yml', 'a/docker-bake.hcl', 'a/b/Dockerfile', 'a/c/compose.yml'));
  expect(await found(root, 'disk')).toEqual(['a/docker-bake.hcl', 'compose.yml']);
});
