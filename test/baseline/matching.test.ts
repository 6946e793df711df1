import { describe, expect, test } from 'vitest';
import { lint } from '../../src/node/lint';
import { acceptedProject, BASELINE, stage } from './project';

const QUIET = { reported: [], stale: [] };
const service = (name: string, arg: string) =>
  `  ${name}:\n    build:\n      context: .\n      args:\n        ${arg}: x\n`;

describe('within a file', () => {
  test.each([
    ['a renamed stage', stage('a', 'curl') + stage('b', 'git'), stage('c', 'curl') + stage('b', 'git'), []],
    ['a stage that gets a name', stage('', 'curl') + stage('', 'git'), stage('a', 'curl') + stage('', 'git'), []],
    ['a stage that loses its name', stage('a', 'curl'), stage('', 'curl'), []],
    [
      'a new stage that takes the name of a renamed one',
      stage('a', 'curl git jq'),
      stage('b', 'curl git jq') + stage('a', 'vim'),
      ['Dockerfile:4 vim'],
    ],
    ['joined stages', stage('a', 'curl') + stage('b', 'curl'), stage('b', 'curl', 'curl'), []],
    ['a version bump in a path', `${stage('')}RUN cd /a-1.9\n`, `${stage('')}RUN cd /a-1.10.2\n`, []],
    ['a second version', stage('', 'php8.1'), stage('', 'php8.2 php8.1'), ['Dockerfile:2 php8.2']],
    ['another package', stage('a', 'curl git'), stage('a', 'git jq curl'), ['Dockerfile:2 jq']],
    ['a second copy', stage('a', 'curl'), stage('a', 'curl', 'curl'), ['Dockerfile:3 curl']],
    ['a copy above the old one', stage('a', 'curl git'), stage('a', 'curl', 'curl git'), ['Dockerfile:2 curl']],
    ['a copy in an earlier stage', stage('b', 'curl'), stage('a', 'curl') + stage('b', 'curl'), ['Dockerfile:2 curl']],
    [
      'a copy beside a renamed stage',
      stage('a', 'git') + stage('b', 'curl'),
      stage('a', 'git', 'curl') + stage('c', 'curl'),
      ['Dockerfile:3 curl'],
    ],
  ])('%s', async (_, before, after, reported) => {
    const project = await acceptedProject({ Dockerfile: before });
    project.change({ Dockerfile: after });
    expect(await project.check()).toEqual({ reported, stale: [] });
  });

  test('a problem that is fixed in one stage and made in another is new', async () => {
    const project = await acceptedProject({ Dockerfile: stage('a', 'curl') + stage('b') });
    project.change({ Dockerfile: stage('a', 'curl=1') + stage('b', 'curl') });
    expect(await project.check()).toEqual({ reported: ['Dockerfile:4 curl'], stale: ['Dockerfile curl'] });
  });

  test('an entry holds for the twin of its rule', async () => {
    const project = await acceptedProject({ Dockerfile: 'FROM debian:12\nCMD run it\n' });
    expect(project.entries()).toMatchObject([{ rule: 'buildkit/JSONArgsRecommended' }]);
    expect(await project.check({ select: ['DL3025'] })).toEqual(QUIET);
    expect(await project.check({ ignore: ['DL3025'] })).toEqual(QUIET);
  });

  test('a syntax finding can be accepted', async () => {
    const { cwd } = await acceptedProject({ Dockerfile: 'FROM debian:12\nRUNN make\n' });
    expect(await lint({ cwd })).toMatchObject({ exitCode: 0, summary: { baselined: 1 } });
    expect(await lint({ cwd, baseline: false })).toMatchObject({ exitCode: 4 });
  });

  test('an entry ends after its date, and is not stale', async () => {
    const project = await acceptedProject({ Dockerfile: stage('', 'curl', 'git') });
    const [curl, git] = project.entries();
    const lines = [{ 'dockerlint-baseline': 1 }, { ...curl, until: '2020-01-01' }, { ...git, until: '2999-01-01' }];
    project.change({ [BASELINE]: `\ufeff${lines.map((line) => JSON.stringify(line)).join('\r\n')}` });
    expect(await project.check()).toEqual({ reported: ['Dockerfile:2 curl'], stale: [] });
    expect((await lint({ cwd: project.cwd })).warnings).toEqual([
      expect.stringContaining('1 baseline entry has expired'),
    ]);
  });
});

