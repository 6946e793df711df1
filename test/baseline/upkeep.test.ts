import { describe, expect, test } from 'vitest';
import { nodeHost } from '../../src/node/host';
import { acceptFindings, pruneBaseline } from '../../src/pipeline/known/baseline-upkeep';
import { acceptedProject, BASELINE, stage } from './project';

describe('accept', () => {
  test('adds only what is new, and keeps the notes of the rest', async () => {
    const project = await acceptedProject({ Dockerfile: stage('', 'curl') });
    project.change({ Dockerfile: stage('', 'curl git') });
    await acceptFindings(nodeHost, project, { reason: 'first', until: '2998-01-01' });
    project.change({ Dockerfile: stage('', 'curl git jq', 'git') });
    const { changes } = await acceptFindings(nodeHost, project, { reason: 'second', until: '2999-01-01' });
    expect(changes).toMatchObject([{ subject: 'git', count: 1 }, { subject: 'jq' }]);
    const common = { file: 'Dockerfile', rule: 'hadolint/DL3008', sketch: expect.any(String) };
    expect(project.entries()).toEqual([
      { ...common, subject: 'curl' },
      { ...common, subject: 'git', count: 2, reason: 'first', until: '2998-01-01' },
      { ...common, subject: 'jq', reason: 'second', until: '2999-01-01' },
    ]);
  });

  test('takes paths and rules, and removes nothing', async () => {
    const project = await acceptedProject({ 'a/Dockerfile': stage('', 'curl') });
    project.change({ 'a/Dockerfile': `${stage('', 'git')}RUN cd /a\n`, 'b/Dockerfile': stage('', 'jq') });
    expect(await acceptFindings(nodeHost, { cwd: project.cwd, paths: ['a'], select: ['DL3008'] }, {})).toMatchObject({
      stale: 1,
    });
    expect(project.entries().map(({ subject }) => subject)).toEqual(['curl', 'git']);
  });

  test('brings paths and stages up to date', async () => {
    const project = await acceptedProject({ 'a/Dockerfile': stage('old', 'curl') });
    project.change({ 'a/Dockerfile': null, 'b/Dockerfile': stage('new', 'curl') });
    expect((await acceptFindings(nodeHost, project, {})).changes).toEqual([]);
    expect(project.entries()).toMatchObject([{ file: 'b/Dockerfile', stage: 'new' }]);
  });

  test('renews an expired entry, with its reason', async () => {
    const project = await acceptedProject({ Dockerfile: stage('', 'curl') });
    const [entry] = project.entries();
    const expired = { ...entry, count: 2, reason: 'why', until: '2020-01-01', ticket: 7 };
    project.change({ [BASELINE]: `{"dockerlint-baseline":1}\n${JSON.stringify(expired)}\n` });
    await acceptFindings(nodeHost, project, {});
    expect(project.entries()).toEqual([{ ...entry, count: 2, reason: 'why', ticket: 7 }]);
  });
});

describe('prune', () => {
  test('lowers counts, and adds nothing', async () => {
    const project = await acceptedProject({ Dockerfile: stage('', 'curl git', 'curl', 'curl') });
    project.change({ Dockerfile: stage('', 'curl jq', 'curl') });
    expect((await pruneBaseline(nodeHost, project)).changes).toMatchObject([
      { subject: 'curl', count: 1 },
      { subject: 'git' },
    ]);
    expect(project.entries()).toMatchObject([{ subject: 'curl', count: 2 }]);
  });

  test('takes the path of a deleted file', async () => {
    const project = await acceptedProject({ 'a/Dockerfile': stage('', 'curl'), 'b/Dockerfile': stage('', 'git') });
    project.change({ 'a/Dockerfile': null, 'b/Dockerfile': null });
    await pruneBaseline(nodeHost, { cwd: project.cwd, paths: ['a/Dockerfile'] });
    expect(project.entries()).toMatchObject([{ file: 'b/Dockerfile' }]);
  });

  test('keeps the entries of a moved file', async () => {
    const project = await acceptedProject({ 'a/Dockerfile': stage('', 'curl') });
    project.change({ 'a/Dockerfile': null, 'b/Dockerfile': stage('', 'curl') });
    expect((await pruneBaseline(nodeHost, project)).changes).toEqual([]);
    expect(await project.check()).toEqual({ reported: [], stale: [] });
  });
});
