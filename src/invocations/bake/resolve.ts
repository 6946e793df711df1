import { compareText } from '../../messages/compare';
import { groupBy, uniqueBy } from '../../source/group-by';
import type { Workspace } from '../../workspace/workspace';
import { givenVariables } from '../env-file';
import type { Invocation } from '../invocation';
import type { BuildChoices, BuildFileProblem, Outline, Resolution } from '../resolution';
import { type Build, ownDeclaration, toBuilds } from './builds';
import { loadDocuments } from './documents';
import { BAKE_NAMES, hasDefaultName, withSiblings } from './file-names';
import { assembleFileSet, type FileSet } from './file-set';
import type { NamedBlock } from './globals';
import { type NamedFault, toProblems } from './problems';
import { danglingFault } from './references';
import { namesIn, selectAll, type Selection, selectNamed } from './selection';
import type { Target } from './targets';

/** A file that links lead to is resolved where they are, unless its name makes it a Bake file in its own right. */
function withoutLinked(workspace: Workspace, paths: readonly string[]): string[] {
  const linked = new Set(paths.map((path) => workspace.realPath(path)).filter((real, index) => real !== paths[index]));
  return paths.filter((path) => !linked.has(path) || BAKE_NAMES.test(path));
}

/** Each list is one file with its siblings. Those with Bake's default names come first. */
function groupSiblings(workspace: Workspace, paths: readonly string[]): string[][] {
  const ordered = [...paths.filter(hasDefaultName), ...paths.filter((path) => !hasDefaultName(path))];
  const groups = ordered.map((path) => withSiblings(workspace, path));
  return uniqueBy(groups, ([first]) => first);
}

/** Tells the targets that any of the files inherits from, since a file of shared bases is also read on its own. */
function findBases(sets: readonly FileSet[]): (target: Target) => boolean {
  const keyOf = ({ name, declarations }: Target): string => `${declarations[0].block.label.at.file.path}\0${name}`;
  const bases = sets.flatMap(({ definition: { targets } }) =>
    [...targets.values()].flatMap((target) => target.bases.flatMap(({ name = '' }) => targets.get(name) ?? [])),
  );
  const keys = new Set(bases.map(keyOf));
  return (target) => keys.has(keyOf(target));
}

/** Leaves out the targets of a shared file that is resolved on its own. */
function narrow(selection: Selection, set: FileSet, paths: ReadonlySet<string>): Selection {
  const isOrphan = ({ label }: NamedBlock): boolean =>
    !paths.has(label.at.file.path) || set.base.some(({ file }) => file === label.at.file);
  const isKept = (target: Target): boolean =>
    ownDeclaration(set, target) !== undefined || target.declarations.some(({ block }) => isOrphan(block));
  return { ...selection, targets: selection.targets.filter(isKept) };
}

function signatureOf({ name, dockerfile, context, target, args, platforms, contexts }: Invocation): string {
  return JSON.stringify([
    name,
    dockerfile.kind === 'file' ? dockerfile.path : dockerfile.kind === 'inline' && dockerfile.content.text,
    context.value,
    target?.value,
    platforms,
    [...args].map(([key, { value }]) => [key, value]),
    [...contexts].map(([key, { value }]) => [key, value]),
  ]);
}

/** A target of a base or a shared file counts again only where the file that is laid over it changes it. */
function distinctInvocations(builds: readonly Build[]): Invocation[] {
  const invocationsOf = (isOwn: boolean): Invocation[] =>
    builds.flatMap((build) => (build.isOwn === isOwn ? (build.invocation ?? []) : []));
  const [own, borrowed] = [invocationsOf(true), invocationsOf(false)];
  const seen = new Set(borrowed.length > 0 ? own.map(signatureOf) : []);
  const bySignature = [...groupBy(borrowed, signatureOf)];
  return [...own, ...bySignature.flatMap(([signature, [first]]) => (seen.has(signature) ? [] : [first]))];
}

/** The builds that these Bake files declare, as `docker buildx bake --print` would resolve them. */
export async function resolveBake(
  workspace: Workspace,
  paths: readonly string[],
  choices: BuildChoices,
): Promise<Resolution> {
  const sources = { workspace, given: givenVariables(workspace, choices), readsDotEnv: true };
  const sets: FileSet[] = [];
  const syntaxProblems: BuildFileProblem[] = [];
  const outlines = new Map<string, Outline>();
  for (const siblings of groupSiblings(workspace, withoutLinked(workspace, paths))) {
    const { documents: own, problems } = await loadDocuments(workspace, siblings, choices.checkHcl);
    syntaxProblems.push(...problems);
    // Without one of its files, the others would give builds that don't exist.
    const path = problems.length === 0 ? own[0]?.file.path : undefined;
    const set = path === undefined ? undefined : await assembleFileSet(path, own, sources);
    if (set) sets.push(set);
    for (const { file, outline } of set?.documents ?? own) outlines.set(file.path, outline);
  }

  const isBase = findBases(sets);
  const known = new Set(paths);
  const builds: Build[] = [];
  const faults: NamedFault[] = [];
  for (const set of sets) {
    const everything = narrow(selectAll(set.definition, isBase), set, known);
    const chosen =
      choices.targets.length > 0 ? narrow(selectNamed(set.definition, choices.targets), set, known) : everything;
    for (const { group, member } of chosen.dangling) faults.push({ name: group, fault: danglingFault(member) });
    for (const build of toBuilds(workspace, set, everything, chosen)) {
      builds.push(build);
      for (const fault of build.faults) faults.push({ name: build.name, fault });
    }
  }

  return {
    invocations: distinctInvocations(builds),
    problems: [...syntaxProblems, ...toProblems(faults)],
    outlines,
    knownNames: [...new Set(sets.flatMap(({ definition }) => namesIn(definition)))].sort(compareText),
  };
}
