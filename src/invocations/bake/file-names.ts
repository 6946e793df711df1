import { isGitIgnored } from '../../discovery/gitignore';
import * as posix from '../../source/posix-path';
import type { Workspace } from '../../workspace/workspace';

export const BAKE_NAMES = /(?:^|[/._-])(?:bake(?:[._-][^/]*)?\.hcl|docker-bake(?:[._-][^/]*)?\.json)$/i;

/** The stem of the files that Bake loads when it is given none. */
export const DEFAULT_STEM = 'docker-bake';

/** In the order in which Bake loads them. */
const ENDINGS = ['.json', '.hcl', '.override.json', '.override.hcl'];
const ENDING = /(\.override)?\.(json|hcl)$/;

/** The path without its extension and `.override`. Files with the same stem belong together. */
function stemOf(path: string): string {
  return path.replace(ENDING, '');
}

export function hasDefaultName(path: string): boolean {
  return posix.basename(stemOf(path)) === DEFAULT_STEM;
}

export function isOverride(path: string): boolean {
  return ENDING.exec(path)?.[1] !== undefined;
}

/**
 * `x.json` may be anything at all, so it counts as a sibling of `x.hcl` only under Bake's own name. A git-ignored
 * override belongs to one machine, and counts only if it is among the `wanted` paths.
 */
export function filesWithStem(workspace: Workspace, stem: string, wanted?: ReadonlySet<string>): string[] {
  const endings = ENDINGS.filter((ending) => ending.endsWith('.hcl') || posix.basename(stem).includes(DEFAULT_STEM));
  const isShared = (path: string): boolean =>
    !isOverride(path) || wanted?.has(path) === true || !isGitIgnored(workspace, path, false);
  return endings.map((ending) => stem + ending).filter((path) => workspace.kindOf(path) === 'file' && isShared(path));
}

/** `path` and the files that are loaded with it, in Bake's order. */
export function withSiblings(workspace: Workspace, path: string, wanted?: ReadonlySet<string>): string[] {
  const siblings = filesWithStem(workspace, stemOf(path), wanted);
  return siblings.includes(path) ? siblings : [path];
}
