// Works out the build context of a Dockerfile that no file declares a build for. The candidates are its own folder and
// those above it, and the evidence is where its COPY sources are found. Without a clear winner there is no context.
import { flagOf } from '../dockerfile/nodes';
import { isRemoteSource } from '../dockerfile/remote-source';
import { type BuildModel, isStep, type Step } from '../model/model';
import { MAX_PATH_LENGTH } from '../model/state';
import * as posix from '../source/posix-path';
import { ancestorsOf, leavesProject } from '../workspace/paths';
import type { Workspace } from '../workspace/workspace';
import { parseDockerGlob } from './dockerignore';
import { isGitIgnored } from './gitignore';
import { purposeOf } from './purpose';
import { matchesWhole } from './wildcards';

/** More would not change the verdict, and each costs a look into every candidate. */
const MAX_SOURCES = 50;

const IGNORE_FILES = ['.dockerignore', '.containerignore'];
/** One of these marks the top of a project, which is what `COPY . .` usually means. */
const MANIFEST =
  /^(?:package\.json|go\.mod|Cargo\.toml|pyproject\.toml|requirements\.txt|setup\.py|Gemfile|composer\.json|pom\.xml|build\.gradle(?:\.kts)?|mix\.exs|.+\.(?:sln|csproj))$/;

interface Source {
  readonly path: string;
  /** A folder of its name is then no sign of the context. */
  readonly isProgram: boolean;
}

function sourcesIn(step: Step): string[] {
  if (!isStep(step, 'COPY', 'ADD') || step.isTrigger || flagOf(step.instruction, 'from')) return [];
  return step.instruction.sources.flatMap((word) => {
    const { exact } = step.expand(word);
    if (!exact || exact.length > MAX_PATH_LENGTH || isRemoteSource(exact)) return [];
    return posix.resolve('/', exact.replaceAll('\\', '/')).slice(1) || '.';
  });
}

/** The name of the program that a container starts by its full path. A source of that name is a file. */
function programsIn(step: Step): string[] {
  if (!isStep(step, 'CMD', 'ENTRYPOINT')) return [];
  const { command } = step.instruction;
  const program = command.form === 'exec' ? command.words[0]?.text : undefined;
  return program?.startsWith('/') ? [posix.basename(program)] : [];
}

/** For a path with wildcards, only the first name that has one is looked for. */
function isFoundIn(workspace: Workspace, folder: string, { path: source, isProgram }: Source): boolean {
  const names = source.split('/');
  const wild = names.findIndex((name) => /[*?[]/.test(name));
  if (wild === -1) {
    const kind = workspace.kindOf(posix.join(folder, source));
    return isProgram ? kind === 'file' : kind !== 'missing';
  }
  const glob = parseDockerGlob(names[wild] ?? '');
  return workspace.list(posix.join(folder, ...names.slice(0, wild))).some(({ name }) => matchesWhole(glob, name));
}

/**
 * The folders in which most sources are found, if these are at least half of those that are not build outputs. Above
 * the Dockerfile's own folder, which is the first, it takes more than half: any project may have a `tests`.
 */
function bestFits(workspace: Workspace, folders: readonly string[], sources: readonly Source[]): string[] {
  const fits = folders.map((folder) => {
    const kept = sources.filter(({ path }) => !isGitIgnored(workspace, posix.join(folder, path), false));
    return { folder, sought: kept.length, found: kept.filter((source) => isFoundIn(workspace, folder, source)).length };
  });
  const most = Math.max(1, ...fits.map(({ found }) => found));
  return fits
    .filter(({ found, sought }, height) => found === most && 2 * found >= sought + Math.min(height, 1))
    .map(({ folder }) => folder);
}

/** The workspace path of the context, if one folder clearly fits. `path` is that of the Dockerfile. */
export function inferContext(workspace: Workspace, path: string, model: BuildModel): string | undefined {
  if (leavesProject(path)) return undefined;
  const all = new Set(model.steps.flatMap(sourcesIn));
  const programs = new Set(model.steps.flatMap(programsIn));
  const named = [...all]
    .filter((source) => !/^[.*]$/.test(source))
    .slice(0, MAX_SOURCES)
    .map((source) => ({ path: source, isProgram: programs.has(source) }));
  // A fixture is built from its own files, and so is an example, unless it names others.
  const purpose = purposeOf(path);
  const staysInside = purpose === 'fixture' || (purpose === 'example' && named.length === 0);
  const folders = ancestorsOf(path).filter((folder) => !staysInside || purposeOf(`${folder}/`) === purpose);
  const [own] = folders;
  const holds = (folder: string, isMarker: (name: string) => boolean): boolean =>
    workspace.list(folder).some(({ name }) => isMarker(name));
  const hasIgnoreFile = (folder: string): boolean => holds(folder, (name) => IGNORE_FILES.includes(name));

  // A Dockerfile with nothing beside it was taken out of its project, so its sources cannot be called missing.
  if (own === '.')
    return holds('.', (name) => name !== path && !name.startsWith('.')) || hasIgnoreFile('.') ? '.' : undefined;
  const fitting = named.length > 0 ? bestFits(workspace, folders, named) : folders;
  if (own !== undefined && fitting.includes(own) && hasIgnoreFile(own)) return own;
  if (all.size === 0) return undefined;
  const isProject = (folder: string): boolean => hasIgnoreFile(folder) || holds(folder, (name) => MANIFEST.test(name));
  const [only, ...others] = named.length > 0 ? fitting : fitting.filter(isProject);
  return others.length === 0 ? only : undefined;
}
