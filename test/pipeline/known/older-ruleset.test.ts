import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { nodeHost } from '../../../src/node/host';
import { lint, lintFiles } from '../../../src/node/lint';
import { acceptFindings, pruneBaseline } from '../../../src/pipeline/known/baseline-upkeep';
import type { LintOptions } from '../../../src/pipeline/options';
import { render } from '../../../src/report/formats';
import { BASELINE } from '../../baseline/project';
import { scratchFolder } from '../../support/scratch';

const oldBaseline = (...entries: object[]) => ({
  [BASELINE]: [{ 'dockerlint-baseline': 1 }, ...entries].map((line) => `${JSON.stringify(line)}\n`).join(''),
});
const workflow = (command: string) => ({
  '.github/workflows/ci.yml': `on: push\njobs:\n  build:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: actions/checkout@v4\n      - run: ${command}\n`,
});

const ENDED = { Dockerfile: 'FROM node:18\n' };
const WITH_BASE = { Dockerfile: 'ARG BASE=debian:13\nFROM $BASE\n' };
const BAKE = {
  'docker-bake.hcl': 'variable "BASE" {\n  default = "debian:13"\n}\ntarget "default" {\n  args = { BASE = BASE }\n}\n',
};
const compose = (args: string) => `services:\n  app:\n    build:\n      context: .\n      args: {${args}}\n`;
const LACKS_SOURCE = { Dockerfile: 'FROM debian:13\nCOPY gone.txt /srv/\n', 'compose.yaml': compose('') };

/** The exit code, and the rules of the warnings and errors. */
async function verdictOn(files: Record<string, string>, options: LintOptions = {}) {
  const result = await lintFiles({ ...oldBaseline(), ...files }, options);
  const serious = result.files
    .flatMap(({ violations }) => violations)
    .filter(({ severity }) => /error|warning/.test(severity));
  return [result.exitCode, ...serious.map(({ rule, isPending }) => rule.split('/')[1] + (isPending ? ' pending' : ''))];
}

describe('what only a later ruleset finds is pending', () => {
  test.each<[string, Record<string, string>, string]>([
    ['a new rule', ENDED, 'end-of-life-image'],
    ['a raised severity', LACKS_SOURCE, 'copy-source-missing'],
    ['a workflow', { ...WITH_BASE, ...workflow('docker build --build-arg BASE=debian:latest .') }, 'DL3007'],
    ['a script', { ...WITH_BASE, 'build.sh': 'docker build --target nope .\n' }, 'unknown-target-stage'],
    ['a run of Bake', { ...WITH_BASE, ...BAKE, ...workflow('BASE=debian:latest docker buildx bake') }, 'DL3007'],
    [
      'COMPOSE_FILE',
      {
        ...WITH_BASE,
        '.env': 'COMPOSE_FILE=compose.yaml:more.yaml\n',
        'compose.yaml': compose(''),
        'more.yaml': compose('BASE: debian:latest'),
      },
      'DL3007',
    ],
    [
      'an inferred context',
      { Dockerfile: 'FROM debian:13\nCOPY main.py id_rsa /srv/\n', 'main.py': '', id_rsa: 'x' },
      'copy-sensitive-file',
    ],
    [
      'a Dockerfile that only a workflow names',
      { 'ci/image': 'FROM debian:latest\n', ...workflow('docker build -f ci/image .') },
      'DL3007',
    ],
    ['a newly known credential', { Dockerfile: 'FROM debian:13\nENV DB_PASS=tr0ub4dor\n' }, 'DL3064'],
    ['a newly known refusal', { Dockerfile: 'FROM debian:13\nCOPY https://example.com/a /a\n' }, 'invalid-value'],
  ])('%s', async (_, files, rule) => {
    expect(await verdictOn(files)).toEqual([0, `${rule} pending`]);
    expect(await verdictOn({ ...files, [BASELINE]: '{"dockerlint-baseline":1,"ruleset":2}\n' })).toEqual([
      expect.toSatisfy(Boolean),
      rule,
    ]);
  });

  test('but not without a baseline', async () => {
    expect(await verdictOn(ENDED, { baseline: false })).toEqual([1, 'end-of-life-image']);
  });
});

describe('what the older release fails on still fails', () => {
  test.each<[string, Record<string, string>, string]>([
    ['an old rule', { Dockerfile: 'FROM debian:latest\n' }, 'DL3007'],
    ['with only new builds', { Dockerfile: 'FROM debian:latest\n', ...workflow('docker build .') }, 'DL3007'],
    [
      'a credential that it knew',
      { Dockerfile: 'FROM debian:13\nENV DB_PASSWORD=tr0ub4dor\n' },
      'SecretsUsedInArgOrEnv',
    ],
    [
      'a severity that the config raised',
      { ...LACKS_SOURCE, '.dockerlint.yaml': 'rules:\n  copy-source-missing: error\n' },
      'copy-source-missing',
    ],
  ])('%s', async (_, files, rule) => {
    expect(await verdictOn(files)).toEqual([1, rule]);
  });

  test('under the name of a new twin', async () => {
    const files = { Dockerfile: 'FROM scratch\nRUN make\n' };
    expect(await verdictOn(files)).toEqual([1, expect.stringMatching(/^(?:shell-run-in-scratch|missing-shell)$/)]);
  });

  test('at the fail level at which it did', async () => {
    const files = { ...LACKS_SOURCE, 'gone.txt': '', '.dockerignore': 'gone.txt\n' };
    expect((await verdictOn(files))[0]).toBe(1);
    expect(await verdictOn(files, { failLevel: 'error' })).toEqual([0, expect.stringContaining('pending')]);
  });
});

