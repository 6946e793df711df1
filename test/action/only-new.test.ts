import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { git, scratchFolder, writeFiles } from '../support/scratch';
import { FORBIDDEN } from './github-server';
import { hostedRepository } from './hosted-repository';
import { CLEAN, flawed } from './step';

const ONLY_NEW = { 'only-new': true };
const BASE = { Dockerfile: flawed(), 'old/Dockerfile': flawed('old') };
/** Moves the old finding down, and adds one on line 4. */
const CHANGE = { Dockerfile: `# The app.\n${flawed()}RUN sudo make\n` };
const JUST_THE_NEW = { status: 1, places: ['Dockerfile:4'], remarks: [] };

const filler = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`0/${index}.txt`, `${index}`]));

describe('on a pull request', () => {
  test('reports what it adds, from a shallow checkout, and reads only the files that matter', async () => {
    const { github, onPullRequest } = await hostedRepository({ ...BASE, 'env.ts': '1' }, { ...CHANGE, 'env.ts': '2' });
    expect(await onPullRequest(ONLY_NEW)).toMatchObject({ ...JUST_THE_NEW, outputs: { total: '1', preexisting: '2' } });
    expect(github.requests).toEqual([expect.stringMatching(/^GET \/compare\//), 'GET /contents/Dockerfile']);
  });

  test('follows a rename, and finds a new file among many', async () => {
    const changes = {
      ...filler(120),
      'old/Dockerfile': null,
      'my #1/Dockerfile': flawed('old'),
      'new/Dockerfile': flawed('b'),
    };
    const { onPullRequest } = await hostedRepository(BASE, changes);
    expect(await onPullRequest(ONLY_NEW)).toMatchObject({ places: ['new/Dockerfile:2'], remarks: [] });
  });

  test.each(['merge', 'head'])(
    'does not blame it for what the base branch did, with its %s checked out',
    async (kind) => {
      const padding = '\n# 1\n# 2\n# 3\n# 4\n';
      const base = `${CLEAN}WORKDIR one${padding}`;
      const repository = await hostedRepository({ Dockerfile: base }, { Dockerfile: `${base}RUN sudo make\n` });
      repository.push('main', { Dockerfile: `${CLEAN}WORKDIR two${padding}` });
      const workspace = kind === 'merge' ? repository.checkOutMerge() : repository.checkOut('topic');
      expect(await repository.onPullRequest(ONLY_NEW, workspace)).toMatchObject({
        places: ['Dockerfile:7'],
        remarks: [],
      });
    },
  );

  test('reports a finding that a changed build causes in an unchanged Dockerfile', async () => {
    const compose = 'services:\n  app:\n    build:\n      context: .\n      args:\n        TOOL: ${TOOL}\n';
    const base = {
      Dockerfile: `${flawed()}ARG TOOL\nRUN $TOOL make\n`,
      'compose.yaml': compose,
      '.env': 'TOOL=nice\n',
    };
    const { onPullRequest } = await hostedRepository(base, { '.env': 'TOOL=sudo\n' });
    expect(await onPullRequest(ONLY_NEW)).toMatchObject(JUST_THE_NEW);
  });

  test('compares a named file whatever its name, and one of more than 1 MB', async () => {
    const large = `${flawed()}# ${'-'.repeat(1_000_000)}\n`;
    const { onPullRequest } = await hostedRepository({ recipe: large }, { recipe: `${large}RUN sudo make\n` });
    expect(await onPullRequest({ ...ONLY_NEW, paths: 'recipe' })).toMatchObject({ places: ['recipe:4'], remarks: [] });
  });

  test('counts what an earlier step generated or edited as new', async () => {
    const { onPullRequest, checkOutMerge } = await hostedRepository(BASE, { 'README.md': '' });
    const workspace = checkOutMerge();
    writeFiles(workspace, { ...CHANGE, 'generated/Dockerfile': flawed('b') });
    expect((await onPullRequest(ONLY_NEW, workspace)).places.sort()).toEqual([
      'Dockerfile:4',
      'generated/Dockerfile:2',
    ]);
  });

  test.each([
    ['has a squashed copy of its first commits', { 'b/Dockerfile': flawed('b') }, { 'b/Dockerfile': flawed('b') }],
    ['deleted a file that it deletes too', { 'old/Dockerfile': null }, { 'old/Dockerfile': null }],
    [
      'renamed a file that it edits',
      { 'old/Dockerfile': `${flawed('old')}USER 1\n` },
      { 'old/Dockerfile': null, 'moved/Dockerfile': flawed('old') },
    ],
  ])('reports only its own finding when the base branch %s', async (_, onTopic, onMain) => {
    const { push, onPullRequest } = await hostedRepository(BASE, { ...CHANGE, ...onTopic });
    push('main', onMain);
    expect(await onPullRequest(ONLY_NEW)).toMatchObject(JUST_THE_NEW);
  });

  test('works on a merge that the job made itself', async () => {
    const gone = { 'old/Dockerfile': null };
    const { origin, push, onPullRequest } = await hostedRepository(BASE, { ...CHANGE, ...gone, ...filler(120) });
    push('main', gone);
    const workspace = scratchFolder();
    git(workspace, 'clone', origin, '.');
    git(workspace, 'merge', '--no-ff', '-m', 'local', 'origin/topic');
    expect(await onPullRequest(ONLY_NEW, workspace)).toMatchObject(JUST_THE_NEW);
  });

  describe('with a finding that only CRLF causes', () => {
    const script = `${CLEAN}RUN <<EOT\n#!/bin/sh\nmake\nEOT\n`;
    const inputs = { ...ONLY_NEW, select: 'crlf-heredoc' };

    test('does not blame it for the line ends of the checkout', async () => {
      const base = { '.gitattributes': 'Dockerfile eol=crlf\n', Dockerfile: script };
      const { onPullRequest } = await hostedRepository(base, { Dockerfile: `${script}USER 1\n` });
      expect(await onPullRequest(inputs)).toMatchObject({ remarks: [], outputs: { total: '0', preexisting: '1' } });
    });

    test('blames it for line ends that it commits', async () => {
      const change = { Dockerfile: script.replaceAll('\n', '\r\n') };
      const { onPullRequest } = await hostedRepository({ Dockerfile: script }, change);
      expect(await onPullRequest(inputs)).toMatchObject({ remarks: [], outputs: { total: '1', preexisting: '0' } });
    });
  });

  test('works on a checkout with no .git', async () => {
    const squashed = { 'b/Dockerfile': flawed('b') };
    const { onPullRequest, checkOutMerge, push } = await hostedRepository(BASE, { ...CHANGE, ...squashed });
    push('main', squashed);
    const workspace = checkOutMerge();
    rmSync(join(workspace, '.git'), { recursive: true });
    expect(await onPullRequest(ONLY_NEW, workspace)).toMatchObject(JUST_THE_NEW);
  });
});

describe('on other events', () => {
  const repository = { default_branch: 'main' };
  test.each([
    ['a push', 'push', (before: string, after: string) => ({ before, after })],
    ['a new branch', 'push', (_: string, after: string) => ({ before: '0'.repeat(40), after, repository })],
    ['a merge group', 'merge_group', (base_sha: string, head_sha: string) => ({ merge_group: { base_sha, head_sha } })],
  ])('reports what %s adds', async (_, name, eventOf) => {
    const { run, checkOut, start, shaOf } = await hostedRepository(BASE, CHANGE);
    const options = { with: ONLY_NEW, env: { GITHUB_REF: 'refs/heads/topic' } };
    expect(await run(name, eventOf(start, shaOf('topic')), checkOut('topic'), options)).toMatchObject(JUST_THE_NEW);
  });

  const ON_TOPIC = { with: ONLY_NEW, env: { GITHUB_REF: 'refs/heads/topic' } };

  test.each([
    ['a rebase', ['rebase', 'main']],
    ['a merge of the default branch', ['merge', '--no-edit', 'main']],
  ])('does not blame %s for the findings of the default branch', async (_, command) => {
    const { origin, run, push, checkOut, shaOf } = await hostedRepository(BASE, { 'mine/Dockerfile': flawed('mine') });
    const before = shaOf('topic');
    push('main', { 'theirs/Dockerfile': flawed('theirs') });
    git(origin, 'checkout', 'topic');
    git(origin, ...command);
    const after = push('topic', CHANGE);
    const { places, remarks } = await run('push', { before, after, repository }, checkOut('topic'), ON_TOPIC);
    // A rebase pushes the branch's earlier commits anew.
    expect(places).toEqual(command[0] === 'rebase' ? ['Dockerfile:4', 'mine/Dockerfile:2'] : ['Dockerfile:4']);
    expect(remarks).toEqual([]);
  });

  test('does not report again what an earlier push to the branch added', async () => {
    const { run, push, checkOut, shaOf } = await hostedRepository(BASE, { 'mine/Dockerfile': flawed('mine') });
    const event = { before: shaOf('topic'), after: push('topic', CHANGE), repository };
    expect(await run('push', event, checkOut('topic'), ON_TOPIC)).toMatchObject(JUST_THE_NEW);
  });

  test('compares with the default branch when the commit before a force-push is gone', async () => {
    const { run, checkOut, shaOf } = await hostedRepository(BASE, CHANGE);
    const event = { before: 'f'.repeat(40), after: shaOf('topic'), repository };
    expect(await run('push', event, checkOut('topic'), ON_TOPIC)).toMatchObject(JUST_THE_NEW);
  });

  test('compares the commit of an annotated tag', async () => {
    const { origin, run, checkOut, shaOf } = await hostedRepository(BASE, CHANGE);
    git(origin, 'tag', '--annotate', '-m', 'release', 'v1', 'topic');
    const event = { before: '0'.repeat(40), after: shaOf('v1'), repository };
    const env = { GITHUB_REF: 'refs/tags/v1', GITHUB_SHA: shaOf('topic') };
    expect(await run('push', event, checkOut('v1'), { with: ONLY_NEW, env })).toMatchObject(JUST_THE_NEW);
  });

  test('sees past the 300 files that a comparison lists', async () => {
    const { run, checkOut, start, shaOf } = await hostedRepository(BASE, { ...filler(300), ...CHANGE });
    const step = await run('push', { before: start, after: shaOf('topic') }, checkOut('topic'), { with: ONLY_NEW });
    expect(step).toMatchObject(JUST_THE_NEW);
  });
});

describe('without the base, it reports everything and says so', () => {
  function expectEverything(step: { status: number | null; remarks: string[]; summary: string }, cause: string) {
    expect(step).toMatchObject({ status: 1, remarks: [expect.stringContaining(cause)], outputs: { preexisting: '0' } });
    expect(step.summary).toContain('All findings are reported');
  }

  test.each([
    ['schedule', {}, 'a `schedule` event has no base'],
    ['push', { before: 'f'.repeat(40), after: 'topic' }, 'GitHub answered 404 (Not Found)'],
    ['push', { before: '0'.repeat(40), after: 'topic' }, 'the first push'],
    ['push', '{"cut', 'the client for GitHub did not start'],
  ])('%s %j', async (name, event, cause) => {
    const { run, checkOut } = await hostedRepository(BASE, CHANGE);
    expectEverything(await run(name, event, checkOut('topic'), { with: ONLY_NEW }), cause);
  });

  test('a token that may not read the repository', async () => {
    const { github, onPullRequest } = await hostedRepository(BASE, CHANGE);
    github.intercept = () => FORBIDDEN;
    expectEverything(await onPullRequest(ONLY_NEW), '`contents: read`. GitHub answered 403 (Resource not accessible');
  });

  test('a checkout in a folder of the workspace', async () => {
    const { onPullRequest, checkOutMerge } = await hostedRepository(BASE, CHANGE);
    const workspace = scratchFolder();
    renameSync(checkOutMerge(), join(workspace, 'shop'));
    expectEverything(await onPullRequest(ONLY_NEW, workspace), '`working-directory`');
    expect(await onPullRequest({ ...ONLY_NEW, 'working-directory': 'shop' }, workspace)).toMatchObject(JUST_THE_NEW);
  });
});
