// Which builds of a project make the images that its other builds start from: through a `target:` or `service:` context,
// or by a tag that FROM names.
import { familiarName, type ImageReference, parseImageReference } from '../dockerfile/image-reference';
import { baseName } from '../source/base-name';
import { groupBy } from '../source/group-by';
import { memoize } from '../source/memoize';
import type { BuildContext, Invocation } from './invocation';

interface Index {
  readonly byName: ReadonlyMap<string, readonly Invocation[]>;
  /** By the last part of the image's name, which is the least that a FROM must spell out. */
  readonly byWord: ReadonlyMap<string, readonly { readonly tag: string; readonly build: Invocation }[]>;
}

const indexOf = memoize((builds: readonly Invocation[]): Index => {
  const tags = builds.flatMap((build) =>
    build.tags
      .filter(({ exact }) => exact !== undefined)
      .map(parseImageReference)
      .map((image) => ({ word: baseName(image.repository), tag: familiarName(image), build })),
  );
  return { byName: groupBy(builds, ({ name }) => name), byWord: groupBy(tags, ({ word }) => word) };
});

/** The target or service that a named context of `user` stands for. */
export function buildsOfContext(
  builds: readonly Invocation[],
  user: Invocation,
  { kind, value }: BuildContext,
): Invocation[] {
  if (kind !== 'target' && kind !== 'service') return [];
  const named = (indexOf(builds).byName.get(value) ?? []).filter((build) => build.kind === user.kind);
  const beside = named.filter(({ file }) => file === user.file);
  return beside.length > 0 ? beside : named.filter(({ files }) => files.some((file) => user.files.includes(file)));
}

export function buildsWithTag(builds: readonly Invocation[], image: ImageReference): Invocation[] {
  const tagged = indexOf(builds).byWord.get(baseName(image.repository)) ?? [];
  return tagged.filter(({ tag }) => tag === familiarName(image)).map(({ build }) => build);
}

/**
 * The builds that these may be built on, however far down, and perhaps a few more. It goes by words and parses no
 * Dockerfile, so it is cheap enough to ask for each one in each run.
 */
export function possibleBases(
  builds: readonly Invocation[],
  users: readonly Invocation[],
  wordsOf: (build: Invocation) => readonly string[],
): Invocation[] {
  const { byWord } = indexOf(builds);
  const bases = new Set<Invocation>();
  const reached = new Set(users);
  for (const user of reached) {
    const byContext = [...user.contexts.values()].flatMap((context) => buildsOfContext(builds, user, context));
    const byTag = byWord.size === 0 ? [] : wordsOf(user).flatMap((word) => byWord.get(word) ?? []);
    for (const base of [...byContext, ...byTag.map(({ build }) => build)]) {
      bases.add(base);
      reached.add(base);
    }
  }
  return [...bases];
}
