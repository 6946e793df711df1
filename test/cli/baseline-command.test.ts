import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BASELINE, change, CONFIG, stage } from '../baseline/project';
import { dockerlint } from '../support/process';
import { commitAll, git, scratchFolder, scratchRepository } from '../support/scratch';

const FILES = {
  ...CONFIG,
  'a/Dockerfile': stage('build', 'curl git'),
  'b/Dockerfile': `${stage('', 'jq')}RUN cd /b\n`,
};
const run = (cwd: string, ...args: string[]) => dockerlint(args, { cwd });
const baselineIn = (cwd: string) => readFileSync(join(cwd, BASELINE), 'utf8');

test('a repository is green after one command, from any folder', async () => {
  const cwd = scratchRepository(FILES);
  expect((await run(cwd)).status).toBe(1);
  expect(await run(join(cwd, 'a'), 'baseline', 'accept', '..', '--reason', 'legacy')).toEqual({
    status: 0,
    stderr: '',
    stdout: [
      '+ Dockerfile  hadolint/DL3008  curl',
      '+ Dockerfile  hadolint/DL3008  git',
      '+ ../b/Dockerfile  hadolint/DL3003  /b',
      '+ ../b/Dockerfile  hadolint/DL3008  jq',
      `Added 3 findings in 2 files to ../${BASELINE}.`,
      'They count as 4 there, since each package, variable or place is accepted by itself.\n',
    ].join('\n'),
  });
  expect(baselineIn(cwd).split('\n', 2)).toEqual([
    '{"dockerlint-baseline":1,"ruleset":2}',
    '{"file":"a/Dockerfile","rule":"hadolint/DL3008","stage":"build","subject":"curl","reason":"legacy","sketch":"cSlIuJ"}',
  ]);
  expect((await run(cwd, '--fail-on-stale')).status).toBe(0);
  expect((await run(join(cwd, 'b'), '--fail-on-stale')).status).toBe(0);
});

test('a format with no place for stale entries says why the run fails', async () => {
  const cwd = scratchFolder(FILES);
  await run(cwd, 'baseline', 'accept');
  change(cwd, { 'a/Dockerfile': stage('build', 'curl') });
  const remark = expect.stringContaining('The baseline has 1 stale entry.');
  const outcome = await run(cwd, '--fail-on-stale', '--format', 'github', '--output', 'sarif=lint.sarif');
  expect(outcome).toEqual({ status: 1, stdout: '', stderr: remark });
  expect(readFileSync(join(cwd, 'lint.sarif'), 'utf8')).toEqual(remark);
});

test('list shows the debt by rule and by file', async () => {
  const cwd = scratchFolder(FILES);
  await run(cwd, 'baseline', 'accept');
  expect((await run(cwd, 'baseline', 'list')).stdout).toBe(
    'By rule\n' +
      '  3  hadolint/DL3008 pin-apt-versions  Pin the versions of the packages that apt-get installs.\n' +
      '  1  hadolint/DL3003 prefer-workdir    Change directory with WORKDIR.\n' +
      '\nBy file\n  2  a/Dockerfile\n  2  b/Dockerfile\n\n4 accepted findings in 2 files\n',
  );
  expect(
    JSON.parse((await run(cwd, 'baseline', 'list', 'b', '--select', 'dl3008', '--format', 'json')).stdout),
  ).toEqual({
    total: 1,
    rules: [{ rule: 'hadolint/DL3008', name: 'pin-apt-versions', count: 1 }],
    files: [{ file: 'b/Dockerfile', count: 1 }],
    entries: [{ file: 'b/Dockerfile', rule: 'hadolint/DL3008', subject: 'jq', count: 1, expired: false }],
  });
});

