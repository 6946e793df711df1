import { comesFromElsewhere } from '../../discovery/comes-from-elsewhere';
import { excludingPattern, type IgnorePattern, parseDockerGlob } from '../../discovery/dockerignore';
import { matchesWhole } from '../../discovery/wildcards';
import { didYouMean } from '../../messages/nearest';
import { code } from '../../messages/wording';
import { isWindowsStage } from '../../model/windows';
import * as posix from '../../source/posix-path';
import type { Workspace } from '../../workspace/workspace';
import type { DockerfileContext } from '../context';
import { defineRule } from '../rule';
import { describeContext, describeDockerignore, type LocalSource, localSources, mountedSources } from './local-sources';

/**
 * The first name in `path` that is not there, with the names that are. It compares folder listings, so that
 * letter case counts on every file system.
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

/** Folders that a build tool writes before the image is built, whether or not `.gitignore` names them. */
const OUTPUT_FOLDER =
  /^(?:\.next|\.output|artifacts|bin|build|dist|node_modules|obj|out|output|publish|target|vendor)$/;
/** GoReleaser builds in a context of its own making, into which it puts the programs. */
const MAKES_CONTEXTS = /^\.?goreleaser(?:[.-].*)?\.ya?ml$/;

/** Whether a `!` pattern could let something below `path` back in, and so the folder with it. */
function mayLetBackIn(patterns: readonly IgnorePattern[], path: string): boolean {
  const depth = path.split('/').length;
  return patterns.some(({ text, isNegated }) => {
    const names = text.split('/');
    if (!isNegated || text.includes('**')) return isNegated;
    return names.length > depth && matchesWhole(parseDockerGlob(names.slice(0, depth).join('/')), path);
  });
}

function whyIgnored({ workspace }: DockerfileContext, source: LocalSource, folder: string): string | undefined {
  const patterns = source.dockerignore?.patterns ?? [];
  const pattern = source.context.isFromGit ? undefined : excludingPattern(patterns, source.path);
  if (!pattern) return undefined;
  const isFile = workspace.kindOf(posix.join(folder, source.path)) === 'file';
  if (!isFile && mayLetBackIn(patterns, source.path)) return undefined;
  return `The pattern ${code(pattern.text)} in ${describeDockerignore(source)} excludes it. Change it, or add ${code(`!${source.path}`)} below it.`;
}

function whyAbsent(build: DockerfileContext, source: LocalSource, folder: string): string | undefined {
  const { workspace, invocation } = build;
  const gap = firstGap(workspace, folder, source.path);
  if (gap === undefined || invocation.mayGetMoreFiles || OUTPUT_FOLDER.test(gap.name)) return undefined;
  if (comesFromElsewhere(workspace, posix.join(folder, source.path))) return undefined;
  if (source.context.isInferred && workspace.list('.').some(({ name }) => MAKES_CONTEXTS.test(name))) return undefined;
  if (isBuiltOnWindows(build) && gap.names.some((name) => name.toLowerCase() === gap.name.toLowerCase()))
    return undefined;
  if (source.word.text.startsWith('../')) return '`..` cannot leave the context: widen it, or add a named context.';
  return didYouMean(gap.name, gap.names).trim() || 'Correct the path, or list it in `.gitignore` if it is generated.';
}

export const copySourceMissing = defineRule({
  id: 'dockerlint/copy-source-missing',
  name: 'copy-source-missing',
  category: 'reliability',
  severity: 'error',
  summary: 'Copy only paths that are in the build context.',
  why: 'The build fails on a source that is not there. It is an error if `.dockerignore` is the cause, and else a warning, since a script may write the file first. Git-ignored paths and folders such as `dist` are taken for build outputs, and a wildcard may match nothing.',
  examples: {
    bad: 'COPY requirement.txt /app/',
    good: 'COPY requirements.txt /app/',
    files: { 'requirements.txt': '' },
  },
  twins: ['dockerlint/copy-outside-context', 'buildkit/CopyIgnoredFile'],

  check(build) {
    for (const source of [...localSources(build), ...mountedSources(build)]) {
      const { folder, context, path } = source;
      if (folder === undefined || source.hasWildcard || path === '.') continue;
      const ignored = whyIgnored(build, source, folder);
      const advice = ignored ?? whyAbsent(build, source, folder);
      if (advice === undefined) continue;
      build.report({
        at: source.word,
        subject: path,
        message: `${code(path)} is not in ${describeContext(source)}. ${advice}`,
        related: context.at && [{ at: context.at, label: 'the context is set here' }],
        isUncertain: ignored === undefined || (context.isInferred === true && folder !== '.'),
      });
    }
  },
});
