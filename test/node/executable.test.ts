import { chmodSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diskWorkspace } from '../../src/node/disk';
import { openRevision } from '../../src/node/git-revision';
import { overlayWorkspace } from '../../src/workspace/overlay';
import { commitAll, git, scratchFolder, scratchRepository, writeFiles } from '../support/scratch';

const SCRIPTS = { 'bin/start.sh': '', 'bin/lib.sh': '' };

test('outside git, the bit on disk decides, also through a link', () => {
  const root = scratchFolder(SCRIPTS);
  chmodSync(join(root, 'bin/start.sh'), 0o755);
  symlinkSync('bin/start.sh', join(root, 'link'));
  const disk = diskWorkspace(root);
  const paths = ['bin/start.sh', 'link', 'bin/lib.sh', 'bin', 'absent', '../outside'];
  expect(paths.map((path) => disk.isExecutable(path))).toEqual([true, true, false, undefined, undefined, undefined]);
});

test('git’s index decides for a tracked file, and the disk for any other', () => {
  const root = scratchRepository(SCRIPTS);
  git(root, 'update-index', '--chmod=+x', 'bin/start.sh');
  writeFiles(root, { 'new.sh': '' });
  for (const path of ['bin/lib.sh', 'new.sh']) chmodSync(join(root, path), 0o755);
  const disk = diskWorkspace(root);
  expect(['bin/start.sh', 'bin/lib.sh', 'new.sh'].map((path) => disk.isExecutable(path))).toEqual([true, false, true]);
});

test('git is asked at the first question, and only then', () => {
  const root = scratchRepository(SCRIPTS);
  const disk = diskWorkspace(root);
  git(root, 'update-index', '--chmod=+x', 'bin/start.sh', 'bin/lib.sh');
  expect(disk.isExecutable('bin/start.sh')).toBe(true);
  rmSync(join(root, '.git'), { recursive: true });
  expect(disk.isExecutable('bin/lib.sh')).toBe(true);
});

test('a revision has the modes of its own commit', async () => {
  const root = scratchRepository(SCRIPTS);
  chmodSync(join(root, 'bin/start.sh'), 0o755);
  const commit = commitAll(root);
  writeFiles(root, { 'new.sh': '' });
  chmodSync(join(root, 'bin/start.sh'), 0o644);
  chmodSync(join(root, 'bin/lib.sh'), 0o755);
  commitAll(root);
  const { workspace } = await openRevision(root, commit, diskWorkspace(root), () => false);
  const paths = ['bin/start.sh', 'bin/lib.sh', 'new.sh'];
  expect(paths.map((path) => workspace.isExecutable(path))).toEqual([true, false, undefined]);
});

test('an overlay keeps the mode of a file that it replaces, and knows none for one that it adds or hides', () => {
  const root = scratchFolder(SCRIPTS);
  chmodSync(join(root, 'bin/start.sh'), 0o755);
  const changes = { 'bin/start.sh': 'new', 'bin/lib.sh': null, 'new.sh': '' };
  const overlay = overlayWorkspace(diskWorkspace(root), new Map(Object.entries(changes)));
  expect(Object.keys(changes).map((path) => overlay.isExecutable(path))).toEqual([true, undefined, undefined]);
});