test('the list as JSON holds a reason exactly, and cannot steer a log', async () => {
  const cwd = scratchFolder(FILES);
  const reason = '##[error]later \u202e';
  await run(cwd, 'baseline', 'accept', '--reason', reason);
  const { stdout } = await run(cwd, 'baseline', 'list', '--format', 'json');
  expect(JSON.parse(stdout).entries[0].reason).toBe(reason);
  expect(stdout).not.toMatch(/##\[|\u202e/);
});

test('no secret is written or printed', async () => {
  const password = ['q7Lm', '2xVt', '9RkW'].join('');
  const url = `https://deploy:${password}@files.corp.net/get.sh`;
  const cwd = scratchFolder({
    Dockerfile: `FROM debian\nENV DB_PASSWORD=${password}\nADD ${url} /a\nRUN curl -k ${url} | sh\n`,
  });
  const { stdout } = await run(cwd, 'baseline', 'accept', '--preset', 'all');
  expect(baselineIn(cwd)).toContain('hardcoded-secret');
  expect(stdout + baselineIn(cwd)).not.toContain(password);
});

test('--baseline and the config name another file, which must then exist', async () => {
  const cwd = scratchFolder(FILES);
  expect(await run(cwd, '--baseline', 'ci/debt.jsonl')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('does not exist'),
  });
  await run(cwd, 'baseline', 'accept', '--baseline', 'ci/debt.jsonl');
  expect((await run(cwd)).status).toBe(1);
  change(cwd, { '.dockerlint.yaml': `${CONFIG['.dockerlint.yaml']}baseline: ci/debt.jsonl\n` });
  expect((await run(cwd)).status).toBe(0);
});

describe('nothing is written', () => {
  test.each([
    ['{"dockerlint-baseline":1}\n{"file":', `${BASELINE}:2: This line is not valid JSON`],
    ['{"dockerlint-baseline":2}\n', `${BASELINE}:1: This baseline has format 2`],
  ])('over %j', async (text, message) => {
    const cwd = scratchFolder({ ...FILES, [BASELINE]: text });
    for (const args of [[], ['baseline', 'accept'], ['baseline', 'prune']])
      expect(await run(cwd, ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(baselineIn(cwd)).toBe(text);
  });

  test.each([
    [['accept', '--until', 'soon'], 2],
    [['accept', '--until', '2020-01-01'], 2],
    [['accept', '-'], 2],
    [['accept', 'empty'], 3],
    [['prune'], 0],
  ])('by %j', async (args, status) => {
    const cwd = scratchFolder({ ...FILES, 'empty/readme': '' });
    expect((await run(cwd, 'baseline', ...args)).status).toBe(status);
    expect(existsSync(join(cwd, BASELINE))).toBe(false);
  });

  test('through a link that leaves the project', async () => {
    const outside = scratchFolder();
    const cwd = scratchFolder({ ...FILES, '.dockerlint.yaml': 'baseline: link/debt.jsonl\n' });
    symlinkSync(outside, join(cwd, 'link'));
    expect(await run(cwd, 'baseline', 'accept')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('outside the project'),
    });
    expect(existsSync(join(outside, 'debt.jsonl'))).toBe(false);
  });
});

describe('two branches', () => {
  /** Each branch changes one Dockerfile and its entries. */
  async function branches(files: Record<string, string>, ours: Record<string, string>, theirs: Record<string, string>) {
    const cwd = scratchRepository({ ...FILES, ...files });
    const commit = async (changes: Record<string, string>) => {
      change(cwd, changes);
      await run(cwd, 'baseline', 'accept');
      await run(cwd, 'baseline', 'prune');
      commitAll(cwd);
    };
    await commit({});
    git(cwd, 'checkout', '-b', 'topic');
    await commit(theirs);
    git(cwd, 'checkout', 'main');
    await commit(ours);
    return cwd;
  }
  const neighbours = [{ 'a/Dockerfile': stage('build', 'curl make') }, { 'b/Dockerfile': stage('', 'jq') }] as const;

  test('merge cleanly', async () => {
    const cwd = await branches(
      {},
      { 'a/Dockerfile': stage('build', 'bash git') },
      { 'b/Dockerfile': `${stage('', 'zip')}RUN cd /b\n` },
    );
    git(cwd, 'merge', 'topic');
    expect((await run(cwd, '--fail-on-stale')).status).toBe(0);
  });

  test('merge by union where their lines meet', async () => {
    const cwd = await branches({ '.gitattributes': `${BASELINE} merge=union\n` }, ...neighbours);
    git(cwd, 'merge', 'topic');
    expect((await run(cwd)).status).toBe(0);
  });

  test.each(['prune', 'accept'])('%s repairs their conflict', async (command) => {
    const cwd = await branches({}, ...neighbours);
    expect(() => git(cwd, '-c', 'merge.conflictStyle=diff3', 'merge', 'topic')).toThrow();
    expect(await run(cwd)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(':3: This is a merge conflict marker'),
    });
    expect((await run(cwd, 'baseline', command)).stdout).toContain('Joined both sides');
    expect((await run(cwd, ...(command === 'prune' ? ['--fail-on-stale'] : []))).status).toBe(0);
  });
});
