import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { nodeHost } from '../../src/node/host';
import { lint } from '../../src/node/lint';
import { acceptFindings, pruneBaseline } from '../../src/pipeline/known/baseline-upkeep';
import type { LintOptions } from '../../src/pipeline/options';
import { render } from '../../src/report/formats';
import { commitAll, scratchRepository } from '../support/scratch';
import { acceptedProject, change, reportedIn } from './project';

type Changes = Record<string, string | null>;

const RULES = ['DL3003', 'DL3007', 'DL3008', 'DL3025', 'LegacyKeyValueFormat', 'runs-as-root', 'curl-pipe-shell'];
const config = (more = '') => ({
  '.dockerlint.yaml': `preset: buildkit\n${more}rules: {${RULES.map((rule) => `${rule}: warning`).join(', ')}}\n`,
});
const lines = (...all: string[]) => `${all.join('\n')}\n`;

/** Makes the edit, and gives a function that lints against the baseline and against the old files, which must agree. */
async function edited(before: Record<string, string>, after: Changes) {
  const project = await acceptedProject({ ...config(), ...before });
  project.change(after);
  const files = new Map(Object.keys(after).map((path) => [path, before[path] ? Buffer.from(before[path]) : null]));
  return async (options: LintOptions = {}) => {
    const result = await lint({ cwd: project.cwd, ...options });
    const since = await lint({ cwd: project.cwd, ...options, baseline: false, since: { files, renames: new Map() } });
    const [outcome, sinceOutcome] = [result, since].map((each) => ({
      reported: reportedIn(each),
      origins: each.origins.map(({ kind, from, path }) => `${kind} ${from.path} ${path}`),
    }));
    expect(sinceOutcome).toEqual(outcome);
    return { ...outcome, stale: result.stale.map(({ subject }) => subject) };
  };
}

describe('a moved file', () => {
  test('is followed beside a look-alike, when their findings repeat', async () => {
    const image = (tag: string) => lines(`FROM debian:${tag}`, 'RUN cd /src', 'RUN cd /src', 'USER 1');
    const check = await edited(
      { 'eleven/Dockerfile': image('11'), 'twelve/Dockerfile': image('12') },
      {
        'eleven/Dockerfile': null,
        'twelve/Dockerfile': null,
        'a/Dockerfile': image('11'),
        'b/Dockerfile': image('12'),
      },
    );
    expect(await check()).toMatchObject({ reported: [], stale: [] });
  });

  test('is followed beside a look-alike, when both get the same edit', async () => {
    const image = (packages: string) => lines('FROM debian:12', `RUN apt-get install -y ${packages}`, 'USER 1');
    const [old, now] = [image('curl git jq vim'), image('curl git jq')];
    const check = await edited(
      { 'a/Dockerfile': old, 'b/Dockerfile': old },
      { 'a/Dockerfile': null, 'b/Dockerfile': null, 'c/Dockerfile': now, 'd/Dockerfile': now },
    );
    expect(await check()).toMatchObject({ reported: [], stale: ['vim', 'vim'] });
  });

  test('is followed when nearly all of its findings are fixed with the move', async () => {
    const image = (sign: string) =>
      lines('FROM ruby:3', ...['HOST', 'MODE', 'LEVEL', 'ZONE'].map((name) => `ENV ${name}${sign}on`), 'CMD puma');
    const check = await edited({ 'a/Dockerfile': image(' ') }, { 'a/Dockerfile': null, 'b/Dockerfile': image('=') });
    expect(await check()).toEqual({
      reported: [],
      origins: ['moved-file a/Dockerfile b/Dockerfile'],
      stale: ['HOST', 'LEVEL', 'MODE', 'ZONE'],
    });
  });

  test.each(['golang:1', 'ruby:3'])('is not a file on %s that only has the same common findings', async (base) => {
    const check = await edited(
      { 'a/Dockerfile': lines('FROM ruby:3', 'COPY Gemfile /srv/', 'CMD puma') },
      { 'a/Dockerfile': null, 'b/Dockerfile': lines(`FROM ${base}`, 'COPY jobs /opt/', 'CMD schedule') },
    );
    expect(await check()).toMatchObject({ reported: ['b/Dockerfile:1 USER', 'b/Dockerfile:3 CMD'], origins: [] });
  });
});

