import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { bundleFolder } from '../support/process';
import { commitAll, git, scratchFolder, scratchRepository, writeFiles } from '../support/scratch';
import { FLAWED, mustRun, run } from './release';

/** The newest versions need Node 22. */
const GITLAB_CI_LOCAL = 'gitlab-ci-local@4.62.0';
const TEMPLATE = readFileSync('templates/dockerlint.yml', 'utf8');

/** The job as GitLab makes it of the template and the project's own configuration, checked against GitLab's schema. */
function previewIn(configuration: string) {
  const project = scratchRepository({
    'dockerlint.yml': TEMPLATE,
    '.gitlab-ci.yml': `include:\n  - local: dockerlint.yml\n${configuration}`,
  });
  const preview = mustRun('npx', ['--yes', GITLAB_CI_LOCAL, '--preview', '--home', scratchFolder()], { cwd: project });
  return parse(preview).dockerlint;
}

describe('included in a project', () => {
  const SET_UP =
    'before_script: [bundle install]\nafter_script: [rake clean]\nservices: [postgres]\ncache: {paths: [gems]}\n';
  const STAGES = 'stages: [verify]\nunit:\n  stage: verify\n  script: [rake]\n';

  test.each([
    ['under `default`', `default:\n${SET_UP.replace(/^(?=.)/gm, '  ')}`],
    ['at the top', SET_UP],
  ])('the job needs no `test` stage, and takes no set-up that is %s', (_, setUp) => {
    const job = previewIn(STAGES + setUp);
    expect(job).toMatchObject({
      stage: '.post',
      needs: [],
      before_script: [],
      after_script: [],
      services: [],
      cache: [],
    });
  });

  test("the job chooses neither its pipelines nor its runners, so that the project's settings apply", () => {
    const job = previewIn(STAGES);
    expect(['rules', 'only', 'except', 'tags', 'inherit'].filter((key) => key in job)).toEqual([]);
  });

  test('the rules in the docs add it to merge request pipelines', () => {
    const [, rules] = /```yaml\n(dockerlint:\n {2}rules:[^]*?)```/.exec(readFileSync('docs/gitlab.md', 'utf8'))!;
    expect(previewIn(STAGES + rules).rules).toContainEqual({ if: '$CI_PIPELINE_SOURCE == "merge_request_event"' });
  });
});

test('a branch fails only on what it adds to the default branch, and that branch and tags pass', () => {
  const origin = scratchRepository({ 'old/Dockerfile': FLAWED });
  git(origin, 'checkout', '-b', 'topic');
  writeFiles(origin, { 'new/Dockerfile': FLAWED.replace('app', 'other') });
  commitAll(origin);
  const clone = scratchFolder();
  git(clone, 'clone', origin, '.');

  const command = `dockerlint() { node "${join(bundleFolder(), 'cli.js')}" "$@"; }`;
  const input = [command, ...parse(TEMPLATE).dockerlint.script].join('\n');
  const runJob = (env: object) => run('sh', ['-e'], { cwd: clone, input, env: { CI_DEFAULT_BRANCH: 'main', ...env } });

  const onBranch = runJob({ CI_COMMIT_BRANCH: 'topic' });
  expect(onBranch).toMatchObject({ status: 1, output: expect.stringContaining('new/Dockerfile') });
  expect(onBranch.output).not.toContain('old/Dockerfile');
  expect(runJob({ CI_COMMIT_BRANCH: 'main' }).status).toBe(0);
  expect(runJob({ CI_COMMIT_TAG: 'v1' }).status).toBe(0);
});
