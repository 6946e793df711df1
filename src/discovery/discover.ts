import type { FileKind } from '../invocations/build-kind';
import { printable } from '../messages/printable';
import { UserError } from '../messages/user-error';
import { loadSource } from '../workspace/load-source';
import { ancestorsOf, isWithin, pathFrom, resolveFrom, sortedByPath } from '../workspace/paths';
import type { Workspace } from '../workspace/workspace';
import { classify, isCandidate, isKnownByName, isSkipReason, kindOfNamedFile, type SkipReason } from './classify';
import { isGlob, parseGlob } from './glob';
import { hasDocumentName, hasTemplateName, hasUsualName } from './names';
import { pathMatcher } from './path-matcher';
import { isOutOfReach, walk } from './walk';
import { matchesWhole } from './wildcards';

export interface DiscoveryRequest {
  /** The working directory, as a workspace path. */
  readonly cwd: string;
  /** Workspace paths of files and folders, or globs from the project root. */
  readonly paths: readonly string[];
  /** Patterns as in `.gitignore`, from `cwd`. */
  readonly exclude: readonly string[];
  /** Whether named files are subject to the same exclusions as found ones. */
  readonly filter: boolean;
}

export interface DiscoveredFile {
  readonly path: string;
  readonly kind: FileKind;
  /** Given by its own path, not found in a folder or by a glob. */
  readonly isNamed: boolean;
}

export interface SkippedFile {
  readonly path: string;
  readonly reason: SkipReason;
}

export interface Discovery {
  readonly files: readonly DiscoveredFile[];
  readonly skipped: readonly SkippedFile[];
}

/** The files that a glob matches, and those with a usual name in the folders that it matches. */
function expandGlob(workspace: Workspace, glob: string): string[] {
  // A folder that exists is taken literally, so that a glob works from a folder such as `app/[id]`.
  const base = [...ancestorsOf(glob), ...plainFoldersOf(glob)].find((folder) => workspace.kindOf(folder) === 'folder');
  if (base === undefined) return [];
  const wildcards = parseGlob(pathFrom(base, glob), 'user');
  const start = workspace.realPath(base);
  const matches = (path: string): boolean =>
    path !== start && isWithin(start, path) && matchesWhole(wildcards, pathFrom(start, path));
  // `docker/*` says nothing about the names in it, while `*.build` asks for just those.
  const asksForName = !/(?:^|\/)\*+$/.test(glob);
  return walk(workspace, start, (path) =>
    isKnownByName(workspace, path) ? [path, ...ancestorsOf(path)].some(matches) : asksForName && matches(path),
  );
}

function plainFoldersOf(glob: string): string[] {
  const names = glob.split('/');
  return [names.slice(0, names.findIndex(isGlob)).join('/')];
}

/** A file that declares builds keeps the path of a link to it, since its builds start from the link's folder. */
function identityOf(workspace: Workspace, path: string, kind: FileKind): string {
  if (kind === 'dockerfile') return workspace.realPath(path);
  const [folder = '.'] = ancestorsOf(path);
  return resolveFrom(workspace.realPath(folder), pathFrom(folder, path));
}

/** Whether a file may be one of ours, going by its name, and cannot be opened. */
function cannotBeJudged(workspace: Workspace, path: string): boolean {
  if (hasDocumentName(path) || hasTemplateName(path)) return false;
  const { kind } = loadSource(workspace, path);
  return kind === 'unreadable' || (kind === 'outside' && hasUsualName(path));
}

/** The files to lint, sorted and each once, and those that only look like such files. */
export function discover(workspace: Workspace, { cwd, paths, exclude, filter }: DiscoveryRequest): Discovery {
  const isExcluded = pathMatcher(exclude, cwd);
  const files = new Map<string, DiscoveredFile>();
  const skipped = new Map<string, SkippedFile>();

  function add(path: string, kind: FileKind, isNamed: boolean): void {
    if (isNamed || !files.has(path)) files.set(path, { path, kind, isNamed });
  }

  function consider(path: string, isNamed = false): void {
    const verdict = isExcluded(path) ? undefined : classify(workspace, path);
    if (isSkipReason(verdict)) skipped.set(path, { path, reason: verdict });
    else if (verdict !== undefined) {
      const identity = identityOf(workspace, path, verdict);
      if (!isExcluded(identity)) add(identity, verdict, isNamed);
    }
  }

  for (const path of paths) {
    const entry = workspace.kindOf(path);
    if (entry === 'folder') {
      const wants = (found: string): boolean => isCandidate(workspace, found);
      for (const found of walk(workspace, workspace.realPath(path), wants)) consider(found);
    } else if (entry !== 'file' && isGlob(path)) {
      for (const found of expandGlob(workspace, path)) consider(found);
    } else if (entry === 'missing') {
      throw new UserError(`Cannot lint ${printable(pathFrom(cwd, path))}: no such file or folder.`);
    } else if (!filter) {
      const kind = kindOfNamedFile(workspace, path);
      add(identityOf(workspace, path, kind), kind, true);
    } else if (!isOutOfReach(workspace, path)) {
      // Content that cannot be read is no evidence that the file is a look-alike, so it is kept, and reported.
      if (cannotBeJudged(workspace, path) && !isExcluded(path)) add(path, kindOfNamedFile(workspace, path), true);
      else consider(path, true);
    }
  }

  return {
    files: sortedByPath(files.values()),
    skipped: sortedByPath(skipped.values()).filter(({ path }) => !files.has(path)),
  };
}