describe('a stage', () => {
  const web = (name = ' AS web') => lines(`FROM node:22${name}`, 'COPY site /site', 'RUN cd /site', 'USER 1');
  const tools = (name = ' AS tools') => lines(`FROM debian:12${name}`, 'RUN apt-get install -y jq make', 'USER 1');

  test.each([
    ['with its name', ' AS tools', ' AS tools'],
    ['and loses its name', ' AS tools', ''],
    ['and has no name', '', ''],
  ])('is followed into a file of its own %s, whatever the paths', async (_, before, after) => {
    const check = await edited(
      { Dockerfile: web() + tools(before) },
      { Dockerfile: web(), 'ci/Dockerfile': tools(after) },
    );
    const moved = { reported: [], origins: ['moved-stage Dockerfile ci/Dockerfile'], stale: [] };
    expect([await check(), await check({ paths: ['ci/Dockerfile'] })]).toEqual([moved, moved]);
    expect(await check({ paths: ['Dockerfile'] })).toEqual({ ...moved, origins: [] });
  });

  test('is followed when two files are joined', async () => {
    const check = await edited(
      { Dockerfile: web(), 'ci/Dockerfile': tools('') },
      { Dockerfile: tools() + web(), 'ci/Dockerfile': null },
    );
    expect(await check()).toEqual({ reported: [], origins: ['moved-stage ci/Dockerfile Dockerfile'], stale: [] });
  });

  test.each([
    ['stays', tools(), []],
    ['is fixed where it stays', tools().replace('jq make', 'jq=1 make=1'), ['jq', 'make']],
  ])('is new in another file if it %s', async (_, kept, stale) => {
    const check = await edited({ Dockerfile: web() + tools() }, { Dockerfile: web() + kept, 'ci/Dockerfile': tools() });
    expect(await check()).toMatchObject({ reported: ['ci/Dockerfile:2 jq make'], stale });
  });

  test('has its entries written under the new path by `accept`, and kept by `prune` until then', async () => {
    const project = await acceptedProject({ ...config(), Dockerfile: web() + tools() });
    project.change({ Dockerfile: web(), 'ci/Dockerfile': tools() });
    expect((await pruneBaseline(nodeHost, { cwd: project.cwd, paths: ['Dockerfile'] })).changes).toEqual([]);
    const upkeep = await acceptFindings(nodeHost, { cwd: project.cwd }, {});
    expect(upkeep).toMatchObject({ changes: [], origins: [{ kind: 'moved-stage', stage: 'tools' }] });
    expect(project.entries().map(({ file }) => file)).toEqual(['Dockerfile', 'ci/Dockerfile', 'ci/Dockerfile']);
  });
});

