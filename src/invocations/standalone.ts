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

export function settingsOf({ args, incomplete, target, platforms, contexts }: Invocation): BuildSettings {
  return {
    args: new Map([...args].map(([name, { value }]) => [name, value])),
    hasAllArgs: !incomplete.has('args'),
    target: target?.value,
    platforms,
    namedContexts: new Set(contexts.keys()),
  };
}
