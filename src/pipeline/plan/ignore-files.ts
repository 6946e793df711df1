// A `.dockerignore` has no findings of its own, but an edit to it can break a build. Naming one, as a hook does, selects
// the Dockerfiles that it applies to.
import { discover, type DiscoveredFile } from '../../discovery/discover';
import type { Invocation } from '../../invocations/invocation';
import * as posix from '../../source/posix-path';
import type { Workspace } from '../../workspace/workspace';
import type { LintRun } from '../run';
import { buildFromFlags } from './flag-build';
import { withInferredContext } from './inferred-build';

const ENDING = /\.(?:docker|container)ignore$/;

export interface NamedPaths {
  /** Without the ignore files. One that is named after a Dockerfile gives way to that. */
  readonly paths: readonly string[];
  /** The folders of the other ignore files. */
  readonly contexts: ReadonlySet<string>;
}

export function setApartIgnoreFiles(workspace: Workspace, named: readonly string[]): NamedPaths {
  const paths: string[] = [];
  const contexts = new Set<string>();
  for (const path of named) {
    const owner = path.replace(ENDING, '');
    if (owner === path || workspace.kindOf(path) !== 'file') paths.push(path);
    else if (owner === '' || owner.endsWith('/')) contexts.add(posix.dirname(path));
    else if (workspace.kindOf(owner) === 'file') paths.push(owner);
  }
  return { paths, contexts };
}

export function isBuiltIn({ context }: Invocation, contexts: ReadonlySet<string>): boolean {
  return context.kind === 'dir' && contexts.has(context.value);
}

/** The Dockerfiles with no declared build whose context is inferred to be one of these folders. */
export function dockerfilesInferredIn(
  run: LintRun,
  workspace: Workspace,
  contexts: ReadonlySet<string>,
  hasBuilds: (path: string) => boolean,
): DiscoveredFile[] {
  const { exclude = [] } = run.options;
  const { files } = discover(workspace, { cwd: run.cwd, paths: [...contexts], exclude, filter: true });
  const isInferred = (path: string): boolean =>
    isBuiltIn(withInferredContext(buildFromFlags(run, path), workspace), contexts);
  return files.filter(({ path, kind }) => kind === 'dockerfile' && !hasBuilds(path) && isInferred(path));
}