describe('under the default rules', () => {
  const accepted = (text: string) => acceptedProject({ '.dockerlint.yaml': 'preset: recommended\n', Dockerfile: text });
  const runs = (...scripts: string[]) => `FROM debian:12\n${scripts.map((script) => `RUN ${script}\n`).join('')}`;

  test.each(['apt-get update && apt-get install', 'apk add', 'pip install', 'dnf install'])(
    '`%s` stays quiet when it is split, but not when there is one more',
    async (install) => {
      const project = await accepted(runs(`${install} a b c`));
      project.change({ Dockerfile: runs(`${install} a`, `${install} b c`) });
      expect(await project.check({ ignore: ['DL3059'] })).toEqual(QUIET);
      project.change({ Dockerfile: runs(`${install} d`, `${install} a b c`) });
      const { reported } = await project.check({ ignore: ['DL3059'] });
      expect(reported.length).toBeGreaterThan(1);
      expect(reported.filter((finding) => !finding.startsWith('Dockerfile:2 '))).toEqual([]);
    },
  );

  test('an install that loses its flag is no part of a split one', async () => {
    const project = await accepted(runs('apk add a b', 'apk add --no-cache c'));
    project.change({ Dockerfile: runs('apk add a b', 'apk add c') });
    expect((await project.check()).reported).toEqual(['Dockerfile:3 apk add']);
  });

  test('curl and wget may change places', async () => {
    const downloads = ['curl -fO https://example.com/a', 'wget -q https://example.com/b'];
    const project = await accepted(runs(...downloads));
    project.change({ Dockerfile: runs(...downloads.toReversed()) });
    expect(await project.check()).toEqual(QUIET);
  });

  test.each([
    ['token', `ENV API_TOKEN=ghp_${'a1B2'.repeat(9)}`, `ENV API_TOKEN=ghp_${'c3D4'.repeat(9)}`],
    ['stand-in', 'ENV API_TOKEN=changeme', `ENV API_TOKEN=ghp_${'c3D4'.repeat(9)}`],
    ['login', 'RUN git clone https://ci:tr0ub4dor@a.org/x', 'RUN git clone https://ci:c0rrecth0rse@b.org/x'],
  ])('a secret in place of an accepted %s is new', async (_, before, after) => {
    const project = await accepted(`FROM debian:12\n${before}\n`);
    expect(await project.check({ select: ['SecretsUsedInArgOrEnv'] })).toEqual(QUIET);
    expect(JSON.stringify(project.entries())).not.toMatch(/a1B2|tr0ub/);
    project.change({ Dockerfile: `FROM debian:12\n${after}\n` });
    expect((await project.check()).reported).toEqual([expect.stringContaining('Dockerfile:2 ')]);
  });
});

describe('in a Compose file', () => {
  const files = { Dockerfile: stage(''), 'compose.yaml': `services:\n${service('api', 'A')}` };

  test('a renamed service stays quiet', async () => {
    const project = await acceptedProject(files);
    project.change({ 'compose.yaml': `services:\n${service('web', 'A')}` });
    expect(await project.check()).toEqual(QUIET);
  });

  test('a copy is reported in the new service', async () => {
    const project = await acceptedProject(files);
    project.change({ 'compose.yaml': `services:\n${service('web', 'A')}${service('api', 'A')}` });
    expect(await project.check()).toEqual({ reported: ['compose.yaml:6 A'], stale: [] });
  });
});

