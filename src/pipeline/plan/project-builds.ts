// The builds that a project's build files declare. They do not depend on what any Dockerfile holds, so an edit to a
// Dockerfile leaves them as they are.
import type { BuildFile } from '../../discovery/build-files';
import { pathMatcher } from '../../discovery/path-matcher';
import { isOutOfReach } from '../../discovery/walk';
import type { Invocation } from '../../invocations/invocation';
import { groupBy } from '../../source/group-by';
import { Memo } from '../../workspace/cache/cached-workspace';
import type { Workspace } from '../../workspace/workspace';
import type { LintRun } from '../run';
import { withBuildFlags, withUnknownFolders } from './flag-build';
import { resolveBuilds, type ResolvedBuilds } from './resolve-builds';

export interface ProjectBuilds {
  readonly builds: ResolvedBuilds;
  /** The builds by `dockerfileKey`. */
  readonly byDockerfile: ReadonlyMap<string | undefined, readonly [Invocation, ...Invocation[]]>;
  /** Of the Dockerfiles that they refer to, those that exist and are neither git-ignored nor left out by `--exclude`. */
  readonly dockerfiles: readonly string[];
}

/** The same for all the builds of one Dockerfile. For one on disk, it is its real path. */
export function dockerfileKey({ dockerfile }: Invocation, workspace: Workspace): string | undefined {
  if (dockerfile.kind === 'inline')
    return [dockerfile.file.path, dockerfile.content.span.start, dockerfile.content.text].join('\n');
  return dockerfile.kind === 'file' ? workspace.realPath(dockerfile.path) : undefined;
}

function builtDockerfiles(run: LintRun, workspace: Workspace, { invocations }: ResolvedBuilds): string[] {
  const isExcluded = pathMatcher(run.options.exclude ?? [], run.cwd);
  const paths = new Set(
    invocations.flatMap(({ dockerfile }) => (dockerfile.kind === 'file' ? [workspace.realPath(dockerfile.path)] : [])),
  );
  return [...paths].filter(
    (path) => workspace.kindOf(path) === 'file' && !isExcluded(path) && !isOutOfReach(workspace, path),
  );
}

function applyBuildFlags(builds: ResolvedBuilds, { options }: LintRun): ResolvedBuilds {
  const invocations = builds.invocations
    .map((invocation) => withBuildFlags(invocation, options))
    .map((invocation) => (options.isExcerpt ? withUnknownFolders(invocation) : invocation));
  const isChosen = builds.invocations.map((invocation) => builds.chosen.has(invocation));
  return { ...builds, invocations, chosen: new Set(invocations.filter((_, index) => isChosen[index])) };
}

const resolved = new Memo<Promise<ProjectBuilds>>();

export function projectBuildsOf(
  run: LintRun,
  workspace: Workspace,
  buildFiles: readonly BuildFile[],
  scope: { readonly isPresent: boolean },
): Promise<ProjectBuilds> {
  const given = [run.options.exclude, run.configuration.fileLists, buildFiles];
  return resolved.get(workspace, { key: '', given }, async (files) => {
    const builds = applyBuildFlags(await resolveBuilds(run, files, buildFiles, scope), run);
    return {
      builds,
      byDockerfile: groupBy(builds.invocations, (invocation) => dockerfileKey(invocation, files)),
      dockerfiles: builtDockerfiles(run, files, builds),
    };
  });
}
