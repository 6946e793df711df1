import { findDockerignore } from '../discovery/dockerignore';
import type { BuildContext, Invocation } from '../invocations/invocation';
import type { Workspace } from '../workspace/workspace';
import type { ContextFolder } from './files/context-files';

/** A pipeline or a script may make files before it builds. */
function buildsCheckoutAsItIs({ kind }: Invocation): boolean {
  return kind === 'bake' || kind === 'compose' || kind === 'dockerfile';
}

/** The same for builds whose contexts hold the same. */
export function contextsKey(invocation: Invocation): string {
  const { context, contexts, dockerfile, kind, file, files } = invocation;
  const unplaced = (each: BuildContext): BuildContext => ({ ...each, at: undefined, nameAt: undefined });
  return JSON.stringify([
    dockerfile.kind === 'file' && dockerfile.path,
    buildsCheckoutAsItIs(invocation),
    unplaced(context),
    [...contexts].map(([name, each]) => [name, unplaced(each)]),
    // A named context may be a target or a service of the build's own files.
    contexts.size > 0 && [kind, file, files],
  ]);
}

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
  const dockerignore = context.isFromGit ? undefined : findDockerignore(workspace, context.value, ownPath);
  const ignored = dockerignore ? dockerignore.patterns : [];
  const isCertain = context.isInferred !== true && buildsCheckoutAsItIs(invocation);
  return ignored && { workspace, folder: context.value, ignored, isCertain };
}