describe('an entry that only the older ruleset needs', () => {
  const entry = { file: 'Dockerfile', rule: 'hadolint/DL3007', subject: 'debian' };
  const files = {
    Dockerfile: 'ARG BASE=debian:latest\nFROM $BASE\n',
    ...workflow('docker build --build-arg BASE=debian:13 .'),
    ...oldBaseline(entry),
  };

  test('is not stale, unlike one that is fixed', async () => {
    expect(await verdictOn(files, { failOnStale: true })).toEqual([0]);
    expect(await verdictOn({ ...files, ...WITH_BASE }, { failOnStale: true })).toEqual([1]);
  });

  test('outlasts `prune`, and goes when the ruleset is adopted', async () => {
    const cwd = scratchFolder(files);
    await pruneBaseline(nodeHost, { cwd });
    expect(readFileSync(join(cwd, BASELINE), 'utf8')).toBe(files[BASELINE]);
    await acceptFindings(nodeHost, { cwd }, {});
    expect(await lint({ cwd, failOnStale: true })).toMatchObject({ exitCode: 0, stale: [] });
  });
});

describe('`accept`', () => {
  const project = () =>
    scratchFolder({ 'a/Dockerfile': ENDED.Dockerfile, 'b/Dockerfile': ENDED.Dockerfile, ...oldBaseline() });
  const headerIn = (cwd: string) => JSON.parse(readFileSync(join(cwd, BASELINE), 'utf8').split('\n')[0]!);

  test('moves the header on, unless it is a dry run', async () => {
    const cwd = project();
    expect(await acceptFindings(nodeHost, { cwd }, { isDryRun: true })).toMatchObject({
      rulesets: { before: 1, after: 2 },
    });
    expect(readFileSync(join(cwd, BASELINE), 'utf8')).toBe(oldBaseline()[BASELINE]);
    await acceptFindings(nodeHost, { cwd }, {});
    expect(headerIn(cwd)).toEqual({ 'dockerlint-baseline': 1, ruleset: 2 });
    expect(await lint({ cwd })).toMatchObject({ exitCode: 0, summary: { total: 0 } });
  });

  test('of a part moves it on only once nothing else is pending', async () => {
    const cwd = project();
    await acceptFindings(nodeHost, { cwd: join(cwd, 'a'), fallbackRoot: cwd }, {});
    expect([headerIn(cwd).ruleset, (await lint({ cwd })).exitCode]).toEqual([undefined, 0]);
    await acceptFindings(nodeHost, { cwd, paths: ['b'] }, {});
    expect(headerIn(cwd).ruleset).toBe(2);
  });

  test('keeps the header of a later release, and the later of two that a merge left', async () => {
    const cwd = scratchFolder({
      ...ENDED,
      [BASELINE]: '{"dockerlint-baseline":1,"ruleset":9}\n{"dockerlint-baseline":1}\n',
    });
    await acceptFindings(nodeHost, { cwd }, {});
    expect(headerIn(cwd).ruleset).toBe(9);
  });
});

test.each([
  ['text', /warning .*\[pending: [^]*`dockerlint baseline accept`/],
  ['markdown', /passed[^]*`dockerlint baseline accept`[^]*pending: /],
  ['concise', /\[pending: /],
  ['json', /"pending": true[^]*"pending": 1/],
  ['github', /^::notice .*\[pending: /],
  ['sarif', /"ruleIndex": \d+,\s+"level": "note"[^]*pending: /],
  ['gitlab', /pending: [^]*"minor"/],
  ['checkstyle', /severity="info" .*pending: /],
  ['junit', /failures="0"[^]*<skipped .*pending: /],
] as const)('%s marks a pending finding', async (format, expected) => {
  const result = await lintFiles({ ...ENDED, ...oldBaseline() }, { select: ['end-of-life-image'] });
  expect(render(format, result, {})).toMatch(expected);
});

test('the stored baseline of the first release keeps its project green', async () => {
  const stored = (name: string) => readFileSync(`fixtures/formats/baseline-v1-${name}`, 'utf8');
  const files = { ...JSON.parse(stored('accepted-files.json')), [BASELINE]: stored('accepted.jsonl') };
  expect((await lintFiles(files, { failLevel: 'style', failOnStale: true })).exitCode).toBe(0);
});
