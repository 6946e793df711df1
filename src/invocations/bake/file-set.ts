import * as posix from '../../source/posix-path';
import { defaultFileIn } from '../compose/file-names';
import type { Sources } from '../compose/project';
import type { Document } from '../hcl/syntax/tree';
import { findBase } from './base-files';
import { type Definition, evaluateDefinition } from './definition';
import { hasDefaultName } from './file-names';
import type { Services } from './services';
import { findSharedFiles } from './shared-files';

/** A Bake file with all the files that are passed along with it, evaluated. */
export interface FileSet {
  /** The first of `own`. */
  readonly path: string;
  /** The file and its siblings of the same stem. */
  readonly own: readonly Document[];
  /** The files that `own` amends. */
  readonly base: readonly Document[];
  /** Shared files, `base` and `own`, in the order in which they are loaded. */
  readonly documents: readonly Document[];
  /** The Compose files whose services the documents amend or use. */
  readonly composeFiles: readonly string[];
  readonly definition: Definition;
}

/** A shared file may need another in turn. */
const MAX_SEARCHES = 3;

const NO_SERVICES: Services = { targets: new Map(), files: [] };

/** With no `-f`, Bake loads the folder's Compose file below its own. */
async function servicesBeside(path: string, sources: Sources): Promise<Services> {
  const file = hasDefaultName(path) ? defaultFileIn(sources.workspace, posix.dirname(path)) : undefined;
  return file ? (await import('./services')).loadServices(file, sources) : NO_SERVICES;
}

function usesServices({ targets, services }: Definition): boolean {
  return [...targets.values()].some(({ name, bases }) =>
    [{ name }, ...bases].some(({ name = '' }) => services.has(name)),
  );
}

export async function assembleFileSet(path: string, own: readonly Document[], sources: Sources): Promise<FileSet> {
  const { workspace, given: inputs } = sources;
  const { targets: services, files } = await servicesBeside(path, sources);
  const base = await findBase(workspace, own);
  let documents = [...base, ...own];
  let definition = await evaluateDefinition(documents, inputs, services);
  for (let search = 0; search < MAX_SEARCHES && definition.needs.length > 0 && !definition.isPastBudget; search++) {
    const shared = await findSharedFiles(workspace, path, documents, definition.needs);
    if (shared.length === 0) break;
    documents = [...shared, ...documents];
    definition = await evaluateDefinition(documents, inputs, services);
  }
  return { path, own, base, documents, composeFiles: usesServices(definition) ? files : [], definition };
}
