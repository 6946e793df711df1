import { expect, test } from 'vitest';
import { render } from '../../src/report/formats';
import { build, fileOf, resultOf, resultWith, RULE, violationOf } from './results';

const linesOf = (fields: Parameters<typeof resultWith>[0]) => render('text', resultWith(fields)).split('\n');

test('shows the place, the rule, the builds, the line and a summary', () => {
  const violation = violationOf({
    invocations: [build('bake', 'api'), build('bake', 'web'), build('compose', 'api')],
    fix: { safety: 'unsafe', edits: [] },
  });
  const files = [fileOf('a/Dockerfile', [violation]), fileOf('b/Dockerfile', [])];
  expect(render('text', resultOf(files, { declaredBuilds: 4, debt: new Map([[RULE.id, 31]]) }))).toBe(
    [
      'warning  a/Dockerfile:2:5  DL3004 no-sudo  [bake: api, web; compose: api]',
      '   2 │ RUN sudo make',
      '     │     ^^^^ Drop `sudo`.',
      '',
      '1 warning in 1 of 2 files (4 builds) · 31 baselined · 1 fixable with --fix-unsafe',
      '',
    ].join('\n'),
  );
});

test.each([
  ['a tab', '\tsudo', 4],
  ['wide characters', '日本 sudo', 5],
  ['an emoji', '🐳 sudo', 3],
  ['a combining accent', 'e\u0301 sudo', 2],
])('the carets stand under the token after %s', (_, snippet, cells) => {
  const column = snippet.indexOf('sudo') + 1;
  expect(linesOf({ snippet, column, endColumn: column + 4 })[2]).toBe(`     │ ${' '.repeat(cells)}^^^^ Drop \`sudo\`.`);
});

test('a long line is cut around the token', () => {
  const [, code, carets] = linesOf({
    snippet: `${'a'.repeat(500)}sudo${'b'.repeat(500)}`,
    column: 501,
    endColumn: 505,
  });
  expect(code).toMatch(/│ …a{30}sudob+…$/);
  expect(carets.indexOf('^')).toBe(code.indexOf('sudo'));
});

test('folded findings are marked on the line, or named', () => {
  const related = [2, 7].map((line) => ({ line, column: 10, endLine: line, endColumn: 14 }));
  expect(linesOf({ related }).slice(2, 4)).toEqual(['     │     ^^^^ ^^^^ Drop `sudo`.', '     │ Also on line 7.']);
});

test('stale entries come with the command that removes them', () => {
  const stale = [{ path: 'Dockerfile', file: 'Dockerfile', rule: RULE.id, subject: 'sudo' }];
  expect(render('text', resultOf([], { stale }))).toMatch(
    /^stale {2}Dockerfile {2}hadolint\/DL3004 {2}sudo\n.*baseline prune/,
  );
});

test('has colours only on request', () => {
  expect(render('text', resultWith({}), { color: true })).toContain('\u001b[1;33mwarning\u001b[0m');
});
