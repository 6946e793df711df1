import type { ForeignSource } from '../../../src/invocations/build-source';
import type { Invocation } from '../../../src/invocations/invocation';
import type { Location } from '../../../src/source/source-file';
import { UNKNOWN_MARK, type Value } from '../../../src/source/value';
import { memoryWorkspace } from '../../support/memory-workspace';

export const DOCKERFILE = 'FROM debian:12 AS base\nFROM base AS prod\n';

const NO_CHOICES = {
  targets: [],
  services: [],
  profiles: [],
  variables: new Map(),
  environment: undefined,
  envFiles: [],
};

/** Resolves those of the files that discovery would give to the source. */
export async function resolved(source: ForeignSource, files: Record<string, string>) {
  const paths = Object.keys(files).filter((path) => source.names.test(path) && source.mentionsBuild.test(files[path]!));
  return (await source.loadResolver())(memoryWorkspace(files), paths, NO_CHOICES);
}

export function shown({ shape }: Value) {
  return shape.replaceAll(UNKNOWN_MARK, '?');
}

/** `Dockerfile in context --target stage NAME=value`, with `?` for what is unknown. */
export function summary({ dockerfile, context, target, args }: Invocation) {
  return [
    `${dockerfile.kind === 'file' ? dockerfile.path : '?'} in ${context.value || '?'}`,
    ...(target ? [`--target ${shown(target.value)}`] : []),
    ...[...args].map(([name, { value }]) => `${name}=${shown(value)}`),
  ].join(' ');
}

export async function buildsOf(source: ForeignSource, files: Record<string, string>) {
  return (await resolved(source, files)).invocations.map(summary);
}

/** `file:line text`. */
export function place(at: Location | undefined) {
  return at && `${at.file.path}:${at.file.lineAt(at.span.start)} ${at.file.slice(at.span)}`;
}
