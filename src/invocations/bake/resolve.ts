import { compareText } from '../../messages/compare';
import { groupBy } from '../../source/group-by';
import type { Workspace } from '../../workspace/workspace';
import type { Invocation } from '../invocation';
import type { BuildChoices, Resolution } from '../resolution';
import { type TargetBuild, ownDeclaration, toBuilds } from './builds';
import type { FileSet } from './file-set';
import type { NamedBlock } from './globals';
import { toProblems } from './problems';
import { danglingFault } from './references';
import { refusedBlocks } from './refusals';
import { findBakeRuns } from './runs';
import { isBareService, namesIn, selectAll, type Selection, selectNamed } from './selection';
import type { Target } from './targets';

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
    isBareService(target) ||
    ownDeclaration(set, target) !== undefined ||
    target.declarations.some(({ block }) => isOrphan(block));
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

/** A target that is met again, under other files, variables or overrides, counts only where these change it. */
function distinctInvocations(builds: readonly TargetBuild[]): Invocation[] {
  const invocationsOf = (isOwn: boolean): Invocation[] =>
    builds.flatMap((build) => (build.isOwn === isOwn ? (build.invocation ?? []) : []));
  const [own, borrowed] = [invocationsOf(true), invocationsOf(false)];
  const seen = new Set(borrowed.length > 0 ? own.map(signatureOf) : []);
  const bySignature = [...groupBy(borrowed, signatureOf)];
  return [...own, ...bySignature.flatMap(([signature, [first]]) => (seen.has(signature) ? [] : [first]))];
}

/** A build whose Dockerfile depends on a variable is no problem once a call gives that variable. */
function withoutCompleted(builds: readonly TargetBuild[]): TargetBuild[] {
  const isPlaced = ({ invocation }: TargetBuild): boolean => invocation?.dockerfile.kind === 'file';
  const completed = new Set(
    builds.flatMap((build) => (build.invocation?.startedAt && isPlaced(build) ? build.name : [])),
  );
  return builds.filter(({ name, invocation }) => invocation?.dockerfile.kind !== 'unknown' || !completed.has(name));
}

/** The builds that these Bake files declare, as `docker buildx bake --print` would resolve them. */
export async function resolveBake(
  workspace: Workspace,
  paths: readonly string[],
  choices: BuildChoices,
): Promise<Resolution> {
  const { runs, problems, outlines } = await findBakeRuns(workspace, paths, choices);
  const sets = runs.map(({ set }) => set);
  const isBase = findBases(sets);
  const known = new Set(paths);
  const builds: TargetBuild[] = [];
  const faults = refusedBlocks([...new Set(sets.flatMap(({ documents }) => documents))]);
  for (const { set, names, isRepeat } of runs) {
    const { definition } = set;
    const all = narrow(selectAll(definition, isBase), set, known);
    // The Compose source lists the services, unless `--file` keeps it from running.
    const listed = choices.usesOnlyCalls ? all.targets : all.targets.filter((target) => !isBareService(target));
    const everything = names ? selectNamed(definition, names) : { ...all, targets: listed };
    const asked =
      choices.targets.length > 0 ? narrow(selectNamed(definition, choices.targets), set, known) : everything;
    const chosen = names
      ? { ...asked, targets: asked.targets.filter((each) => everything.requested.has(each)) }
      : asked;
    for (const { group, member } of chosen.dangling) faults.push({ name: group, fault: danglingFault(member) });
    for (const build of toBuilds(workspace, set, everything, chosen))
      builds.push(isRepeat ? { ...build, isOwn: false } : build);
  }

  const kept = withoutCompleted(builds);
  for (const { name, faults: own } of kept) for (const fault of own) faults.push({ name, fault });
  return {
    invocations: distinctInvocations(kept),
    problems: [...problems, ...toProblems(faults)],
    outlines,
    knownNames: [...new Set(sets.flatMap(({ definition }) => namesIn(definition)))].sort(compareText),
  };
}
