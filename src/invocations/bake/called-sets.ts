// The sets of Bake files that a workflow, a script, the config or `--file` names.
import { groupBy, uniqueBy } from '../../source/group-by';
import { LIMITS } from '../../source/limits';
import * as posix from '../../source/posix-path';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';
import { COMPOSE_ENDING, defaultFileIn } from '../compose/file-names';
import type { Document } from '../hcl/syntax/tree';
import { parseOverride } from '../overrides';
import { type ToolCall, variablesUsedBy } from '../tool-call';
import { DEFAULT_STEM, filesWithStem, hasDefaultName } from './file-names';
import { assembleFileSet, type BakeSources, type FileSet, type GivenFiles } from './file-set';
import { bearsOnDockerfile } from './overridden';

/** A set under the variables and overrides of one call, which builds only some of its targets. */
export interface Variant {
  readonly set: FileSet;
  /** Undefined for all. */
  readonly names: readonly string[] | undefined;
}

export interface CalledSet {
  /** As its files stand, with no variable or override of any call. */
  readonly plain: FileSet;
  /** Whether a call lists its files, instead of leaving Bake to take the default ones. */
  readonly isListed: boolean;
  readonly variants: readonly Variant[];
}

/** Gives undefined unless all the files parse. */
export type DocumentLoader = (paths: readonly string[]) => Promise<readonly Document[] | undefined>;

function pathsOf(workspace: Workspace, { files, folder }: ToolCall): readonly string[] {
  if (files.length > 0) return files;
  const composeFile = defaultFileIn(workspace, folder);
  return [...(composeFile ? [composeFile.path] : []), ...filesWithStem(workspace, posix.join(folder, DEFAULT_STEM))];
}

async function givenFilesOf(
  workspace: Workspace,
  call: ToolCall,
  load: DocumentLoader,
): Promise<GivenFiles | undefined> {
  const paths = pathsOf(workspace, call);
  const texts = paths
    .map((path) => loadSource(workspace, path))
    .flatMap((each) => (each.kind === 'text' ? each.file : []));
  const composeStack = texts.filter(({ path }) => COMPOSE_ENDING.test(path));
  const documents = await load(texts.map(({ path }) => path).filter((path) => !COMPOSE_ENDING.test(path)));
  // A file that is not here may be written by an earlier step, and could change anything.
  if (!documents || texts.length < paths.length) return undefined;
  const firstOwn = documents.findIndex(({ file }) => !hasDefaultName(file.path));
  const [base, own] = [documents.slice(0, Math.max(0, firstOwn)), documents.slice(Math.max(0, firstOwn))];
  const path = (own[0]?.file ?? composeStack[0])?.path;
  const isComplete = call.files.length > 0 && !call.hasUnknownFiles;
  return path === undefined ? undefined : { path, own, base, composeStack, folder: call.folder, isComplete };
}

async function variantsOf(plain: FileSet, calls: readonly ToolCall[], sources: BakeSources): Promise<Variant[]> {
  const files = [...plain.documents.map(({ file }) => file), ...plain.serviceFiles];
  const changing = calls
    .map((call) => ({
      call,
      variables: variablesUsedBy(call, files),
      overrides: call.overrides.flatMap((each) => parseOverride(each) ?? []).filter(bearsOnDockerfile),
    }))
    .filter(({ variables, overrides }) => variables.size + overrides.length > 0);
  const groups = groupBy(changing, ({ variables, overrides }) =>
    JSON.stringify([[...variables], overrides.map(({ pattern, key, name, value }) => [pattern, key, name, value])]),
  );
  const variants: Variant[] = [];
  for (const group of [...groups.values()].slice(0, LIMITS.callVariants)) {
    const [{ call, variables, overrides }] = group;
    const set = await assembleFileSet(
      { ...plain, startedAt: call.at },
      {
        ...sources,
        given: (name) => sources.given(name) ?? variables.get(name),
        overrides: [...overrides, ...sources.overrides],
      },
    );
    for (const { names } of uniqueBy(
      group.map((each) => each.call),
      ({ names }) => names?.join(' '),
    ))
      variants.push({ set, names: names?.length === 0 ? ['default'] : names });
  }
  return variants;
}

/** One for each folder and list of files, however many calls share them. */
export async function calledSetsOf(
  calls: readonly ToolCall[],
  sources: BakeSources,
  load: DocumentLoader,
): Promise<CalledSet[]> {
  const sets: CalledSet[] = [];
  for (const group of groupBy(calls, ({ folder, files }) => [folder, ...files].join('\n')).values()) {
    const [first] = group;
    const given = await givenFilesOf(sources.workspace, first, load);
    if (!given) continue;
    const plain = await assembleFileSet(given, sources);
    sets.push({ plain, isListed: first.files.length > 0, variants: await variantsOf(plain, group, sources) });
  }
  return sets;
}
