import { describe, expect, test } from 'vitest';
import { lint } from '../../src/node/lint';
import type { LintOptions } from '../../src/pipeline/options';
import { scratchFolder } from '../support/scratch';

const RULES = ['DL3003', 'DL3004', 'JSONArgsRecommended', 'invalid-directive', 'expired-directive'];

async function run(lines: string[], options: LintOptions = {}, newline = '\n') {
  const cwd = scratchFolder({ Dockerfile: lines.join(newline) });
  return lint({ cwd, select: RULES, ...options });
}

async function found(lines: string[], options: LintOptions = {}) {
  const { files } = await run(lines, options);
  return files[0]!.violations.map(({ rule, line }) => `${rule.split('/')[1]}:${line}`);
}

const above = (comment: string) => ['FROM debian:12', comment, 'RUN cd /a && \\', '  sudo make', 'RUN cd /b && make'];

describe('a directive above an instruction', () => {
  test.each([
    '# dockerlint ignore=DL3003,DL3004',
    '#dockerlint ignore = dl3003 , hadolint/DL3004',
    '# dockerlint: ignore=prefer-workdir,no-sudo',
    '# dockerlint ignore=DL300{3,4}',
    '# dockerlint ignore=all',
    '# dockerlint ignore=DL3003,DL3004 reason=see #12; ask first until=2999-01-01',
    '# dockerlint until=2999-01-01 reason="for=nobody" ignore=DL300*',
    '\t# hadolint ignore=DL3003,DL3004 # the script needs it',
    '# hadolint ignore=DL3003,DL3999,SC1999,DL3004',
    '# tally ignore=DL3003,hadolint/DL3004,tally/gpu/anything,eol-last;reason=old image',
    '# dockerfile_lint - ignore',
    '# dockerfile_lint = ignore',
  ])('covers all of it and no more: %s', async (comment) => {
    expect(await found(above(comment))).toEqual(['DL3003:5']);
  });

  test('counts what it hides, with CRLF too', async () => {
    const { summary } = await run(above('# dockerlint ignore=DL3003,DL3004 until=2999-01-01'), {}, '\r\n');
    expect(summary).toMatchObject({ total: 1, suppressed: 2 });
  });

  test('may be stacked among other comments and blank lines', async () => {
    const comments = '# dockerlint ignore=DL3003\n# why\n\n# hadolint ignore=DL3004\n# more';
    expect(await found(above(comments))).toEqual(['DL3003:9']);
  });

  test('covers the instruction that it stands inside', async () => {
    const lines = ['FROM debian:12', 'RUN true && \\', '# dockerlint ignore=DL3003', ' cd /a', 'RUN cd /b'];
    expect(await found(lines)).toEqual(['DL3003:5']);
  });

  test('is only text in a heredoc', async () => {
    const lines = ['FROM debian:12', 'COPY <<EOF /a', '# dockerlint global ignore=all', 'EOF', 'RUN cd /b'];
    expect(await found(lines)).toEqual(['DL3003:5']);
  });

  test.each(['DL3025', 'JSONArgsRecommended'])('silences both twins through %s', async (name) => {
    expect(await found(['FROM debian:12', `# dockerlint ignore=${name}`, 'CMD run it'])).toEqual([]);
  });

  test('does nothing with directives turned off', async () => {
    const lines = above('# dockerlint ignore=DL3003,nonsense');
    expect(await found(lines, { directives: false })).toEqual(['DL3003:3', 'DL3004:4', 'DL3003:5']);
  });
});

describe('wider directives', () => {
  test.each(['dockerlint', 'hadolint', 'tally'])('%s global covers the lines before it too', async (tool) => {
    expect(await found([...above(''), `# ${tool} global ignore=DL3003`])).toEqual(['DL3004:4']);
  });

  test('stage covers the stage below it', async () => {
    const stage = ['FROM debian:12', 'RUN cd /a'];
    const lines = [...stage, '# hadolint stage ignore=DL3003', ...stage, 'RUN cd /b', ...stage];
    expect(await found(lines)).toEqual(['DL3003:2', 'DL3003:8']);
  });

  test('a hidden syntax finding does not fail the run', async () => {
    expect((await run(['# dockerlint global ignore=all', 'FROM debian:12', 'RUNN x'])).exitCode).toBe(0);
  });

  test("tally's names stand for ours", async () => {
    expect(await found(['# tally global ignore=tally/require-stages', 'ARG A'])).toEqual([]);
  });
});

