import { isGitIgnored } from '../../discovery/gitignore';
import * as posix from '../../source/posix-path';
import type { SourceFile } from '../../source/source-file';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';

/** What Compose looks for when it is given no file, in its order. */
const DEFAULT_NAMES = ['compose.yaml', 'compose.yml', 'docker-compose.yml', 'docker-compose.yaml'];
const OVERRIDE_NAMES = [
  'compose.override.yml',
  'compose.override.yaml',
  'docker-compose.override.yml',
  'docker-compose.override.yaml',
];

export const COMPOSE_ENDING = /\.ya?ml$/i;

const EXTENSIONS = ['.yaml', '.yml'];
const BASE_SUFFIXES = ['', '.base', '-base', '.common', '-common'];

function filesIn(workspace: Workspace, folder: string, names: readonly string[]): SourceFile[] {
  return names.flatMap((name) => {
    const loaded = loadSource(workspace, posix.join(folder, name));
    return loaded.kind === 'text' ? loaded.file : [];
  });
}

export function hasDefaultName({ path }: SourceFile): boolean {
  return DEFAULT_NAMES.includes(posix.basename(path));
}

export function isOverride({ path }: SourceFile): boolean {
  return /[._-]override\.ya?ml$/.test(path);
}

export function defaultFileIn(workspace: Workspace, folder: string): SourceFile | undefined {
  return filesIn(workspace, folder, DEFAULT_NAMES)[0];
}

/**
 * The default file of `file`'s folder with its override, if there are both and `file` is one of them. A git-ignored
 * override belongs to one machine, and counts only if it is among the `wanted` paths.
 */
export function defaultPairOf(
  workspace: Workspace,
  file: SourceFile,
  wanted: ReadonlySet<string>,
): [SourceFile, SourceFile] | undefined {
  const folder = posix.dirname(file.path);
  const override = filesIn(workspace, folder, OVERRIDE_NAMES).find(
    ({ path }) => wanted.has(path) || !isGitIgnored(workspace, path, false),
  );
  const base = override && defaultFileIn(workspace, folder);
  return override && base && (file === base || file === override) ? [base, override] : undefined;
}

/**
 * The files beside `file` that it may be laid on, likeliest first: for `compose.a.b.yml`, `compose.a.yml`, then
 * `compose.yml`.
 */
export function siblingBasesOf(workspace: Workspace, file: SourceFile): SourceFile[] {
  const name = posix.basename(file.path).replace(/(?<=.)\.[^.]*$/, '');
  const stems = [...name.matchAll(/[._-]/g)].map(({ index }) => name.slice(0, index)).reverse();
  const namesFor = (suffix: string): string[] =>
    stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + suffix + extension));
  const names = hasDefaultName(file) ? [] : [...BASE_SUFFIXES.flatMap(namesFor), ...DEFAULT_NAMES];
  return filesIn(workspace, posix.dirname(file.path), [...new Set(names)]).filter((sibling) => sibling !== file);
}
