import { possibleBases } from '../../invocations/base-builds';
import type { Invocation } from '../../invocations/invocation';
import { memoize } from '../../source/memoize';
import type { SourceFile } from '../../source/source-file';
import type { Workspace } from '../../workspace/workspace';
import { loadDockerfile } from '../analysis/dockerfile-source';

const wordsIn = (text: string): string[] => text.match(/[\w.-]+/g) ?? [];

const baseWordsIn = memoize(({ text }: SourceFile) =>
  wordsIn(text.match(/^[ \t]*(?:FROM|ARG)\b.*/gim)?.join(' ') ?? ''),
);

/** Of all `builds`, those that the builds of one Dockerfile may start from. A change to any other leaves its findings as they are. */
export function baseBuildsOf(
  users: readonly Invocation[],
  builds: readonly Invocation[],
  workspace: Workspace,
): Invocation[] {
  return possibleBases(builds, users, (build) => {
    const loaded = loadDockerfile(build, workspace);
    const inArgs = [...build.args.values()].flatMap(({ value }) => wordsIn(value.shape));
    return loaded.kind === 'text' ? [...baseWordsIn(loaded.file), ...inArgs] : [];
  });
}
