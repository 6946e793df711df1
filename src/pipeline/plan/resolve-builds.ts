import { hasBuildsFrom } from '../../baseline/rulesets/lookup';
import type { BuildFile } from '../../discovery/build-files';
import { suggestedKind } from '../../discovery/names';
import { pathMatcher } from '../../discovery/path-matcher';
import type { BuildSource, Chooser } from '../../invocations/build-source';
import { givenVariables } from '../../invocations/env-file';
import { bakeCallsOnCompose, callOf, toOverrides } from '../../invocations/given-calls';
import type { Invocation } from '../../invocations/invocation';
import type { BuildChoices, Resolution } from '../../invocations/resolution';
import { FOREIGN_SOURCES, LINTED_SOURCES } from '../../invocations/sources';
import type { ToolCall } from '../../invocations/tool-call';
import { compareText } from '../../messages/compare';
import { didYouMean } from '../../messages/nearest';
import { UserError } from '../../messages/user-error';
import { code, listed } from '../../messages/wording';
import { LimitError } from '../../source/limits';
import * as posix from '../../source/posix-path';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';
import { varFilesOf } from '../options';
import type { LintRun } from '../run';
import { resolveContainingFaults } from './contain-faults';
import { ignoresBuildFiles } from './flag-build';
import { callFromFlags } from './given-files';

export interface ResolvedBuilds extends Omit<Resolution, 'knownNames' | 'calls'> {
  /** Those of `invocations` that `--target`, `--service` and `--profile` leave. */
  readonly chosen: ReadonlySet<Invocation>;
}

const NOTHING: Resolution = { invocations: [], problems: [], outlines: new Map(), knownNames: [] };
const MAX_NAMES_LISTED = 30;

/** Each resolver is a chunk of its own, loaded only if its kind of file is met. */
async function resolve(
  { kind, isLinted, loadResolver }: BuildSource,
  workspace: Workspace,
  files: readonly BuildFile[],
  choices: BuildChoices,
): Promise<Resolution> {
  const sources = files
    .filter((file) => file.kind === kind)
    .map(({ path }) => loadSource(workspace, path))
    .flatMap((loaded) => (loaded.kind === 'text' ? [loaded.file] : []));
  if (sources.length === 0 && !choices.calls?.length) return NOTHING;
  const resolver = await loadResolver();
  const resolution = await resolveContainingFaults(sources, (paths) => resolver(workspace, paths, choices));
  if (isLinted) return resolution;
  const failed = resolution.problems.map(({ at, message }) => ({ path: at.file.path, reason: message }));
  return { ...resolution, problems: [], unread: [...(resolution.unread ?? []), ...failed] };
}

function choicesOf({ host, options, project, workspace, ruleset }: LintRun): BuildChoices {
  const { targets = [], services = [], profiles = [], variables = {}, useEnv } = options;
  const envFiles = varFilesOf(options).map((typed) => {
    const path = project.toWorkspacePath(typed);
    const loaded = loadSource(workspace, path);
    if (loaded.kind !== 'text') throw new UserError(`Cannot read the env file ${typed}: ${loaded.cause}.`);
    return path;
  });

  return {
    targets,
    services,
    profiles,
    variables: new Map(Object.entries(variables)),
    environment: useEnv ? host.environment() : undefined,
    envFiles,
    overrides: toOverrides(options.overrides),
    usesOnlyCalls: (options.files ?? []).length > 0,
    ignoresComposeFileVariable: !hasBuildsFrom(ruleset, 'file-lists'),
    checkHcl: host.checkHcl,
  };
}

/** An env file that the user named is no file of the project, so a fault in it is misuse and not a finding. */
function checkEnvFiles(workspace: Workspace, choices: BuildChoices): void {
  try {
    givenVariables(workspace, choices);
  } catch (error) {
    throw error instanceof LimitError ? new UserError(`Cannot use --var-file. ${error.message}`) : error;
  }
}

