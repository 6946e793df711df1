import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { commitAll, type Files, git, scratchFolder, writeFiles } from '../support/scratch';
import { startGithub, TOKEN } from './github-server';
import { RULES, runStep, type StepOptions } from './step';

/** Null removes a file. */
type Changes = Record<string, Files[string] | null>;

/** A repository on a loopback GitHub: `base` is on `main`, and the branch `topic` adds `changes`. */
export async function hostedRepository(base: Files, changes: Changes, objectFormat = 'sha1') {
  const origin = scratchFolder(base);
  git(origin, 'init', '-b', 'main', `--object-format=${objectFormat}`);
  commitAll(origin, 'start');
  const github = await startGithub(origin);
  const shaOf = (ref: string) => git(origin, 'rev-parse', ref);
  const start = shaOf('main');
  git(origin, 'branch', 'topic');

  function push(branch: string, files: Changes) {
    git(origin, 'checkout', branch);
    for (const [path, content] of Object.entries(files)) {
      if (content === null) rmSync(join(origin, path));
      else writeFiles(origin, { [path]: content });
    }
    return commitAll(origin, `change ${branch}`);
  }

  /** As actions/checkout makes it: shallow, and detached. */
  function checkOut(ref: string, depth = 1) {
    const workspace = scratchFolder();
    git(workspace, 'init', `--object-format=${objectFormat}`);
    git(workspace, 'fetch', `--depth=${depth}`, origin, ref);
    git(workspace, 'checkout', 'FETCH_HEAD');
    return workspace;
  }

  function checkOutMerge(depth = 1) {
    git(origin, 'checkout', '-B', 'merge', 'main');
    git(origin, 'merge', '--no-ff', '--no-edit', 'topic');
    return checkOut('merge', depth);
  }

  function run(name: string, event: object | string, workspace: string, options: StepOptions) {
    return runStep(workspace, {
      event,
      with: { select: RULES, 'github-token': TOKEN, ...options.with },
      env: { GITHUB_API_URL: github.apiUrl, GITHUB_EVENT_NAME: name, GITHUB_SHA: shaOf('main'), ...options.env },
      entry: options.entry,
    });
  }

  function onPullRequest(inputs: StepOptions['with'], workspace = checkOutMerge(), name = 'pull_request') {
    // The base in the payload does not follow its branch.
    const event = { pull_request: { number: 7, base: { sha: start }, head: { sha: shaOf('topic') } } };
    const onMerge = { GITHUB_REF: 'refs/pull/7/merge', GITHUB_SHA: git(origin, 'rev-parse', '--revs-only', 'merge') };
    return run(name, event, workspace, { with: inputs, env: name === 'pull_request' ? onMerge : {} });
  }

  push('topic', changes);
  return { origin, github, start, shaOf, push, checkOut, checkOutMerge, run, onPullRequest };
}
