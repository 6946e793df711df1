// Works out which Bake files are passed together, where no workflow, script or config says so.
import { uniqueBy } from '../../source/group-by';
import * as posix from '../../source/posix-path';
import type { Workspace } from '../../workspace/workspace';
import { defaultFileIn } from '../compose/file-names';
import type { Document } from '../hcl/syntax/tree';
import { findBase } from './base-files';
import { BAKE_NAMES, hasDefaultName, withSiblings } from './file-names';
import { assembleFileSet, type BakeSources, type FileSet, sharedFilesOf } from './file-set';
import { alternativesTo } from './shared-files';

/** A file that links lead to is resolved where they are, unless its name makes it a Bake file in its own right. */
function withoutLinked(workspace: Workspace, paths: readonly string[]): string[] {
  const linked = new Set(paths.map((path) => workspace.realPath(path)).filter((real, index) => real !== paths[index]));
  return paths.filter((path) => !linked.has(path) || BAKE_NAMES.test(path));
}

/** Each list is one file with its siblings. Those with Bake's default names come first. */
export function groupSiblings(workspace: Workspace, all: readonly string[]): string[][] {
  const paths = withoutLinked(workspace, all);
  const ordered = [...paths.filter(hasDefaultName), ...paths.filter((path) => !hasDefaultName(path))];
  const wanted = new Set(all);
  const groups = ordered.map((path) => withSiblings(workspace, path, wanted));
  return uniqueBy(groups, ([first]) => first);
}

/** The likeliest set for a file and its siblings, then one for each file of values that could be passed instead. */
export async function guessFileSets(path: string, own: readonly Document[], sources: BakeSources): Promise<FileSet[]> {
  const { workspace } = sources;
  // With no `-f`, Bake loads the folder's Compose file, without its override, below its own.
  const composeFile = hasDefaultName(path) ? defaultFileIn(workspace, posix.dirname(path)) : undefined;
  const given = { path, own, base: await findBase(workspace, own), composeStack: composeFile ? [composeFile] : [] };
  const likeliest = await assembleFileSet(given, sources);
  const sets = [likeliest];
  for (const shared of sharedFilesOf(likeliest)) {
    for (const other of await alternativesTo(workspace, path, shared))
      sets.push(await assembleFileSet(given, sources, [other]));
  }
  return sets;
}
