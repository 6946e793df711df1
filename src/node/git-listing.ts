import { join } from 'node:path';
import { SKIPPED_FOLDERS } from '../discovery/walk';
import { BUILD_SOURCES } from '../invocations/sources';
import { recordsIn, runGit } from './git';

const PATHSPECS = BUILD_SOURCES.flatMap(({ pathspecs }) => pathspecs.map((glob) => `:(icase)${glob}`));

/** Git is to see names as the walk does, whatever the file system. */
const EXACT_NAMES = ['-c', 'core.ignoreCase=false', '-c', 'core.precomposeUnicode=false'];

async function listFiles(root: string, flags: readonly string[], env = {}): Promise<string[] | undefined> {
  const result = await runGit(root, [...EXACT_NAMES, 'ls-files', '-z', ...flags, '--', ...PATHSPECS], { env });
  return result.kind === 'output' ? recordsIn(result.stdout) : undefined;
}

/** Possible build files in the next commit, with no folder read. Undefined if git cannot say. */
export function listStagedCandidates(root: string): Promise<string[] | undefined> {
  return listFiles(root, ['--cached']);
}

/** The same from the work tree. Git reads as many folders as our walk does, but on another core. */
export function listCandidatesOnDisk(root: string): Promise<string[] | undefined> {
  const skipped = [...SKIPPED_FOLDERS].map((name) => `--exclude=${name}/`);
  // With no index, every file is an "other" one, and .gitignore alone decides. Nothing is written there.
  const env = { GIT_INDEX_FILE: join(root, '.git-index-that-does-not-exist') };
  return listFiles(root, ['--others', '--exclude-per-directory=.gitignore', ...skipped], env);
}
