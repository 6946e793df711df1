import { UserError } from '../messages/user-error';
import * as posix from '../source/posix-path';
import { overlayWorkspace } from './overlay';
import { leavesProject, resolveFrom } from './paths';
import type { Project } from './project';
import { MISSING, OUTSIDE, type Workspace } from './workspace';

type Content = string | Uint8Array;

/** The content of each file, by its path from the project root. */
export type ProjectFiles = ReadonlyMap<string, Content> | Readonly<Record<string, Content>>;

const EMPTY: Workspace = {
  kindOf(path) {
    if (leavesProject(path)) return 'outside';
    return path === '.' ? 'folder' : 'missing';
  },
  realPath: (path) => path,
  isExecutable: () => undefined,
  list: () => [],
  read: (path) => (leavesProject(path) ? OUTSIDE : MISSING),
};

function toFilePath(typed: string): string {
  const path = resolveFrom('.', typed);
  if (path === '.' || leavesProject(path))
    throw new UserError(`Cannot use ${JSON.stringify(typed)}: a file needs a relative path inside the project.`);
  return path;
}

/** A workspace that holds these files and no others. */
export function memoryWorkspace(files: ProjectFiles): Workspace {
  const entries = Symbol.iterator in files ? [...files] : Object.entries(files);
  return overlayWorkspace(EMPTY, new Map(entries.map(([path, content]) => [toFilePath(path), content])));
}

/** A project that is on no disk. What is written to it is dropped. `typedCwd` is one of its folders. */
export function memoryProject(content: ProjectFiles, typedCwd = '.'): Project {
  const files = memoryWorkspace(content);
  const cwd = resolveFrom('.', typedCwd);
  if (files.kindOf(cwd) !== 'folder') throw new UserError(`Cannot work in ${typedCwd}: no such folder.`);
  return {
    files,
    cwd,
    isRepository: true,
    toWorkspacePath: (typed) => resolveFrom(cwd, typed),
    toDisplayPath: (path) => (leavesProject(path) ? path : posix.relative(cwd, path) || '.'),
    toExcludePatterns: (typed) => typed,
    writeFile: () => undefined,
    importModule: () => Promise.reject(new Error('a project in memory cannot load code')),
  };
}
