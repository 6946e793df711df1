import { bearsOnBuilds } from '../../discovery/classify';
import type { BaseRevision } from '../../pipeline/options';
import { LIMITS } from '../../source/limits';
import { diskWorkspace } from '../../node/disk';
import type { DiskProject } from '../../node/disk-project';
import { asCheckedOut } from '../../node/git-line-endings';
import { localChanges } from '../clone';
import type { ChangedFile, Difference } from './changed-files';
import type { Client } from './client';
import { FeatureError, unlessNotFound } from './failures';

/** Each is a request, and the token of a workflow has 1,000 an hour. */
const MAX_DOWNLOADS = 500;
const PARALLEL_DOWNLOADS = 8;

/** A file whose old version is needed. */
interface Wanted {
  readonly path: string;
  readonly oldPath: string;
}

/** Null if that commit has no such file. */
function download(client: Client, path: string, ref: string): Promise<Uint8Array | null> {
  return client.call('contents: read', async ({ rest }) => {
    const { data } = (await unlessNotFound(rest.repos.getContent({ ...client.repository, path, ref }))) ?? {};
    if (data === undefined) return null;
    // What was a folder, a submodule or too large to lint had no finding that could be known.
    if (Array.isArray(data) || data.type !== 'file' || data.size > LIMITS.fileBytes) return new Uint8Array();
    // Past 1 MB, only the blob has the content.
    const isWhole = data.encoding !== 'none';
    const { content } = isWhole ? data : (await rest.git.getBlob({ ...client.repository, file_sha: data.sha })).data;
    return Buffer.from(content, 'base64');
  });
}

async function downloadAll(
  client: Client,
  project: DiskProject,
  files: readonly Wanted[],
  ref: string,
): Promise<Map<string, Uint8Array | null>> {
  if (files.length > MAX_DOWNLOADS) throw new FeatureError(`more than ${MAX_DOWNLOADS} build files have changed`);
  const contents = new Map<string, Uint8Array | null>();
  const add = async ({ path, oldPath }: Wanted): Promise<void> => {
    const stored = await download(client, oldPath, ref);
    contents.set(oldPath, stored && asCheckedOut(project.root, path, stored));
  };
  for (let start = 0; start < files.length; start += PARALLEL_DOWNLOADS) {
    await Promise.all(files.slice(start, start + PARALLEL_DOWNLOADS).map(add));
  }
  return contents;
}

async function withLocalChanges(
  files: readonly ChangedFile[],
  project: DiskProject,
  paths: readonly string[],
): Promise<ChangedFile[]> {
  const listed = new Set(files.map(({ filename }) => filename));
  const { added, modified } = await localChanges(
    project,
    paths.filter((path) => !listed.has(path)),
  );
  return [
    ...files.filter(({ status }) => status !== 'unchanged'),
    ...added.map((filename): ChangedFile => ({ filename, status: 'added' })),
    ...modified.map((filename): ChangedFile => ({ filename, status: 'modified' })),
  ];
}

/** The project before the change. `used` are the paths that the lint is known to read, whatever their names. */
export async function baseRevisionOf(
  client: Client,
  difference: Difference,
  project: DiskProject,
  used: ReadonlySet<string>,
): Promise<BaseRevision> {
  const workspace = diskWorkspace(project.root);
  const present = difference.files.filter(({ status }) => status !== 'removed');
  const isMissing = ({ filename }: ChangedFile): boolean => workspace.kindOf(filename) === 'missing';
  if (!project.isGitRepository && present.length > 0 && present.every(isMissing)) {
    throw new FeatureError('none of the changed files is here. Point `working-directory` at the checkout');
  }
  const matters = (path: string): boolean => used.has(path) || bearsOnBuilds(workspace, path);

  const files = new Map<string, Uint8Array | null>();
  const renames = new Map<string, string>();
  const wanted: Wanted[] = [];
  for (const file of await withLocalChanges(difference.files, project, [...used])) {
    const { filename, status } = file;
    const oldPath = (status === 'renamed' ? file.previous_filename : undefined) ?? filename;
    const isNewPath = status === 'added' || status === 'copied' || oldPath !== filename;
    if (isNewPath && !files.has(filename)) files.set(filename, null);
    if (status === 'added' || status === 'copied') continue;
    if (oldPath !== filename) renames.set(filename, oldPath);
    if (matters(filename) || matters(oldPath)) wanted.push({ path: filename, oldPath });
    // Of any other file, rules ask only whether it exists.
    else if (status === 'removed' || status === 'renamed') files.set(oldPath, new Uint8Array());
  }
  return { files: new Map([...files, ...(await downloadAll(client, project, wanted, difference.base))]), renames };
}
