// The host for Node: projects on disk, git, child processes, plugins and the environment.
import { resolve } from 'node:path';
import type { AskRegistries } from '../image/registry/answer';
import type { Host } from '../pipeline/host';
import { type LintOptions, varFilesOf } from '../pipeline/options';
import { todayInUtc } from '../source/dates';
import type { Git, Project } from '../workspace/project';
import { locateProject, toDisplayPath, toWorkspacePath } from './disk-project';
import { listCandidatesOnDisk, listStagedCandidates } from './git-listing';
import { checkHcl } from './hcl2json';
import { limitTime } from './time-limit';
import { excludePatternsOf, openDisk } from './typed-paths';
import { writeFileAtomically } from './write-file';

function gitAt(root: string): Git {
  return {
    listBuildFiles: (where) => (where === 'staged' ? listStagedCandidates(root) : listCandidatesOnDisk(root)),
    openMergeBase: async (ref, present, isLikelyRead) =>
      (await import('./git-revision')).openMergeBase(root, ref, present, isLikelyRead),
  };
}

function openProject(options: LintOptions): Project {
  const located = locateProject(options.cwd ?? process.cwd(), options.fallbackRoot);
  const { root, isGitRepository } = located;
  const { paths = [], config, context, baseline, plugins = [] } = options;
  const named = [...paths, config, context, baseline, ...varFilesOf(options), ...plugins];
  const files = openDisk(
    located,
    named.filter((path) => typeof path === 'string'),
  );
  return {
    files,
    cwd: toWorkspacePath(located, '.'),
    isRepository: isGitRepository,
    git: isGitRepository ? gitAt(root) : undefined,
    toWorkspacePath: (typed) => toWorkspacePath(located, typed),
    toDisplayPath: (path) => toDisplayPath(located, path),
    toExcludePatterns: (typed) => excludePatternsOf(located, files, typed),
    writeFile: (path, content) => writeFileAtomically(resolve(root, path), content, toDisplayPath(located, path)),
    importModule: async (path) => (await import('./import-module')).importModule(resolve(root, path)),
  };
}

function environment(): Map<string, string> {
  return new Map(Object.entries(process.env).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])));
}

function openRegistries(options: LintOptions): AskRegistries {
  const session = (): Promise<AskRegistries> =>
    import('./registry/session').then(({ clientFor, openSession }) => openSession(clientFor(options)));
  let opened: Promise<AskRegistries> | undefined;
  return async (questions) => (await (opened ??= session()))(questions);
}

export const nodeHost: Host = {
  openProject,
  today: todayInUtc,
  environment,
  pause: () => new Promise((resume) => setImmediate(resume)),
  limitTime,
  checkHcl,
  openRegistries,
  readImage: async (name, options) => (await import('./built-image/read-image')).readImage(name, options),
  runShellcheck: async (program, scripts) => (await import('./shellcheck-process')).runShellcheck(program, scripts),
};
