import { resolveFrom } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import type { Invocation } from '../invocation';
import type { ToolCall } from '../tool-call';
import { Collector } from './collector';
import { identityOf } from './resolve-files';

export interface StartFolders {
  /** Workspace paths. */
  readonly folders: readonly string[];
  /** The first is the usual one. It is taken if any build finds its files from there. */
  readonly prefersFirst: boolean;
}

interface Attempt {
  readonly invocations: readonly Invocation[];
  readonly calls: readonly ToolCall[];
  /** How many of them find their files. */
  readonly score: number;
}

type Reader = (folder: string, collector: Collector) => void;

const DEFAULT_FILE = /^(?:(?:docker-)?compose\.ya?ml|docker-bake\.(?:hcl|json))$/;

/** The path of the build's Dockerfile, if that and its context are there. */
function foundDockerfile(workspace: Workspace, { dockerfile, context }: Invocation): string | undefined {
  const hasContext = context.kind !== 'dir' || workspace.kindOf(context.value) === 'folder';
  const isThere = hasContext && dockerfile.kind === 'file' && workspace.kindOf(dockerfile.path) === 'file';
  return isThere ? dockerfile.path : undefined;
}

function hasFiles(workspace: Workspace, { files, folder }: ToolCall): boolean {
  return files.length > 0 || workspace.list(folder).some(({ name }) => DEFAULT_FILE.test(name));
}

function inAll<Item extends object>([first = [], ...others]: readonly (readonly Item[])[]): Item[] {
  const identities = others.map((items) => new Set(items.map(identityOf)));
  return first.filter((item) => identities.every((known) => known.has(identityOf(item))));
}

/**
 * For a file that does not say in which folder it is run. It is read once for each folder, and the one from which the
 * most builds find their files is taken. Where several do as well, only the builds that they agree on are kept.
 */
export function readFromBestFolder(
  workspace: Workspace,
  { folders, prefersFirst }: StartFolders,
  collector: Collector,
  read: Reader,
): void {
  const attempts: Attempt[] = [];
  for (const folder of folders) {
    const attempt = new Collector(collector.kind, collector.outlines);
    read(folder, attempt);
    const { invocations } = attempt;
    const calls = attempt.calls.filter((call) => hasFiles(workspace, call));
    // Many a folder has a `Dockerfile`, so that alone does not speak for an unusual one.
    const commonplace = prefersFirst && attempts.length > 0 ? resolveFrom(folder, 'Dockerfile') : undefined;
    const found = invocations.flatMap((each) => foundDockerfile(workspace, each) ?? []);
    const score = calls.length + found.filter((path) => path !== commonplace).length;
    attempts.push({ invocations, calls, score });
    if (prefersFirst && attempts.length === 1 && score > 0) break;
  }
  const top = Math.max(...attempts.map(({ score }) => score));
  const best = attempts.filter(({ score }) => score === top);
  for (const invocation of inAll(best.map(({ invocations }) => invocations))) collector.invocations.push(invocation);
  for (const call of inAll(best.map(({ calls }) => calls))) collector.calls.push(call);
}
