import { SKIPPED_FOLDERS } from '../../discovery/walk';
import { memoize } from '../../source/memoize';
import * as posix from '../../source/posix-path';
import type { SourceFile } from '../../source/source-file';
import { askOnce } from '../../workspace/cache/cached-workspace';
import { loadSource } from '../../workspace/load-source';
import { ancestorsOf } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import type { Document } from '../hcl/syntax/tree';
import { loadDocuments } from './documents';
import { DEFAULT_STEM, hasDefaultName, withSiblings } from './file-names';
import { blocksOf, type Need } from './globals';

const wordsOf = memoize((file: SourceFile) => new Set(file.text.match(/[\p{ID_Continue}-]+/gu)));
const list = askOnce((workspace, folder) => workspace.list(folder));

function candidatesIn(workspace: Workspace, folder: string): string[] {
  const paths = list(workspace, folder)
    .filter(({ name }) => name.endsWith('.hcl') || (name.endsWith('.json') && name.includes(DEFAULT_STEM)))
    .map(({ name }) => posix.join(folder, name));
  return [...paths.filter(hasDefaultName), ...paths.filter((path) => !hasDefaultName(path))];
}

/** Nearest first: each folder above `path`, then its subfolders. A subfolder's `docker-bake.hcl` is another project. */
function* candidatesFor(workspace: Workspace, path: string): Generator<string> {
  for (const folder of ancestorsOf(path)) {
    yield* candidatesIn(workspace, folder);
    for (const { name, kind } of list(workspace, folder)) {
      if (kind !== 'folder' || SKIPPED_FOLDERS.has(name)) continue;
      yield* candidatesIn(workspace, posix.join(folder, name)).filter((candidate) => !hasDefaultName(candidate));
    }
  }
}

function namesDefinedBy(documents: readonly Document[]): Set<string> {
  return new Set(
    documents.flatMap(({ attributes, blocks }) => [
      ...[...attributes.keys()].map((name) => `variable ${name}`),
      ...blocks.map(({ type, labels }) => `${type === 'group' ? 'target' : type} ${labels[0]?.text ?? ''}`),
    ]),
  );
}

/** The nearest files that define what `loaded` uses and lacks: those that its maintainers pass with another `-f`. */
export async function findSharedFiles(
  workspace: Workspace,
  path: string,
  loaded: readonly Document[],
  needs: readonly Need[],
): Promise<Document[]> {
  const shared: Document[] = [];
  const seen = new Set(loaded.map(({ file }) => file.path));
  let open = needs;
  for (const candidate of candidatesFor(workspace, path)) {
    if (open.length === 0) break;
    const source = seen.has(candidate) ? undefined : loadSource(workspace, candidate);
    if (source?.kind !== 'text' || !open.some(({ name }) => wordsOf(source.file).has(name))) continue;
    const paths = withSiblings(workspace, candidate).filter((sibling) => !seen.has(sibling));
    for (const sibling of paths) seen.add(sibling);
    const { documents } = await loadDocuments(workspace, paths);
    const defined = namesDefinedBy(documents);
    const stillOpen = open.filter(({ kind, name }) => !defined.has(`${kind} ${name}`));
    if (stillOpen.length < open.length) shared.push(...documents);
    open = stillOpen;
  }
  return shared;
}

/** With one file of values in each folder, as `alpha/meta.hcl` and `beta/meta.hcl`: the others that define the same. */
export async function alternativesTo(workspace: Workspace, path: string, shared: Document): Promise<Document[]> {
  const folder = posix.dirname(shared.file.path);
  if (ancestorsOf(path).includes(folder) || blocksOf([shared], 'target').length > 0) return [];
  const parent = posix.dirname(folder);
  const paths = list(workspace, parent)
    .filter(({ name, kind }) => kind === 'folder' && name !== posix.basename(folder) && !SKIPPED_FOLDERS.has(name))
    .map(({ name }) => posix.join(parent, name, posix.basename(shared.file.path)));
  const defined = namesDefinedBy([shared]);
  const { documents } = await loadDocuments(workspace, paths);
  return documents.filter((other) => [...namesDefinedBy([other])].some((name) => defined.has(name)));
}
