import { UserError } from '../messages/user-error';
import { type GitResult, recordsIn, runGit, runGitNow } from './git';
import { EXECUTABLE_MODE } from './git-modes';

export interface TreeFile {
  readonly id: string;
  readonly isLink: boolean;
  readonly isExecutable: boolean;
}

const TREE_ENTRY = /^(\d+) blob (\w+)\t(.*)$/s;
const LINK_MODE = '120000';

function unreadable(commit: string, cause: string): UserError {
  const advice = `In a partial clone, \`git diff --stat ${commit}\` fetches them.`;
  return new UserError(`--since: git cannot read the files of the merge base (${cause}). ${advice}`);
}

function outputOf(result: GitResult, commit: string): Buffer {
  if (result.kind === 'failure') throw unreadable(commit, result.cause);
  return result.stdout;
}

/** Every file of a commit, by path. Submodules are left out. */
export async function listTree(root: string, commit: string): Promise<Map<string, TreeFile>> {
  const listing = outputOf(await runGit(root, ['ls-tree', '-r', '-z', commit]), commit);
  const files = new Map<string, TreeFile>();
  for (const line of recordsIn(listing)) {
    const [, mode, id, path] = TREE_ENTRY.exec(line) ?? [];
    if (id !== undefined && path !== undefined)
      files.set(path, { id, isLink: mode === LINK_MODE, isExecutable: mode === EXECUTABLE_MODE });
  }
  return files;
}

/** The files that git tracks, and the others that no `.gitignore` covers. */
export async function listUnignored(root: string): Promise<string[]> {
  const result = await runGit(root, ['ls-files', '-z', '--cached', '--others', '--exclude-per-directory=.gitignore']);
  if (result.kind === 'failure') throw new UserError(`--since: git cannot list the files (${result.cause}).`);
  return recordsIn(result.stdout);
}

/** Each object is a line `ID TYPE SIZE`, its bytes and a newline; or a line `ID missing`. */
function splitBatch(batch: Buffer, commit: string): Map<string, Uint8Array> {
  const blobs = new Map<string, Uint8Array>();
  for (let offset = 0; offset < batch.length;) {
    const start = batch.indexOf('\n', offset) + 1;
    const [id = '', , size] = batch.toString('latin1', offset, start - 1).split(' ');
    if (size === undefined) throw unreadable(commit, `object ${id} is missing`);
    blobs.set(id, batch.subarray(start, start + Number(size)));
    offset = start + Number(size) + 1;
  }
  return blobs;
}

/** Reads the `likely` blobs in one call, and any other when it is asked for. No filter is run on them. */
export async function openBlobs(
  root: string,
  commit: string,
  likely: ReadonlySet<string>,
): Promise<(id: string) => Uint8Array | undefined> {
  const stdin = [...likely].map((id) => `${id}\n`).join('');
  const batch = outputOf(await runGit(root, ['cat-file', '--batch', '--buffer'], { stdin }), commit);
  const blobs = splitBatch(batch, commit);
  return (id) => {
    const blob = blobs.get(id) ?? runGitNow(root, ['cat-file', 'blob', id]);
    if (blob) blobs.set(id, blob);
    return blob;
  };
}
