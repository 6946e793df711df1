import { compareText } from '../../messages/compare';
import { groupBy } from '../../source/group-by';
import { memoizeLocally } from '../../source/memoize';
import type { SourceFile } from '../../source/source-file';
import { couldEqual } from '../../source/value';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';
import { givenVariables } from '../env-file';
import type { Invocation } from '../invocation';
import type { BuildChoices, BuildFileProblem, Outline, Resolution } from '../resolution';
import { type ServiceBuild, findBases, toBuilds } from './builds';
import { calledLayerings, callsByVariable } from './called-layerings';
import { parseComposeFile } from './documents';
import { defaultPairOf, hasDefaultName } from './file-names';
import { type Layering, findLayering } from './layering';
import { loadProject, type Sources } from './project';
import type { Service } from './service';
import { valuesIn } from './settings';

function guessLayerings(paths: readonly string[], sources: Sources): Layering[] {
  const alone = memoizeLocally((file: SourceFile) => loadProject([file], sources));
  const wanted = new Set(paths);
  const layerings = new Map<SourceFile, Layering>();
  for (const path of paths) {
    const loaded = loadSource(sources.workspace, path);
    if (loaded.kind !== 'text') continue;
    const pair = defaultPairOf(sources.workspace, loaded.file, wanted);
    const file = pair?.[0] ?? loaded.file;
    if (layerings.has(file)) continue;
    layerings.set(
      file,
      pair ? { file, project: loadProject(pair, sources), role: 'whole' } : findLayering(file, sources, alone),
    );
  }
  return [...layerings.values()];
}

/** Files that a call names need no guess. Compose's default files still count, unless `COMPOSE_FILE` replaces them. */
function findLayerings(paths: readonly string[], sources: Sources, choices: BuildChoices): Layering[] {
  const called = calledLayerings(choices.calls ?? [], sources);
  if (choices.usesOnlyCalls) return called;
  const byVariable = choices.ignoresComposeFileVariable
    ? []
    : calledLayerings(callsByVariable(paths, sources), sources);
  const replaced = new Set(byVariable.flatMap(({ project }) => project.stack));
  const named = new Set(called.flatMap(({ project }) => project.stack));
  const needsGuess = ({ file }: Layering): boolean => !replaced.has(file) && (!named.has(file) || hasDefaultName(file));
  return [...guessLayerings(paths, sources).filter(needsGuess), ...byVariable, ...called];
}

/** An included file is resolved as its includer has it, with that one's folder and variables. In a cycle, all stay. */
function withoutIncluded(layerings: readonly Layering[]): Layering[] {
  const inclusions = layerings.flatMap((includer) =>
    [...includer.project.included].map((file) => ({ includer, file })),
  );
  const byFile = groupBy(inclusions, ({ file }) => file);
  return layerings.filter(({ project, role, file, call }) => {
    const isCovered = (own: SourceFile): boolean =>
      byFile.get(own)?.some(({ includer }) => !project.included.has(includer.file)) ?? false;
    return call !== undefined || !(role === 'overlay' ? [file] : project.stack).every(isCovered);
  });
}

/** As in Compose, a service that is named is built whatever its profiles. */
function isChosen({ name, settings }: Service, { services, profiles }: BuildChoices): boolean {
  if (services.length > 0) return services.includes(name);
  const own = valuesIn(settings, 'profiles');
  if (own.length === 0 || profiles.length === 0 || profiles.includes('*')) return true;
  return own.some((profile) => profiles.some((wanted) => couldEqual(profile, wanted)));
}

function signatureOf({
  file,
  name,
  dockerfile,
  context,
  target,
  args,
  contexts,
  platforms,
  secrets,
  ssh,
}: Invocation): string {
  const source = dockerfile.kind === 'file' ? dockerfile.path : dockerfile.kind === 'inline' && dockerfile.content.text;
  const tables = [
    [...args].map(([key, { value }]) => [key, value.shape]),
    [...contexts].map(([key, { value }]) => [key, value]),
  ];
  return JSON.stringify([file, name, source, context.value, target?.value.shape, tables, platforms, secrets, ssh]);
}

/** A service that several projects reach in the same form is one build, in which all their files have a say. */
function distinctInvocations(builds: readonly ServiceBuild[]): Invocation[] {
  const ordered = [...builds.filter(({ isOwn }) => isOwn), ...builds.filter(({ isOwn }) => !isOwn)];
  const groups = groupBy(ordered, ({ invocation }) => signatureOf(invocation));
  return [...groups.values()].map((group) => ({
    ...group[0].invocation,
    files: [...new Set(group.flatMap(({ invocation }) => invocation.files))],
    bases: group[0].invocation.bases?.filter((path) =>
      group.every(({ invocation }) => invocation.bases?.includes(path)),
    ),
  }));
}

/** One problem for each fault, however many services and projects share it. */
function distinctProblems(problems: readonly BuildFileProblem[]): BuildFileProblem[] {
  const groups = groupBy(problems, ({ kind, at }) => [kind, at.file.path, at.span.start].join('\0'));
  return [...groups.values()].map((group) => ({
    ...group[0],
    reachedFrom: [...new Set(group.flatMap(({ reachedFrom = [] }) => reachedFrom))],
  }));
}

function outlinesOf(layerings: readonly Layering[]): Map<string, Outline> {
  const outlines = new Map<string, Outline>();
  for (const file of layerings.flatMap(({ project }) => [...project.files])) {
    const parsed = parseComposeFile(file);
    if (parsed.kind === 'parsed') outlines.set(file.path, parsed.outline);
  }
  return outlines;
}

/** The builds that these Compose files declare, as `docker compose config` would resolve them. */
export function resolveCompose(workspace: Workspace, paths: readonly string[], choices: BuildChoices): Resolution {
  const sources = { workspace, given: givenVariables(workspace, choices), readsDotEnv: choices.envFiles.length === 0 };
  const found = findLayerings(paths, sources, choices);
  const layerings = withoutIncluded(found);
  const bases = findBases(layerings);
  const outcomes = layerings.map((layering) => ({ layering, ...toBuilds(workspace, layering, bases) }));
  const problems = outcomes.flatMap(({ layering, problems: own }) => {
    const reachedFrom = layering.project.stack.map(({ path }) => path);
    return own.map((problem) => ({ ...problem, reachedFrom }));
  });
  return {
    invocations: distinctInvocations(
      outcomes.flatMap(({ builds }) => builds).filter(({ service }) => isChosen(service, choices)),
    ),
    problems: distinctProblems(problems),
    outlines: outlinesOf(found),
    knownNames: [...new Set(layerings.flatMap(({ project }) => [...project.services.keys()]))].sort(compareText),
  };
}
