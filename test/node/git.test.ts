import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runGit } from '../../src/node/git';
import { git, scratchFolder, scratchRepository } from '../support/scratch';

/** Git's own switch for acting as if another user owned the repository. */
const FOREIGN = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };

test.each(['clone', 'worktree'])('a %s of another owner is read without `safe.directory`', async (kind) => {
  const clone = scratchRepository({ Dockerfile: 'FROM scratch\n' });
  const root = kind === 'clone' ? clone : join(scratchFolder(), 'linked');
  if (root !== clone) git(clone, 'worktree', 'add', root);
  expect(spawnSync('git', ['ls-files'], { cwd: root, env: { PATH: process.env.PATH, ...FOREIGN } }).status).toBe(128);
  // An empty value takes back every earlier one, so this git is like one that ignores the key on the command line.
  const result = await runGit(root, ['-c', 'safe.directory=', 'ls-files'], { env: FOREIGN });
  expect(result).toEqual({ kind: 'output', stdout: Buffer.from('Dockerfile\n') });
});
