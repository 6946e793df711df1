// Turns the paths and patterns that a user types into the form that the rest of a run uses. People give absolute
// paths, paths through links and Windows paths, and each must mean the same as the plain relative one.
import { isAbsolute, resolve, sep } from 'node:path';
import { isGlob } from '../discovery/glob';
import { kindByEnding } from '../discovery/names';
import * as posix from '../source/posix-path';
import { diskWorkspace } from '../workspace/disk';
import { ancestorsOf, pathFrom, resolveFrom } from '../workspace/paths';
import { type Project, relativePath, toWorkspacePath } from '../workspace/project';
import type { Workspace } from '../workspace/workspace';

/** Nobody escapes a letter or the end of a pattern, so such a backslash separates folders. */
const WINDOWS_PATH = /^\.{1,2}\\|(?<!\\)\\(?:[\p{L}\d_]|$)/u;

/** A path as it is, or the folder that a glob starts in. */
function plainPart(path: string): string {
  const names = path.split('/');
  const firstGlob = names.findIndex(isGlob);
  return firstGlob === -1 ? path : names.slice(0, firstGlob).join('/');
}

/** What the user names may lie outside the project; its neighbours, such as a `.dockerignore`, are then fair too. */
export function openDisk(project: Project, typed: readonly string[]): Workspace {
  const named = typed.map((path) => plainPart(toWorkspacePath(project, path)));
  const probe = diskWorkspace(project.root, named);
  return diskWorkspace(
    project.root,
    named.map((path) => (probe.kindOf(path) === 'folder' ? path : posix.dirname(path))),
  );
}

/** The path that stdin is linted under: the one that the file would have if it were saved and then named. */
export function stdinPathOf(project: Project, stdinFilename: string | undefined): string {
  const path = toWorkspacePath(project, stdinFilename ?? '-');
  const disk = diskWorkspace(project.root);
  // A link to a Bake or Compose file keeps its own path, since its builds start from the link's folder.
  if (kindByEnding(path) === 'dockerfile' && disk.kindOf(path) === 'file') return disk.realPath(path);
  const folder = ancestorsOf(path).find((each) => disk.kindOf(each) === 'folder');
  return folder === undefined ? path : resolveFrom(disk.realPath(folder), pathFrom(folder, path));
}

/** The patterns of `--exclude` in the syntax of a `.gitignore` in the working directory. */
export function excludePatternsOf(project: Project, disk: Workspace, typed: readonly string[]): string[] {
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
