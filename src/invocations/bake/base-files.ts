import * as posix from '../../source/posix-path';
import { ancestorsOf } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import type { Block, Document } from '../hcl/syntax/tree';
import { loadDocuments } from './documents';
import { DEFAULT_STEM, filesWithStem, hasDefaultName, isOverride } from './file-names';
import { blocksOf } from './globals';

const LOCATING_ATTRIBUTES = ['context', 'dockerfile', 'dockerfile-inline', 'inherits'];

/** Whether a block finds its Dockerfile without help from the block of the same name in another file. */
function standsAlone({ attributes }: Block, namesake: Block): boolean {
  if (attributes.has('context') && attributes.has('dockerfile')) return true;
  const has = (name: string): boolean => attributes.has(name);
  const provided = LOCATING_ATTRIBUTES.filter((name) => namesake.attributes.has(name));
  return LOCATING_ATTRIBUTES.some(has) && provided.every(has);
}

/**
 * Whether a block would lose settings without its namesake, and can take them over. A stage of the namesake may not
 * exist in the Dockerfile that this block turns to.
 */
function leavesSettingsTo({ attributes }: Block, namesake: Block): boolean {
  const leaves = (name: string): boolean => namesake.attributes.has(name) && !attributes.has(name);
  const isLocated = attributes.has('context') && attributes.has('dockerfile');
  return !isLocated && !leaves('target') && ['args', 'contexts', 'platforms'].some(leaves);
}

function variablesOf(documents: readonly Document[]): string[] {
  const attributes = documents.flatMap((document) => [...document.attributes.keys()]);
  return [...attributes, ...blocksOf(documents, 'variable').map(({ label }) => label.text)];
}

/** Whether `own` amends targets of `base`, or has no targets and sets its variables. */
function amends(own: readonly Document[], base: readonly Document[]): boolean {
  const targets = blocksOf(own, 'target');
  if (targets.length === 0) {
    const variables = new Set(variablesOf(base));
    return variablesOf(own).some((name) => variables.has(name));
  }
  const namesakes = new Map(blocksOf(base, 'target').map((block) => [block.label.text, block]));
  const isNamedAfterBase = base.some(({ file }) => own[0]?.file.path.startsWith(file.path.replace(/\w+$/, '')));
  return targets.some((block) => {
    const namesake = namesakes.get(block.label.text);
    return namesake && (!standsAlone(block, namesake) || (isNamedAfterBase && leavesSettingsTo(block, namesake)));
  });
}

/** The files with Bake's default names that `own` is meant to be laid over, as in `-f docker-bake.hcl -f own`. */
export async function findBase(workspace: Workspace, own: readonly Document[]): Promise<readonly Document[]> {
  const path = own[0]?.file.path;
  if (path === undefined || (hasDefaultName(path) && !isOverride(path))) return [];
  for (const folder of ancestorsOf(path)) {
    const paths = filesWithStem(workspace, posix.join(folder, DEFAULT_STEM));
    if (paths.length > 0 && !paths.includes(path)) {
      const { documents } = await loadDocuments(workspace, paths);
      return amends(own, documents) ? documents : [];
    }
    // A folder with a Dockerfile is a project of its own.
    if (workspace.kindOf(posix.join(folder, 'Dockerfile')) === 'file') break;
  }
  return [];
}
