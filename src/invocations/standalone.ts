import type { BuildSettings } from '../model/model';
import type { Invocation } from './invocation';

/** The build of a Dockerfile that no file declares a build for. Nothing is known about it. */
export function standaloneInvocation(path: string): Invocation {
  return {
    kind: 'dockerfile',
    file: path,
    files: [],
    name: '',
    at: undefined,
    dockerfile: { kind: 'file', path },
    context: { kind: 'unknown', value: '' },
    target: undefined,
    args: new Map(),
    platforms: [],
    contexts: new Map(),
    tags: [],
    labels: new Map(),
    secrets: [],
    ssh: [],
    incomplete: new Set(['args', 'contexts', 'labels', 'secrets', 'ssh']),
    runtime: undefined,
  };
}

/**
 * Whether a job or a script leaves the stage to its caller. That must not narrow what counts as shipped, so the
 * Dockerfile is judged with its last stage, as it is on its own.
 */
export function leavesTargetOpen({ kind, target }: Invocation): boolean {
  return kind !== 'bake' && kind !== 'compose' && target !== undefined && target.value.exact === undefined;
}

export function settingsOf(invocation: Invocation): BuildSettings {
  const { args, incomplete, target, platforms, contexts } = invocation;
  return {
    args: new Map([...args].map(([name, { value }]) => [name, value])),
    hasAllArgs: !incomplete.has('args'),
    target: leavesTargetOpen(invocation) ? undefined : target?.value,
    platforms,
    namedContexts: new Set(contexts.keys()),
  };
}