describe('a copy', () => {
  const version = (number: string, packages = 'curl git') =>
    lines(`FROM php:${number}`, `RUN apt-get install -y ${packages}`, `RUN cd /src/php-${number}`, 'USER 1');
  const before = { '8.2/Dockerfile': version('8.2'), '8.3/Dockerfile': version('8.3') };
  const after = { '8.4/Dockerfile': version('8.4', 'curl git jq') };

  test('is new, and its original is named', async () => {
    expect(await (await edited(before, after))({ paths: ['8.4'] })).toEqual({
      reported: ['8.4/Dockerfile:2 curl git jq', '8.4/Dockerfile:3 /src/php-8.4'],
      origins: ['copy 8.3/Dockerfile 8.4/Dockerfile'],
      stale: [],
    });
  });

  test('inherits on request, but for what it adds', async () => {
    const check = await edited({ ...config('copies: inherit\n'), ...before }, after);
    const origins = ['inheriting-copy 8.3/Dockerfile 8.4/Dockerfile'];
    const outcome = { reported: ['8.4/Dockerfile:2 jq'], origins, stale: [] };
    expect([await check(), await check({ paths: ['8.4'] })]).toEqual([outcome, outcome]);
  });

  test('that inherits gets entries of its own from `accept`, and its original keeps all', async () => {
    const project = await acceptedProject({ ...config('copies: inherit\n'), ...before });
    const entries = project.entries();
    project.change({ '8.4/Dockerfile': version('8.4') });
    await acceptFindings(nodeHost, { cwd: project.cwd }, {});
    expect(project.entries()).toMatchObject([...entries, ...Array(3).fill({ file: '8.4/Dockerfile' })]);
  });

  test('is new under `since` when its original has a link to it', async () => {
    const cwd = scratchRepository({ ...config(), ...before });
    symlinkSync('8.3/Dockerfile', join(cwd, 'Dockerfile'));
    commitAll(cwd);
    change(cwd, { 'next/Dockerfile': version('8.3') });
    expect(reportedIn(await lint({ cwd, since: 'HEAD' }))).toHaveLength(2);
  });

  test('and a move are explained in the reports', async () => {
    const project = await acceptedProject({ ...config(), ...before });
    project.change({ '8.2/Dockerfile': null, 'old/8.2/Dockerfile': version('8.2'), ...after });
    const result = await lint({ cwd: project.cwd });
    expect(render('text', result, {})).toContain(
      lines(
        'note  8.2/Dockerfile was moved to old/8.2/Dockerfile, and its known findings with it.',
        'note  8.4/Dockerfile resembles 8.3/Dockerfile, but the findings of a copy are new.',
      ),
    );
    expect(render('markdown', result, {})).toContain('`8.4/Dockerfile` resembles `8.3/Dockerfile`');
    expect(JSON.parse(render('json', result, {})).origins).toEqual([
      { kind: 'moved-file', file: 'old/8.2/Dockerfile', from: '8.2/Dockerfile' },
      { kind: 'copy', file: '8.4/Dockerfile', from: '8.3/Dockerfile' },
    ]);
  });
});

test.each([
  ['node', 'docker.io/library/node', false],
  ['quay.io/team/agent', 'ghcr.io/company/agent', false],
  ['quay.io/team/agent', 'quay.io/stranger/agent', true],
  ['quay.io/team/agent', 'ghcr.io/team/proxy', true],
])('after `latest` of %s, that of %s is new: %s', async (before, after, isNew) => {
  const image = (name: string) => ({ Dockerfile: lines(`FROM ${name}:latest`, 'USER 1') });
  const { reported } = await (await edited(image(before), image(after)))();
  expect(reported).toEqual(isNew ? [`Dockerfile:1 ${after}`] : []);
});

test.each([
  ['/team/tool/v0.39.1/get.sh', '/team/tool/v0.40.0/get.sh', false],
  ['/team/tool/refs/heads/master/get.sh', '/team/tool/${TOOL_VERSION}/get.sh?token=x', false],
  ['/setup_18.x', '/setup_lts.x', false],
  ['/team/tool/main/get.sh', '/team2/tool/main/get.sh', true],
  ['/team/tool/main/get.sh', '/team/tool/main/uninstall.sh', true],
  ['', '/other', true],
])('after the script %j, %j of the same host is new: %s', async (before, after, isNew) => {
  const image = (path: string) => ({
    Dockerfile: lines('FROM debian:12', 'ARG TOOL_VERSION', `RUN curl -f "https://example.com${path}" | sh`, 'USER 1'),
  });
  const { reported } = await (await edited(image(before), image(after)))();
  expect(reported).toEqual(isNew ? ['Dockerfile:3 example.com'] : []);
});

test('a file that cannot be opened is not passed as unchanged', async () => {
  const cwd = scratchRepository();
  symlinkSync('Dockerfile', join(cwd, 'Dockerfile'));
  const since = { files: new Map(), renames: new Map() };
  expect(await lint({ cwd, paths: ['Dockerfile'], since })).toMatchObject({ exitCode: 4 });
});