describe('across files', () => {
  const text = stage('', 'curl git');

  test('a moved file stays quiet, whatever the paths', async () => {
    const project = await acceptedProject({ 'old/Dockerfile': text, 'old/keep': '' });
    project.change({ 'old/Dockerfile': null, 'new/app.Dockerfile': stage('', 'curl git jq') });
    expect(await project.check()).toEqual({ reported: ['new/app.Dockerfile:2 jq'], stale: [] });
    expect(await project.check({ paths: ['new/app.Dockerfile'] })).toEqual(await project.check());
    expect(await project.check({ paths: ['old'] })).toEqual(QUIET);
  });

  test('a copy is reported', async () => {
    const project = await acceptedProject({ 'a/Dockerfile': text });
    project.change({ 'b/Dockerfile': text });
    expect(await project.check({ paths: ['b'] })).toEqual({ reported: ['b/Dockerfile:2 curl git'], stale: [] });
  });

  test('a copy of a moved file is reported, also on its own', async () => {
    const project = await acceptedProject({ 'api/Dockerfile': text });
    project.change({ 'api/Dockerfile': null, 'apps/api/Dockerfile': text, 'apps/web/Dockerfile': text });
    for (const paths of [['.'], ['apps/web/Dockerfile']])
      expect(await project.check({ paths })).toEqual({ reported: ['apps/web/Dockerfile:2 curl git'], stale: [] });
  });

  test('an unrelated file does not inherit from a deleted one', async () => {
    const project = await acceptedProject({ 'a/Dockerfile': text });
    project.change({ 'a/Dockerfile': null, 'b/Dockerfile': stage('', 'curl jq make') });
    expect(await project.check()).toEqual({
      reported: ['b/Dockerfile:2 curl jq make'],
      stale: ['a/Dockerfile curl', 'a/Dockerfile git'],
    });
  });
});

describe('stale entries', () => {
  async function fixedProject() {
    const project = await acceptedProject({
      'a/Dockerfile': `${stage('', 'curl')}RUN cd /a\n`,
      'b/Dockerfile': stage('', 'git'),
      'b/gone.Dockerfile': stage('', 'jq'),
    });
    project.change({ 'a/Dockerfile': stage(''), 'b/Dockerfile': stage(''), 'b/gone.Dockerfile': null });
    return project;
  }

  test.each([
    [{}, ['a/Dockerfile /a', 'a/Dockerfile curl', 'b/Dockerfile git', 'b/gone.Dockerfile jq']],
    [{ paths: ['b'] }, ['b/Dockerfile git', 'b/gone.Dockerfile jq']],
    [{ paths: ['b/*'] }, ['b/Dockerfile git', 'b/gone.Dockerfile jq']],
    [{ paths: ['b/Dockerfile'] }, ['b/Dockerfile git']],
    [{ exclude: ['b'] }, ['a/Dockerfile /a', 'a/Dockerfile curl']],
    [{ select: ['DL3003'] }, ['a/Dockerfile /a']],
    [{ ignore: ['DL3008'] }, ['a/Dockerfile /a']],
    [{ standalone: true, paths: ['a'] }, ['a/Dockerfile /a', 'a/Dockerfile curl']],
  ])('are those of the files and rules that ran: %j', async (options, stale) => {
    expect(await (await fixedProject()).check(options)).toEqual({ reported: [], stale });
  });

  test('fail the run only on request', async () => {
    const { cwd } = await fixedProject();
    expect(await lint({ cwd })).toMatchObject({ exitCode: 0, summary: { stale: 4 } });
    expect(await lint({ cwd, failOnStale: true })).toMatchObject({ exitCode: 1 });
  });

  test('are not judged when builds are left out', async () => {
    const project = await acceptedProject({
      Dockerfile: 'FROM debian:12\nARG TOOL=curl=1\nRUN apt-get install -y $TOOL\n',
      'compose.yaml': `services:\n  a:\n    build: .\n${service('b', 'TOOL')}`,
    });
    expect(project.entries()).toHaveLength(1);
    expect(await project.check({ services: ['a'] })).toEqual(QUIET);
    expect(await project.check({ standalone: true })).toEqual(QUIET);
  });

  test('are not judged in a file that cannot be read', async () => {
    const project = await acceptedProject({ Dockerfile: stage('', 'curl') });
    project.change({ Dockerfile: Uint8Array.of(0, 0, 0, 1) });
    expect(await project.check({ paths: ['Dockerfile'] })).toEqual({ reported: ['Dockerfile:1 file'], stale: [] });
  });
});
