import * as posix from '../../source/posix-path';
import type { ReadResult } from '../../workspace/workspace';
import type { DockerfileContext } from '../context';

/**
 * Reads a file of the build context, if there is such a file. The context may be inferred, so use the answer only to
 * hold back a fix or a finding, never to report something.
 */
export function peekAt(
  { invocation: { context }, workspace }: DockerfileContext,
  path: string,
): ReadResult | undefined {
  const file = context.kind === 'dir' ? posix.join(context.value, posix.resolve(path).slice(1)) : undefined;
  return file !== undefined && workspace.kindOf(file) === 'file' ? workspace.read(file) : undefined;
}
