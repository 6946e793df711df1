import * as posix from '../../source/posix-path';
import type { ReadResult } from '../../workspace/workspace';
import type { DockerfileContext } from '../context';

/** If no build names a context, it is most often the Dockerfile's folder. */
function likelyContext({ invocation: { context }, dockerfile }: DockerfileContext): string | undefined {
  if (context.kind === 'unknown') return posix.dirname(dockerfile.file.path);
  return context.kind === 'dir' ? context.value : undefined;
}

/**
 * Reads a file of the build context, if there is such a file. The context may be a guess, so use the answer only to
 * hold back a fix, never to report something.
 */
export function peekAt(build: DockerfileContext, path: string): ReadResult | undefined {
  const folder = likelyContext(build);
  const file = folder === undefined ? undefined : posix.join(folder, posix.resolve(path).slice(1));
  return file !== undefined && build.workspace.kindOf(file) === 'file' ? build.workspace.read(file) : undefined;
}
