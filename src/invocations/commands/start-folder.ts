import type { Workspace } from '../../workspace/workspace';
import type { Invocation } from '../invocation';
import type { ToolCall } from '../tool-call';
import { Collector } from './collector';
import { identityOf } from './resolve-files';

const DEFAULT_FILE = /^(?:(?:docker-)?compose\.ya?ml|docker-bake\.(?:hcl|json))$/;

function findsItsFiles(workspace: Workspace, { dockerfile, context }: Invocation): boolean {
  const hasContext = context.kind !== 'dir' || workspace.kindOf(context.value) === 'folder';
  return hasContext && dockerfile.kind === 'file' && workspace.kindOf(dockerfile.path) === 'file';
}

function hasFiles(workspace: Workspace, { files, folder }: ToolCall): boolean {
  return files.length > 0 || workspace.list(folder).some(({ name }) => DEFAULT_FILE.test(name));
}

function inAll<Item extends object>([first = [], ...others]: readonly (readonly Item[])[]): Item[] {
  const identities = others.map((items) => new Set(items.map(identityOf)));
  return first.filter((item) => identities.every((known) => known.has(identityOf(item))));
}

export interface StartFolders {
  /** Workspace paths. */
  readonly folders: readonly string[];
  /** The first is the usual one, and wins a tie. */
  readonly prefersFirst: boolean;
}

/**
 * For a file that does not say in which folder it is run. It is read once for each folder, and the one from which the
 * most builds find their files is taken. Where several do as well, only the builds that they agree on are kept.
 */
export function readFromBestFolder(
  workspace: Workspace,
  { folders, prefersFirst }: StartFolders,
  collector: Collector,
  read: (folder: string, collector: Collector) => void,
): void {
  const attempts = folders.map((folder) => {
    const attempt = new Collector(collector.kind, collector.outlines);
    read(folder, attempt);
    const { invocations } = attempt;
    const calls = attempt.calls.filter((call) => hasFiles(workspace, call));
    return {
      invocations,
      calls,
      score: calls.length + invocations.filter((each) => findsItsFiles(workspace, each)).length,
    };
  });
  const top = Math.max(...attempts.map(({ score }) => score));
  const tied = attempts.filter(({ score }) => score === top);
  const best = prefersFirst && tied[0] === attempts[0] ? tied.slice(0, 1) : tied;
  for (const invocation of inAll(best.map(({ invocations }) => invocations))) collector.invocations.push(invocation);
  for (const call of inAll(best.map(({ calls }) => calls))) collector.calls.push(call);
}
