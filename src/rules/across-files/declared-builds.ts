import { usesThirdPartyFrontend } from '../../dockerfile/parser-directives';
import type { Invocation } from '../../invocations/invocation';
import { isForeignKind } from '../../invocations/sources';
import { code } from '../../messages/wording';
import type { BuildModel } from '../../model/model';
import { groupBy } from '../../source/group-by';
import * as posix from '../../source/posix-path';
import type { Location } from '../../source/source-file';
import { contains, lastIndexStartingBy } from '../../source/span';
import { pathFrom } from '../../workspace/paths';
import type { BuildFilesContext, DeclaredBuild } from '../rule';

/** An arg or a named context, with all the builds that receive it through anchors, `inherits` or a matrix. */
export interface SharedDeclaration {
  readonly name: string;
  readonly at: Location;
  readonly builds: readonly [DeclaredBuild, ...DeclaredBuild[]];
}

interface Placed {
  readonly at?: Location | undefined;
  readonly nameAt?: Location | undefined;
}

/** The build's model, if it shows all that the Dockerfile does. Another frontend may bring in more stages and ARGs. */
export function wholeModel({ model }: DeclaredBuild): BuildModel | undefined {
  const found = model();
  if (!found || usesThirdPartyFrontend(found.dockerfile.file)) return undefined;
  const isBroken = found.dockerfile.instructions.some(({ kind }) => kind === 'UNPARSED');
  return isBroken || !found.stages.some(({ from }) => from) ? undefined : found;
}

/** A value for a message or a subject: itself if it may be shown, else as the file has it. */
export function shownAt(text: string, isPrivate: boolean | undefined, { file, span }: Location): string {
  return isPrivate ? file.slice(span).replace(/^["']|["']$/g, '') : text;
}

/**
 * "`api/Dockerfile`", for a message. The path starts at a Bake or Compose file, as the paths in that file do. For a
 * workflow or a script it starts at the project root.
 */
export function describeDockerfile({ dockerfile, file, kind }: Invocation): string {
  if (dockerfile.kind === 'inline') return 'the inline Dockerfile';
  return dockerfile.kind === 'file' && !dockerfile.isPrivate
    ? code(pathFrom(isForeignKind(kind) ? '.' : posix.dirname(file), dockerfile.path))
    : 'the Dockerfile';
}

export function describeDockerfiles(builds: readonly DeclaredBuild[]): string {
  const [only, ...others] = new Set(builds.map(({ invocation }) => describeDockerfile(invocation)));
  return only !== undefined && others.length === 0 ? only : 'the Dockerfiles that get it';
}

export function invocationsOf(builds: readonly DeclaredBuild[]): Invocation[] {
  return builds.map(({ invocation }) => invocation);
}

/** What flags give has no place, and is left out. */
export function sharedDeclarations(
  builds: readonly DeclaredBuild[],
  entriesOf: (invocation: Invocation) => Iterable<readonly [string, Placed]>,
): SharedDeclaration[] {
  const received = builds.flatMap((build) =>
    [...entriesOf(build.invocation)].flatMap(([name, { nameAt, at }]) => {
      const place = nameAt ?? at;
      return place ? { name, at: place, build } : [];
    }),
  );
  const groups = groupBy(received, ({ name, at }) => [at.file.path, at.span.start, name].join('\0'));
  return [...groups.values()].map(([{ name, at, build }, ...others]) => ({
    name,
    at,
    builds: [build, ...others.map((other) => other.build)],
  }));
}

/**
 * Tells whether a declaration's builds are sure to be all that get it. One that stands outside their own blocks, in an
 * anchor or a base, may also go to a build that could not be resolved.
 */
export function receiverCheck({ problems, outlines }: BuildFilesContext): (declaration: SharedDeclaration) => boolean {
  const troubled = new Set(problems.flatMap(({ at, reachedFrom = [] }) => [at.file.path, ...reachedFrom]));
  const isInOwnBlock = ({ at: name }: Invocation, { file, span }: Location): boolean => {
    const entries = name?.file === file ? (outlines.get(file.path)?.entries ?? []) : [];
    const block = entries[lastIndexStartingBy(entries, name?.span.start ?? 0, ({ start }) => start)];
    return block !== undefined && contains(block, span);
  };
  return ({ at, builds }) =>
    builds.some(({ invocation }) => isInOwnBlock(invocation, at)) ||
    !builds.some(({ invocation }) => invocation.files.some((file) => troubled.has(file)));
}
