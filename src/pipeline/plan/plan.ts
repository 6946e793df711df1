import { type BuildFile, findBuildFiles } from '../../discovery/build-files';
import { discover, type DiscoveredFile, type SkippedFile } from '../../discovery/discover';
import { isTemplate } from '../../discovery/templates';
import type { FileKind } from '../../invocations/build-kind';
import type { Invocation } from '../../invocations/invocation';
import { isForeignKind } from '../../invocations/sources';
import { uniqueBy } from '../../source/group-by';
import { memoize } from '../../source/memoize';
import type { SourceFile } from '../../source/source-file';
import { loadSource } from '../../workspace/load-source';
import { sortedByPath } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import type { LintRun } from '../run';
import { baseBuildsOf } from './base-builds';
import { buildFromFlags, checkBuildChoices, ignoresBuildFiles } from './flag-build';
import { callFromFlags, checkGivenFiles, filesOf } from './given-files';
import { dockerfilesInferredIn, isBuiltIn, setApartIgnoreFiles } from './ignore-files';
import { warnOfBareReturns } from './line-ends';
import { projectBuildsOf } from './project-builds';
import { noteUnreadFiles, type ResolvedBuilds } from './resolve-builds';

/** One state of the project to look at. */
export interface Snapshot {
  readonly workspace: Workspace;
  /** Default: the run's own paths. */
  readonly paths?: readonly string[];
  /** An older revision, whose files are not those on disk. */
  readonly isPast?: boolean;
  /** Of the Dockerfiles that the paths select, only these are linted. Unlike `paths`, it brings in no file. */
  readonly only?: ReadonlySet<string>;
}

/** A Dockerfile on disk or inline, with its builds. */
export interface Job {
  /** Tells it from the other jobs, also from others inline in the same file. */
  readonly key: string;
  /** Every build of it; never empty. */
  readonly invocations: readonly [Invocation, ...Invocation[]];
  /** The builds to report on. */
  readonly chosen: readonly Invocation[];
  /** The builds of the project whose images it may start from. */
  readonly bases: readonly Invocation[];
  /** A workspace path: of the Dockerfile, or of the file that holds it inline. */
  readonly path: string;
}

export interface Plan {
  readonly jobs: readonly Job[];
  /** The paths of the build files that the run selects. `builds` may come from other files too. */
  readonly selectedBuildFiles: ReadonlySet<string>;
  /** Of all build files that were found, by path. */
  readonly buildFileKinds: ReadonlyMap<string, FileKind>;
  readonly builds: ResolvedBuilds;
  readonly skipped: readonly SkippedFile[];
  /** Whether a file that a build refers to is one that the run may look at. */
  readonly isInScope: (path: string) => boolean;
}

async function withoutExcluded<File extends { readonly path: string }>(
  run: LintRun,
  files: readonly File[],
  isExempt: (file: File) => boolean = () => false,
): Promise<File[]> {
  const kept: File[] = [];
  for (const file of files) if (isExempt(file) || !(await run.configuration.isExcluded(file.path))) kept.push(file);
  return kept;
}

/** `near` are the paths whose builds are sought. */
async function buildFilesFor(
  run: LintRun,
  { workspace, paths = run.paths, isPast }: Snapshot,
  selected: readonly DiscoveredFile[],
  near: readonly string[],
): Promise<BuildFile[]> {
  const { exclude = [], filter, stdinFilename } = run.options;
  const own = selected.flatMap(({ path, kind }) => (kind === 'dockerfile' ? [] : [{ path, kind }]));
  const isAnonymous = near.every((path) => path === run.stdinPath && stdinFilename === undefined);
  if (paths.includes('.') || isAnonymous) return own;
  const presentListing = filter ? 'staged' : 'disk';
  const listing = isPast ? 'walk' : presentListing;
  const others = await withoutExcluded(run, await findBuildFiles(workspace, run.project, near, exclude, listing));
  return sortedByPath(uniqueBy([...others, ...own], ({ path }) => path));
}

interface Selection {
  /** The files that the paths ask for. */
  readonly selected: readonly DiscoveredFile[];
  /** The folders whose ignore files they name. */
  readonly contexts: ReadonlySet<string>;
  /** The files to take builds from. */
  readonly buildFiles: readonly BuildFile[];
  readonly skipped: readonly SkippedFile[];
}

