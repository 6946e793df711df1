// Reads a project's own files, such as `package.json` or `go.mod`, as a command finds them in the image.
import * as posix from '../../source/posix-path';
import type { Location, SourceFile } from '../../source/source-file';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';
import { fileAt, placedFileAt } from '../files/file-at';
import { resolvePath } from '../files/path-patterns';
import type { Image } from '../image';

/** `path` is taken from the working directory. Undefined unless it was copied from the project, and not changed since. */
export function projectFile(workspace: Workspace, image: Image, path: string): SourceFile | undefined {
  const file = fileAt(image, resolvePath(image.workdir, path));
  const content = file.answer === 'yes' ? file.content : undefined;
  const loaded = content && 'path' in content ? loadSource(workspace, content.path) : undefined;
  return loaded?.kind === 'text' ? loaded.file : undefined;
}

/** Whether the Dockerfile may have put one of these files in the working directory. */
export function mayHaveFile(image: Image, ...names: readonly string[]): boolean {
  return names.some((name) => placedFileAt(image, resolvePath(image.workdir, name)).answer !== 'no');
}

/** The same for the folders above it, where tools look for the root of a workspace. */
export function mayHaveFileAbove(image: Image, ...names: readonly string[]): boolean {
  const workdir = posix.dirname(image.workdir);
  if (workdir === image.workdir) return false;
  return mayHaveFile({ ...image, workdir }, ...names) || mayHaveFileAbove({ ...image, workdir }, ...names);
}

export interface Setting extends Location {
  readonly value: string;
}

/** The first group of the pattern's first match, with its place. The pattern needs the flag `d`. */
export function settingIn(file: SourceFile | undefined, pattern: RegExp): Setting | undefined {
  const match = file && pattern.exec(file.text);
  const [start, end] = match?.indices?.[1] ?? [];
  if (!file || start === undefined || end === undefined) return undefined;
  return { file, span: { start, end }, value: file.text.slice(start, end) };
}