function rejectUnknown(
  { noun, namesIn, otherNamesIn, isKnown, otherMeaning }: Chooser,
  choices: BuildChoices,
  { knownNames }: Resolution,
): void {
  const unknown = [...namesIn(choices), ...(otherNamesIn?.(choices) ?? [])].find((name) => !isKnown(name, knownNames));
  if (unknown === undefined) return;
  const names = [...new Set(knownNames)].sort(compareText);
  const shown =
    names.length > MAX_NAMES_LISTED
      ? [...names.slice(0, MAX_NAMES_LISTED), `${names.length - MAX_NAMES_LISTED} more`]
      : names;
  const known = names.length === 0 ? 'None was found here.' : `Known: ${listed(shown)}.`;
  const other = otherMeaning ? ` ${otherMeaning(unknown)}` : '';
  throw new UserError(`Unknown ${noun} ${code(unknown)}.${didYouMean(unknown, names)} ${known}${other}`);
}

/** The runs of Bake and Compose that the flags and the config ask for. */
function givenCalls(run: LintRun, workspace: Workspace, files: readonly BuildFile[]): ToolCall[] {
  const { options, configuration } = run;
  const fromFlags = callFromFlags(run);
  if (fromFlags || ignoresBuildFiles(options)) return fromFlags ? [fromFlags] : [];
  const paths = options.targets?.length ? files.map(({ path }) => path) : [];
  return [...configuration.fileLists.map((list) => callOf(list)), ...bakeCallsOnCompose(workspace, paths)];
}

/** A workflow's call does not bring back a file that the user, or git, leaves out. `files` are those that were found. */
function callFilter({ options, cwd }: LintRun, files: readonly BuildFile[]): (call: ToolCall) => boolean {
  const isExcluded = pathMatcher(options.exclude ?? [], cwd);
  const found = new Set(files.map(({ path }) => path));
  const folders = new Set(files.map(({ path }) => posix.dirname(path)));
  const isKept = (path: string): boolean => found.has(path) || (suggestedKind(path) === undefined && !isExcluded(path));
  return (call) => (call.files.length > 0 ? call.files.every(isKept) : folders.has(call.projectFolder ?? call.folder));
}

const keyOf = ({ kind, file, name }: Invocation): string => `${kind}\n${file}\n${name}`;

/** These files are not ours to lint, so they get a note and not a finding. */
export function noteUnreadFiles({ project, warnings }: LintRun, { unread = [] }: ResolvedBuilds): void {
  for (const { path, reason } of unread)
    warnings.add(`The builds in ${project.toDisplayPath(path)} are left out. ${reason}`);
}

/** Every build is resolved, since the ones not chosen still decide whether, say, a build arg is unused. */
export async function resolveBuilds(
  run: LintRun,
  workspace: Workspace,
  files: readonly BuildFile[],
  { isPresent }: { readonly isPresent: boolean },
): Promise<ResolvedBuilds> {
  const choices = choicesOf(run);
  checkEnvFiles(workspace, choices);
  const everything = { ...choices, targets: [], services: [], profiles: [] };
  const asksByName = LINTED_SOURCES.some(({ chooser }) => chooser.namesIn(choices).length > 0);
  const allCalls = givenCalls(run, workspace, files);
  const isFollowed = callFilter(run, files);
  const all: Resolution[] = [];
  const chosen: Invocation[] = [];
  // Workflows and scripts come first, since they tell how Bake and Compose are run.
  for (const source of [...FOREIGN_SOURCES, ...LINTED_SOURCES]) {
    if (!hasBuildsFrom(run.ruleset, source.kind)) continue;
    const calls = allCalls.filter(({ tool }) => tool === source.kind);
    const resolution = await resolve(source, workspace, files, { ...everything, calls });
    all.push(resolution);
    allCalls.push(...(resolution.calls ?? []).filter(isFollowed));
    const chooser = source.isLinted ? source.chooser : undefined;
    // An older revision need not have the target yet.
    if (chooser && isPresent) rejectUnknown(chooser, choices, resolution);
    // Asking only for targets leaves out every service, and the other way round.
    const unnarrowed = asksByName ? NOTHING : resolution;
    const picked = chooser?.narrows(choices)
      ? await resolve(source, workspace, files, { ...choices, calls })
      : unnarrowed;
    for (const invocation of picked.invocations) chosen.push(invocation);
  }

  const chosenKeys = new Set(chosen.map(keyOf));
  const others = all.flatMap(({ invocations }) => invocations).filter((each) => !chosenKeys.has(keyOf(each)));
  return {
    invocations: [...chosen, ...others],
    chosen: new Set(chosen),
    problems: all.flatMap(({ problems }) => problems),
    unread: all.flatMap(({ unread = [] }) => unread),
    outlines: new Map(all.flatMap(({ outlines }) => [...outlines])),
  };
}
