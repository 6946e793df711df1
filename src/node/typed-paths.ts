// Turns the paths and patterns that a user types into the form that the rest of a run uses. People give absolute
// paths, paths through links and Windows paths, and each must mean the same as the plain relative one.
import { isAbsolute, resolve, sep } from 'node:path';
import { isGlob } from '../discovery/glob';
import * as posix from '../source/posix-path';
import { resolveFrom } from '../workspace/paths';
import type { Workspace } from '../workspace/workspace';
import { diskWorkspace } from './disk';
import { type DiskProject, relativePath, toWorkspacePath } from './disk-project';

/** Nobody escapes a letter or the end of a pattern, so such a backslash separates folders. */
const WINDOWS_PATH = /^\.{1,2}\\|(?<!\\)\\(?:[\p{L}\d_]|$)/u;

/** A path as it is, or the folder that a glob starts in. */
function plainPart(path: string): string {
  const names = path.split('/');
  const firstGlob = names.findIndex(isGlob);
  return firstGlob === -1 ? path : names.slice(0, firstGlob).join('/');
}

/** What the user names may lie outside the project; its neighbours, such as a `.dockerignore`, are then fair too. */
export function openDisk(project: DiskProject, typed: readonly string[]): Workspace {
  const named = typed.map((path) => plainPart(toWorkspacePath(project, path)));
  const probe = diskWorkspace(project.root, named);
  return diskWorkspace(
    project.root,
    named.map((path) => (probe.kindOf(path) === 'folder' ? path : posix.dirname(path))),
  );
}

/** The patterns of `--exclude` in the syntax of a `.gitignore` in the working directory. */
export function excludePatternsOf(project: DiskProject, disk: Workspace, typed: readonly string[]): string[] {
  const cwd = toWorkspacePath(project, '.');
  return typed.flatMap((pattern) => {
    const negation = pattern.startsWith('!') ? '!' : '';
    const written = pattern.slice(negation.length);
    const glob = sep === '\\' || WINDOWS_PATH.test(written) ? written.replaceAll('\\', '/') : written;
    // As in a `.gitignore`, `/legacy` is first of all the `legacy` of the working directory.
    const isAnchored = glob.startsWith('/') && disk.kindOf(resolveFrom(cwd, `.${plainPart(glob)}`)) !== 'missing';
    if (isAnchored || !isAbsolute(glob)) return [negation + glob];
    const relative = relativePath(project.cwd, resolve(project.root, toWorkspacePath(project, glob)));
    return [negation + glob, `${negation}./${relative}${glob.endsWith('/') ? '/' : ''}`];
  });
}
