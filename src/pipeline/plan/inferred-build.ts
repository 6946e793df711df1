import { inferContext } from '../../discovery/inferred-context';
import { parseDockerfile } from '../../dockerfile/parse';
import type { Invocation } from '../../invocations/invocation';
import { settingsOf } from '../../invocations/standalone';
import { buildModel } from '../../model/build-model';
import type { BuildModel } from '../../model/model';
import { LimitError } from '../../source/limits';
import { baseName } from '../../source/base-name';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';

function modelOf(invocation: Invocation, workspace: Workspace): BuildModel | undefined {
  const loaded = loadSource(workspace, invocation.file);
  try {
    return loaded.kind === 'text' ? buildModel(parseDockerfile(loaded.file), settingsOf(invocation)) : undefined;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** Gives the build of a Dockerfile on its own the context that its sources point to. Other builds stay as they are. */
export function withInferredContext(invocation: Invocation, workspace: Workspace, model?: BuildModel): Invocation {
  const { kind, file, context } = invocation;
  // Text from stdin that stands in for no file has no place in the project.
  if (kind !== 'dockerfile' || context.kind !== 'unknown' || baseName(file) === '-') return invocation;
  const known = model ?? modelOf(invocation, workspace);
  const value = known && inferContext(workspace, file, known);
  return value === undefined ? invocation : { ...invocation, context: { kind: 'dir', value, isInferred: true } };
}
