import { memoize } from '../../source/memoize';
import * as posix from '../../source/posix-path';
import type { Location, SourceFile } from '../../source/source-file';
import type { Sources } from '../compose/project';
import type { Document } from '../hcl/syntax/tree';
import type { SettingOverride } from '../overrides';
import { type Definition, evaluateDefinition } from './definition';
import { isBareService } from './selection';
import type { Services } from './services';
import { findSharedFiles } from './shared-files';

/** The files that one run of Bake is known or thought to get. */
export interface GivenFiles {
  /** The first of `own`, or else the Compose file. */
  readonly path: string;
  /** The files that the set is about. */
  readonly own: readonly Document[];
  /** The files that `own` amends, which Bake can also be run with alone. */
  readonly base: readonly Document[];
  /** The Compose files, whose services are targets too. */
  readonly composeStack: readonly SourceFile[];
  /** The folder that Bake runs in, if a call tells. */
  readonly folder?: string;
  /** The workflow or script that makes that call. */
  readonly startedAt?: Location | undefined;
  /** No other file is passed along, so none is searched for. */
  readonly isComplete?: boolean;
}

/** Files that Bake is run with together, evaluated. */
export interface FileSet extends GivenFiles {
  /** Shared files, `base` and `own`, in the order in which they are loaded. */
  readonly documents: readonly Document[];
  /** The Compose files with all that they include. */
  readonly serviceFiles: readonly SourceFile[];
  /** Whether the documents amend or use a service. */
  readonly usesServices: boolean;
  readonly definition: Definition;
}

export interface BakeSources extends Sources {
  readonly overrides: readonly SettingOverride[];
}

/** A shared file may need another in turn. */
const MAX_SEARCHES = 3;

const NO_SERVICES: Services = { targets: new Map(), places: new Map(), files: [] };

async function servicesOf({ composeStack: [first, ...rest], folder }: GivenFiles, sources: Sources): Promise<Services> {
  if (!first) return NO_SERVICES;
  return (await import('./services')).loadServices([first, ...rest], folder ?? posix.dirname(first.path), sources);
}

function usesServices({ targets, services }: Definition): boolean {
  return [...targets.values()].some(
    (target) => !isBareService(target) && [target, ...target.bases].some(({ name = '' }) => services.has(name)),
  );
}

interface Evaluated {
  readonly documents: readonly Document[];
  readonly definition: Definition;
}

const evaluatedUnder = memoize<BakeSources, Map<string, Evaluated>>(() => new Map());

/** A workflow often names the very files that Bake would take by itself. They are evaluated once. */
async function definitionOf(
  documents: readonly Document[],
  services: Services,
  sources: BakeSources,
): Promise<Definition> {
  const kept = services === NO_SERVICES ? evaluatedUnder(sources) : undefined;
  const key = documents.map(({ file }) => file.path).join('\n');
  const known = kept?.get(key);
  if (known?.documents.every((document, index) => document === documents[index])) return known.definition;
  const definition = await evaluateDefinition(documents, {
    inputs: sources.given,
    services,
    overrides: sources.overrides,
  });
  kept?.set(key, { documents, definition });
  return definition;
}

/** Evaluates the files, with those nearby that define what they lack. `shared` are such files, if some are known. */
export async function assembleFileSet(
  given: GivenFiles,
  sources: BakeSources,
  shared: readonly Document[] = [],
): Promise<FileSet> {
  const services = await servicesOf(given, sources);
  let documents = [...shared, ...given.base, ...given.own];
  let definition = await definitionOf(documents, services, sources);
  const searches = given.isComplete ? 0 : MAX_SEARCHES;
  for (let search = 0; search < searches && definition.needs.length > 0 && !definition.isPastBudget; search++) {
    const found = await findSharedFiles(sources.workspace, given.path, documents, definition.needs);
    if (found.length === 0) break;
    documents = [...found, ...documents];
    definition = await definitionOf(documents, services, sources);
  }
  return { ...given, documents, serviceFiles: services.files, usesServices: usesServices(definition), definition };
}

/** The files that a search added to the set. */
export function sharedFilesOf({ documents, base, own }: FileSet): readonly Document[] {
  return documents.slice(0, documents.length - base.length - own.length);
}
