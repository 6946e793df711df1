import * as posix from '../source/posix-path';
import { Memo } from '../workspace/cache/cached-workspace';
import { loadSource } from '../workspace/load-source';
import { ancestorsOf, leavesProject, pathFrom } from '../workspace/paths';
import type { Workspace } from '../workspace/workspace';
import { lastMatch, parsePathPattern, type PathPattern } from './path-matcher';

interface IgnoreFile {
  readonly folder: string;
  readonly patterns: readonly PathPattern[];
}

/** Git drops the spaces at the end of a line, but for one after a backslash. */
function trimSpaces(line: string): string {
  let end = line.length;
  while (line[end - 1] === ' ') end--;
  return line.slice(0, line[end - 1] === '\\' ? end + 1 : end);
}

function readIgnoreFile(workspace: Workspace, folder: string): IgnoreFile[] {
  const path = posix.join(folder, '.gitignore');
  const loaded = loadSource(workspace, path);
  // Git does not follow a link of this name.
  if (loaded.kind !== 'text' || workspace.realPath(path) !== posix.join(workspace.realPath(folder), '.gitignore'))
    return [];
  const lines = loaded.file.text.split(/\r?\n/).map(trimSpaces);
  const patterns = lines.filter((line) => line !== '' && !line.startsWith('#'));
  return [{ folder, patterns: patterns.map((line) => parsePathPattern(line, 'git')) }];
}

const ignoreFiles = new Memo<readonly IgnoreFile[]>();

/** The files that hold in `folder`, nearest first. */
function ignoreFilesFor(workspace: Workspace, folder: string): readonly IgnoreFile[] {
  return ignoreFiles.get(workspace, { key: folder }, (files) => {
    const parent = posix.dirname(folder);
    const isTop = parent === folder || (leavesProject(parent) && files.kindOf(parent) !== 'folder');
    const above = isTop || posix.basename(folder) === '..' ? [] : ignoreFilesFor(files, parent);
    return [...readIgnoreFile(files, folder), ...above];
  });
}

/**
 * Whether a `.gitignore` names this entry itself. Git's index and its settings, which differ by machine, play no part.
 */
export function isEntryGitIgnored(workspace: Workspace, path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of ignoreFilesFor(workspace, posix.dirname(path))) {
    const match = lastMatch(patterns, pathFrom(folder, path), isFolder);
    if (match !== undefined) return !match.isNegated;
  }
  return false;
}

/** Whether the entry or a folder above it is ignored. It need not exist. */
export function isGitIgnored(workspace: Workspace, path: string, isFolder: boolean): boolean {
  return (
    isEntryGitIgnored(workspace, path, isFolder) ||
    ancestorsOf(path).some((folder) => folder !== '.' && isEntryGitIgnored(workspace, folder, true))
  );
}