async function selectFiles(run: LintRun, snapshot: Snapshot): Promise<Selection> {
  const { workspace } = snapshot;
  const { exclude = [], filter = false, paths: typed = [] } = run.options;
  const { paths, contexts } = setApartIgnoreFiles(workspace, snapshot.paths ?? run.paths);
  const call = callFromFlags(run);
  const given = call && filesOf(call);
  if (given && typed.length === 0)
    return { selected: given.map((file) => ({ ...file, isNamed: true })), contexts, buildFiles: given, skipped: [] };

  const discovery = discover(workspace, { cwd: run.cwd, paths, exclude, filter });
  const searches = !given && !ignoresBuildFiles(run.options);
  const isRead = ({ kind, path }: DiscoveredFile): boolean =>
    searches || kind === 'dockerfile' || !!call?.files.includes(path);
  const selected = await withoutExcluded(run, discovery.files.filter(isRead), ({ isNamed }) => isNamed && !filter);
  const near = [...selected.map(({ path }) => path), ...[...contexts].map((folder) => `${folder}/.dockerignore`)];
  const buildFiles = given ?? (searches ? await buildFilesFor(run, snapshot, selected, near) : []);
  return { selected, contexts, buildFiles, skipped: await withoutExcluded(run, discovery.skipped) };
}

/** Whether Bake or Compose makes this build when it is given one of these files. */
export function isBuiltBy({ files, bases }: Invocation, paths: ReadonlySet<string>): boolean {
  return files.some((file) => paths.has(file) && !bases?.includes(file));
}

const isTemplateText = memoize(({ text }: SourceFile) => isTemplate(text, 'dockerfile'));

function isTemplateFile(workspace: Workspace, path: string): boolean {
  const loaded = loadSource(workspace, path);
  return loaded.kind === 'text' && isTemplateText(loaded.file);
}

/** Decides which Dockerfiles are linted, and under which builds. A Dockerfile has the same builds whatever the paths. */
export async function makePlan(run: LintRun, snapshot: Snapshot): Promise<Plan> {
  const { workspace } = snapshot;
  const { targets = [], services = [] } = run.options;
  checkBuildChoices(run.options);
  if (!snapshot.isPast) checkGivenFiles(run, workspace);
  const { selected, contexts, buildFiles, skipped } = await selectFiles(run, snapshot);
  if (!snapshot.isPast) warnOfBareReturns(run, buildFiles);
  const selectedPaths = new Set(selected.map(({ path }) => path));
  const scope = { isPresent: !snapshot.isPast };
  const { builds, byDockerfile, dockerfiles } = await projectBuildsOf(run, workspace, buildFiles, scope);
  if (!snapshot.isPast) noteUnreadFiles(run, builds);
  const built = new Set<string>();
  for (const path of dockerfiles) if (!(await run.configuration.isExcluded(path))) built.add(path);
  const isInScope = (path: string): boolean =>
    selectedPaths.has(path) || (built.has(path) && !isTemplateFile(workspace, path));

  const jobs: Job[] = [];
  for (const [key, invocations] of byDockerfile) {
    if (key === undefined) continue;
    const { dockerfile } = invocations[0];
    const path = dockerfile.kind === 'inline' ? dockerfile.file.path : key;
    // A Dockerfile that is only reached through a Bake or Compose file is reported under that file's builds.
    const isWanted = (invocation: Invocation): boolean =>
      selectedPaths.has(path) || isBuiltBy(invocation, selectedPaths) || isBuiltIn(invocation, contexts);
    const chosen = invocations.filter((invocation) => builds.chosen.has(invocation) && isWanted(invocation));
    if (chosen.length > 0 && (dockerfile.kind === 'inline' || isInScope(path)))
      jobs.push({ key, path, invocations, chosen, bases: baseBuildsOf(invocations, builds.invocations, workspace) });
  }
  // `--target` and `--service` leave out a Dockerfile that no build uses, unless the user named it.
  const asksForBuilds = targets.length + services.length > 0;
  const inferred = dockerfilesInferredIn(
    run,
    workspace,
    contexts,
    (path) => byDockerfile.has(path) || selectedPaths.has(path),
  );
  for (const { path, kind, isNamed } of [...selected, ...(await withoutExcluded(run, inferred))]) {
    if (kind !== 'dockerfile' || byDockerfile.has(path) || (asksForBuilds && !isNamed)) continue;
    const invocation = buildFromFlags(run, path);
    const bases = baseBuildsOf([invocation], builds.invocations, workspace);
    jobs.push({ key: path, path, invocations: [invocation], chosen: [invocation], bases });
  }

  // A workflow or a script that builds nothing is none of our business.
  const declaring = new Set(builds.invocations.flatMap(({ files }) => files));
  const linted = buildFiles.filter(({ path, kind }) => !isForeignKind(kind) || declaring.has(path));
  return {
    jobs,
    selectedBuildFiles: new Set(linted.map(({ path }) => path).filter((path) => selectedPaths.has(path))),
    buildFileKinds: new Map([
      // A call may bring in a file of any name.
      ...builds.invocations.map(({ file, kind }) => [file, kind] as const),
      ...buildFiles.map(({ path, kind }) => [path, kind] as const),
    ]),
    builds,
    // A fragment that a build takes for a whole Dockerfile is linted after all.
    skipped: skipped.filter(({ path }) => !isInScope(path)),
    isInScope,
  };
}
