import * as posix from '../../source/posix-path';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';

const TARGET_BLOCK = /^target[ \t]+"?[\w-]+"?[ \t]*\{/m;
const NAMED_DOCKERFILE = /^[ \t]+dockerfile[ \t]*=[ \t]*"(?:\.\/)?([\w-][\w.-]*)"/gm;

/**
 * Whether an HCL file of any name is a Bake file that stands on its own. A target must name a Dockerfile beside it:
 * a fragment that is merged with others, or linked to from other folders, would give builds that nobody runs.
 */
export function isOtherBakeFile(workspace: Workspace, path: string): boolean {
  if (!/\.hcl$/i.test(path)) return false;
  const loaded = loadSource(workspace, path);
  if (loaded.kind !== 'text' || !TARGET_BLOCK.test(loaded.file.text)) return false;
  return [...loaded.file.text.matchAll(NAMED_DOCKERFILE)].some(
    ([, name = '']) => workspace.kindOf(posix.join(posix.dirname(path), name)) === 'file',
  );
}