describe('invalid-directive', () => {
  test.each([
    ['# dockerlint ignore DL3003', 'Write `ignore=RULE`'],
    ['# dockerlint disable=DL3003', 'Unknown key `disable`'],
    ['# dockerlint globl ignore=DL3003', '`globl` is not expected'],
    ['# dockerlint ignore=', 'Give `ignore=` a value'],
    ['# dockerlint ignore=DL3003 ignore=DL3004', 'Write `ignore=` once'],
    ['# dockerlint reason=none', 'Name the rules'],
    ['# dockerlint ignore=DL3003 untill=2999-01-01', 'Did you mean `until`?'],
    ['# dockerlint ignore=DL3003 until=2999-02-30', 'one date'],
    ['# dockerlint ignore=prefer-wokdir', 'Did you mean `prefer-workdir`?'],
    ['# hadolint ignore=DL3003 DL3004', 'Put a comma between rules'],
    ['# hadolint ignore=bogus,DL3003', 'Unknown rule `bogus`'],
    ['# hadolint disable=DL3003', 'Unknown key `disable`'],
  ])('%s', async (comment, message) => {
    const { files, summary } = await run(above(comment));
    expect(files[0]!.violations[0]).toMatchObject({ line: 2, message: expect.stringContaining(message) });
    expect(summary.suppressed).toBe(0);
  });

  test('an unknown name leaves the others in force', async () => {
    expect(await found(above('# dockerlint ignore=bogus,DL3003,DL3004'))).toEqual(['invalid-directive:2', 'DL3003:5']);
  });

  test('one with nothing below it', async () => {
    expect(await found(['FROM debian:12', '# dockerlint ignore=DL3003'])).toEqual(['invalid-directive:2']);
  });

  test.each([
    '# dockerlint checks this file',
    '# hadolint ignore rules are in the config',
    '# hadolint shell=powershell',
    '# dockerlint shell=bash',
    '# tally count=3',
    '# dockerlint --format=json Dockerfile',
    '# hadolint flags DL3008',
    '# dockerlint ignore=custom/of-a-plugin,InvalidBaseImagePlatform',
  ])('is silent on %s', async (comment) => {
    expect(await found(['FROM debian:12', comment, 'USER app'])).toEqual([]);
  });
});

test('an expired directive is reported, and hides nothing', async () => {
  expect(await found(['FROM debian:12', '# dockerlint ignore=DL3003 until=2020-01-01', 'RUN cd /a'])).toEqual([
    'expired-directive:2',
    'DL3003:3',
  ]);
});

test('a directive holds through its last day', async () => {
  const today = new Date().toISOString().slice(0, 10);
  expect(await found(['FROM debian:12', `# dockerlint ignore=DL3003 until=${today}`, 'RUN cd /a'])).toEqual([]);
});

describe('unused-directive', () => {
  const lines = ['FROM debian:12', '# dockerlint ignore=DL3003,DL3004', 'RUN cd /a'];

  test('points at the name that hides nothing', async () => {
    const { files } = await run(lines, { extendSelect: ['unused-directive'] });
    expect(files[0]!.violations).toMatchObject([{ column: 28, message: 'Remove `DL3004`: it hides nothing.' }]);
  });

  test('is silent on a rule that did not run', async () => {
    expect(await found(lines, { select: ['unused-directive', 'DL3003'] })).toEqual([]);
  });

  test('judges `all` only when no rule was left out', async () => {
    const clean = ['FROM debian:12', '# dockerlint ignore=all', 'WORKDIR /a'];
    expect(await found(clean, { select: ['unused-directive'] })).toEqual([]);
    expect(await found(clean, { select: [], extendSelect: ['unused-directive'] })).toContain('unused-directive:2');
  });
});

test.each([
  ['# dockerlint ignore=DL3003', ['directive-without-reason:2']],
  ['# dockerlint global ignore=all reason=', ['directive-without-reason:2']],
  ['# dockerlint ignore=DL3003 reason=needed', []],
  ['# hadolint ignore=DL3003 # needed', []],
  ['# tally ignore=DL3003;reason=needed', []],
])('directive-without-reason on %s', async (comment, expected) => {
  expect(await found(['FROM debian:12', comment, 'RUN cd /a'], { select: ['directive-without-reason'] })).toEqual(
    expected,
  );
});
