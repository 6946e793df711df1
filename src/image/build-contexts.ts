import { findDockerignore } from '../discovery/dockerignore';
import type { Invocation } from '../invocations/invocation';
import type { Workspace } from '../workspace/workspace';
import type { ContextFolder } from './files/context-files';

/** The build's main context, or one of its named ones. Undefined unless it is a folder whose files can be told. */
export function contextFolderOf(
  workspace: Workspace,
  invocation: Invocation,
  name?: string,
): ContextFolder | undefined {
  // A named context called `context` takes the place of the main one.
  const context = invocation.contexts.get(name ?? 'context') ?? (name === undefined ? invocation.context : undefined);
  if (context?.kind !== 'dir' || context.isPrivate === true || workspace.kindOf(context.value) !== 'folder')
    return undefined;
  const { dockerfile } = invocation;
  const ownPath = dockerfile.kind === 'file' && context === invocation.context ? dockerfile.path : undefined;
  const dockerignore = findDockerignore(workspace, context.value, ownPath);
  const ignored = dockerignore ? dockerignore.patterns : [];
  // A pipeline or a script may make files before it builds.
  const isCertain = context.isInferred !== true && ['bake', 'compose', 'dockerfile'].includes(invocation.kind);
  return ignored && { workspace, folder: context.value, ignored, isCertain };
}
