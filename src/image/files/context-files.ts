import { excludingPattern, hasNegation, type IgnorePattern } from '../../discovery/dockerignore';
import { comesFromElsewhere } from '../../discovery/comes-from-elsewhere';
import * as posix from '../../source/posix-path';
import type { FolderEntry, Workspace } from '../../workspace/workspace';
import { absent, type Cause, UNKNOWN_FACT } from '../fact';
import type { FileFact } from './file';
import { FILE_MODE, PROGRAM_MODE } from './modes';

/** A build context that is a folder of the project. */
export interface ContextFolder {
  readonly workspace: Workspace;
  readonly folder: string;
  readonly ignored: readonly IgnorePattern[];
  /** It is sure to be the context, and to be built as it is checked out. */
  readonly isCertain: boolean;
}

/** What a build makes before Docker runs, whether git ignores it or not. */
const BUILD_OUTPUT =
  /(?:^|\/)(?:bin|build|dist|node_modules|out|output|publish|target|vendor|\.?venv)(?:\/|$)|\.(?:[jw]ar|env)$/;

/** Listings keep the verdict the same on every file system. An empty folder is a submodule that was not checked out. */
function entryAt({ workspace, folder }: ContextFolder, path: string): FolderEntry['kind'] | 'missing' | 'unknown' {
  let [current, kind]: [string, FolderEntry['kind']] = [folder, 'folder'];
  for (const name of path === '.' ? [] : path.split('/')) {
    if (kind !== 'folder') return kind === 'file' ? 'missing' : 'unknown';
    const entries = workspace.list(current);
    const entry = entries.find((candidate) => candidate.name === name);
    if (entry === undefined) return entries.length === 0 ? 'unknown' : 'missing';
    [current, kind] = [posix.join(current, name), entry.kind];
  }
  return kind;
}

/** `path` is taken from the root of the context, which is `.`. `cause` is the COPY that asks. */
export function contextFileAt(context: ContextFolder, path: string, cause: Cause): FileFact {
  const { workspace, ignored, isCertain } = context;
  const workspacePath = posix.join(context.folder, path);
  const kind = entryAt(context, path);
  if (path !== '.' && excludingPattern(ignored, path)) {
    // A `!` pattern may let a folder in, for a file in it.
    if (kind !== 'file' && kind !== 'missing' && hasNegation(ignored)) return UNKNOWN_FACT;
    return absent(kind === 'missing' ? 'not-in-source' : 'dockerignore', cause, isCertain);
  }
  if (kind === 'missing') {
    const mayBeMade = BUILD_OUTPUT.test(path) || comesFromElsewhere(workspace, workspacePath);
    return mayBeMade ? UNKNOWN_FACT : absent('not-in-source', cause, isCertain);
  }
  if (kind === 'folder') return { answer: 'yes', kind, owner: 'root', mode: PROGRAM_MODE, cause };
  if (kind !== 'file') return UNKNOWN_FACT;
  const isExecutable = workspace.isExecutable(workspacePath);
  const knownMode = isExecutable ? PROGRAM_MODE : FILE_MODE;
  const mode = isExecutable === undefined ? undefined : knownMode;
  return { answer: 'yes', kind, owner: 'root', mode, content: { path: workspacePath }, cause };
}
