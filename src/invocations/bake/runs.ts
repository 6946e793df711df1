// Finds the ways in which Bake is run in a project: those that a call spells out, and a guess for every other file.
import type { Workspace } from '../../workspace/workspace';
import { givenVariables } from '../env-file';
import { parseOverride } from '../overrides';
import type { BuildChoices, BuildFileProblem, Outline } from '../resolution';
import { type CalledSet, calledSetsOf, type DocumentLoader } from './called-sets';
import { loadDocuments } from './documents';
import { hasDefaultName } from './file-names';
import { type BakeSources, type FileSet, sharedFilesOf } from './file-set';
import { groupSiblings, guessFileSets } from './guessed-sets';

export interface BakeRun {
  readonly set: FileSet;
  /** The targets that it builds. Undefined for all. */
  readonly names?: readonly string[] | undefined;
  /** An earlier run may have the same builds. */
  readonly isRepeat: boolean;
}

export interface BakeRuns {
  readonly runs: readonly BakeRun[];
  /** Of the files that do not parse. */
  readonly problems: readonly BuildFileProblem[];
  readonly outlines: ReadonlyMap<string, Outline>;
}

const pathsIn = ({ documents }: FileSet): string[] => documents.map(({ file }) => file.path);

async function guessedRuns(
  paths: readonly string[],
  called: readonly CalledSet[],
  sources: BakeSources,
  load: DocumentLoader,
): Promise<BakeRun[]> {
  const listed = new Set(called.flatMap(({ plain, isListed }) => (isListed ? pathsIn(plain) : [])));
  const runs: BakeRun[] = [];
  for (const siblings of groupSiblings(sources.workspace, paths)) {
    const own = await load(siblings);
    const path = own?.[0]?.file.path;
    if (!own || path === undefined || (listed.has(path) && !hasDefaultName(path))) continue;
    const sets = await guessFileSets(path, own, sources);
    // Bake also runs with no `-f`, but only if the default files are enough.
    const standsAlone = sets.every((set) => sharedFilesOf(set).length + set.definition.needs.length === 0);
    if (standsAlone || !listed.has(path)) runs.push(...sets.map((set, index) => ({ set, isRepeat: index > 0 })));
  }
  return runs;
}

export async function findBakeRuns(
  workspace: Workspace,
  paths: readonly string[],
  choices: BuildChoices,
): Promise<BakeRuns> {
  const overrides = (choices.overrides ?? []).flatMap((each) => parseOverride(each) ?? []);
  const sources = { workspace, given: givenVariables(workspace, choices), readsDotEnv: true, overrides };
  const problems = new Map<string, BuildFileProblem>();
  const outlines = new Map<string, Outline>();
  const load: DocumentLoader = async (files) => {
    const loaded = await loadDocuments(workspace, files, choices.checkHcl);
    for (const problem of loaded.problems) problems.set(problem.at.file.path, problem);
    for (const { file, outline } of loaded.documents) outlines.set(file.path, outline);
    // Without one of its files, the others would give builds that don't exist.
    return loaded.problems.length === 0 ? loaded.documents : undefined;
  };

  const called = await calledSetsOf(choices.calls ?? [], sources, load);
  const runs = choices.usesOnlyCalls ? [] : await guessedRuns(paths, called, sources, load);
  const seen = new Set(runs.map(({ set }) => set.path));
  for (const { plain, variants } of called) {
    runs.push({ set: plain, isRepeat: seen.has(plain.path) });
    runs.push(...variants.map((variant) => ({ ...variant, isRepeat: true })));
    seen.add(plain.path);
  }
  for (const { file, outline } of runs.flatMap(({ set }) => set.documents)) outlines.set(file.path, outline);
  return { runs, problems: [...problems.values()], outlines };
}
