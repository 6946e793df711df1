import { comesFromElsewhere } from '../../discovery/comes-from-elsewhere';
import { excludingPattern, hasNegation } from '../../discovery/dockerignore';
import { didYouMean } from '../../messages/nearest';
import { code } from '../../messages/wording';
import { isWindowsStage } from '../../model/windows';
import * as posix from '../../source/posix-path';
import type { Workspace } from '../../workspace/workspace';
import type { DockerfileContext } from '../context';
import { defineRule } from '../rule';
import { describeContext, describeDockerignore, type LocalSource, localSources } from './local-sources';

/**
 * The first name in `path` that is not there, with the names that are. Listings keep the verdict the same on every file
 * system.
 */
function firstGap(workspace: Workspace, root: string, path: string): { name: string; names: string[] } | undefined {
  let folder = root;
  for (const name of path.split('/')) {
    const entries = workspace.list(folder);
    const entry = entries.find((candidate) => candidate.name.normalize() === name.normalize());
    // An empty folder is a submodule that was not checked out, and a link is resolved inside the builder.
    if (entry === undefined)
      return entries.length === 0 ? undefined : { name, names: entries.map((each) => each.name) };
    if (entry.kind !== 'folder') return undefined;
    folder = posix.join(folder, entry.name);
  }
  return undefined;
}

function isBuiltOnWindows({ model, stages }: DockerfileContext): boolean {
  return model.dockerfile.escape === '`' || stages.some((stage) => isWindowsStage(model, stage));
}

function whyMissing(build: DockerfileContext, source: LocalSource, folder: string): string | undefined {
  const { workspace } = build;
  const path = posix.join(folder, source.path);
  const patterns = source.dockerignore?.patterns ?? [];
  if (!source.context.isFromGit && excludingPattern(patterns, source.path) !== undefined) {
    // With no `!` pattern, CopyIgnoredFile says so. With one, a folder may still be let in for a file in it.
    const isLeftToUs = (hasNegation(patterns) || source.isNamedContext) && workspace.kindOf(path) === 'file';
    return isLeftToUs ? `${describeDockerignore(source)} excludes it.` : undefined;
  }
  const gap = firstGap(workspace, folder, source.path);
  if (gap === undefined || build.invocation.mayGetMoreFiles || comesFromElsewhere(workspace, path)) return undefined;
  if (isBuiltOnWindows(build) && gap.names.some((name) => name.toLowerCase() === gap.name.toLowerCase()))
    return undefined;
  if (source.word.text.startsWith('../')) return '`..` cannot leave the context: widen it, or add a named context.';
  return didYouMean(gap.name, gap.names).trim() || 'Correct the path, or list it in `.gitignore` if it is generated.';
}

export const copySourceMissing = defineRule({
  id: 'dockerlint/copy-source-missing',
  name: 'copy-source-missing',
  category: 'reliability',
  severity: 'info',
  summary: 'Copy only paths that are in the build context.',
  why: 'The build fails on a source that is not there. Git-ignored paths are taken for build outputs, and a wildcard may match nothing.',
  examples: {
    bad: 'COPY requirement.txt /app/',
    good: 'COPY requirements.txt /app/',
    files: { 'requirements.txt': '' },
  },
  twins: ['dockerlint/copy-outside-context'],

  check(build) {
    for (const source of localSources(build)) {
      if (source.folder === undefined || source.hasWildcard || source.path === '.') continue;
      const advice = whyMissing(build, source, source.folder);
      if (advice === undefined) continue;
      build.report({
        at: source.word,
        subject: source.path,
        message: `${code(source.path)} is not in ${describeContext(source)}. ${advice}`,
      });
    }
  },
});
