import type { BuildKind } from '../invocations/build-kind';
import { BUILD_SOURCES } from '../invocations/sources';
import { uniqueBy } from '../source/group-by';
import * as posix from '../source/posix-path';
import { Memo } from '../workspace/cache/cached-workspace';
import { ancestorsOf, leavesProject, sortedByPath } from '../workspace/paths';
import type { Project } from '../workspace/project';
import type { Workspace } from '../workspace/workspace';
import { classify } from './classify';
import { pathMatcher } from './path-matcher';
import { followLink, isOutOfReach, walk } from './walk';

export interface BuildFile {
  readonly path: string;
  readonly kind: BuildKind;
}

/**
 * Where the names in a git repository come from. `walk` suits every workspace. `disk` gives the same names sooner, if
 * the workspace holds the build files of the disk. `staged` is for hooks: what CI will see after the commit.
 */
export type Listing = 'walk' | 'disk' | 'staged';

function isBuildFile(workspace: Workspace, path: string): boolean {
  return BUILD_SOURCES.some(
    (source) => source.names.test(path) || (source.isLinted && source.claims?.(workspace, path)),
  );
}

/** The files that the walk would take from these folders. */
function searchFolders(workspace: Workspace, folders: readonly string[]): string[] {
  return [...new Set(folders)].flatMap((folder) =>
    workspace.list(folder).flatMap(({ name, kind }) => {
      const path = posix.join(folder, name);
      const isFile = kind === 'file' || (kind === 'link' && followLink(workspace, path)?.isFolder === false);
      return isFile && isBuildFile(workspace, path) && !isOutOfReach(workspace, path) ? [path] : [];
    }),
  );
}

async function searchRepository(workspace: Workspace, { git }: Project, listing: Listing): Promise<string[]> {
  const listed = listing === 'walk' ? undefined : await git?.listBuildFiles(listing);
  const folders = listed?.map((path) => posix.dirname(path));
  return folders === undefined
    ? walk(workspace, '.', (path) => isBuildFile(workspace, path))
    : searchFolders(workspace, folders);
}

function buildFilesAmong(
  workspace: Workspace,
  paths: readonly string[],
  isExcluded: (path: string) => boolean,
): BuildFile[] {
  return paths.flatMap((path) => {
    const verdict = isExcluded(path) ? undefined : classify(workspace, path);
    const source = BUILD_SOURCES.find(({ kind }) => kind === verdict);
    return source ? [{ path, kind: source.kind }] : [];
  });
}

const repositorySearches = new Memo<Promise<readonly BuildFile[]>>();

/**
 * The files that may build the Dockerfiles `near`. In a git repository, these are all that a run over
 * the whole of it would find. Anywhere else the working directory may be a home folder, so only ancestors are searched.
 */
export async function findBuildFiles(
  workspace: Workspace,
  project: Project,
  near: readonly string[],
  exclude: readonly string[],
  listing: Listing = 'walk',
): Promise<readonly BuildFile[]> {
  const isExcluded = pathMatcher(exclude, project.cwd);
  const searchesRepository = project.isRepository && !(near.length > 0 && near.every(leavesProject));
  const inRepository = searchesRepository
    ? await repositorySearches.get(workspace, { key: listing, given: exclude }, async (files) =>
        buildFilesAmong(files, await searchRepository(files, project, listing), isExcluded),
      )
    : [];
  const nearby = buildFilesAmong(workspace, searchFolders(workspace, near.flatMap(ancestorsOf)), isExcluded);
  return sortedByPath(uniqueBy([...inRepository, ...nearby], ({ path }) => path));
}
