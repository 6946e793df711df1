import { expect, test } from 'vitest';
import { render } from '../../src/report/formats';
import { defaultShow } from '../../src/report/shown';
import { commandsIn } from '../action/step';
import { fileOf, resultOf, violationOf } from './results';

const INFO = violationOf({ severity: 'info', message: 'Minor.', fix: { title: 'Fix', safety: 'safe', edits: [] } });
const STYLE = violationOf({ severity: 'style', rule: 'dockerlint/taste', message: 'Taste.' });
const FILES = [
  fileOf('a/Dockerfile', [INFO, violationOf(), STYLE]),
  fileOf('b/Dockerfile', [{ ...INFO, fix: undefined }, violationOf({ severity: 'error' })]),
];
const RESULT = resultOf(FILES);

const headings = (text: string) => text.match(/^\w+ {2}\w/gm);

test('text shows errors, then warnings, and counts the rest by rule', () => {
  const text = render('text', RESULT, { show: 'important' });
  expect(headings(text)).toEqual(['error  b', 'warning  a']);
  expect(text.split('\n\n').slice(2)).toEqual([
    [
      'Counted only (`--show style` shows them):',
      '  2  info   DL3004 no-sudo  1 fixable with --fix',
      '  1  style  taste',
    ].join('\n'),
    '1 error, 1 warning, 2 info findings and 1 style finding in 2 of 2 files · 1 fixable with --fix\n',
  ]);
});

test("what fails by its own file's config is shown, unless a severity is asked for", () => {
  const result = resultOf([FILES[0], { ...FILES[1], failLevel: 'info' }]);
  expect(headings(render('text', result, { show: 'important' }))).toEqual(['error  b', 'warning  a', 'info  b']);
  expect(headings(render('text', result, { show: 'error' }))).toEqual(['error  b']);
});

test('without `show`, text has every finding in the order of the files', () => {
  expect(headings(render('text', RESULT))).toEqual(['info  a', 'warning  a', 'style  a', 'info  b', 'error  b']);
});

test('one file, or rules chosen by name, show all by default', () => {
  expect(defaultShow(RESULT, {})).toBe('important');
  expect(defaultShow(RESULT, { select: ['DL3004'] })).toBe('style');
  expect(defaultShow(resultOf([FILES[0]]), {})).toBe('style');
});

test('markdown and annotations leave out the same findings, and formats for programs none', () => {
  const options = { show: 'important', showSetting: 'show:' } as const;
  const markdown = render('markdown', RESULT, options);
  expect(markdown).not.toMatch(/Minor\.|Taste\./);
  expect(markdown).toMatch(
    /3 lesser findings, by rule[^]*`show: style`[^]*\| 2 \|.*info.*DL3004.*1 fixable with `--fix`/,
  );
  expect(commandsIn(render('github', RESULT, options)).map(({ name }) => name)).toEqual(['error', 'warning']);
  for (const format of ['json', 'sarif', 'gitlab', 'junit', 'checkstyle'] as const) {
    expect(render(format, RESULT, options)).toBe(render(format, RESULT));
  }
});

test('concise has a line for each finding, and no other', () => {
  expect(render('concise', RESULT, { show: 'warning' })).toBe(
    'b/Dockerfile:2:5: error: Drop `sudo`. (DL3004 no-sudo)\na/Dockerfile:2:5: warning: Drop `sudo`. (DL3004 no-sudo)\n',
  );
  expect(render('concise', resultOf([fileOf('Dockerfile', [])]))).toBe('');
});

test('statistics count every finding, whatever is shown', () => {
  const options = { statistics: true, show: 'error' } as const;
  expect(render('text', RESULT, options).split('\n\n')[0].split('\n')).toEqual([
    '  1  error    DL3004 no-sudo',
    '  1  warning  DL3004 no-sudo',
    '  2  info     DL3004 no-sudo  1 fixable with --fix',
    '  1  style    taste',
  ]);
  const row = { rule: 'hadolint/DL3004', name: 'no-sudo', severity: 'info', count: 2, fixable: 1 };
  expect(JSON.parse(render('json', RESULT, options)).statistics[2]).toEqual(row);
  expect(render('markdown', RESULT, options).split('<details>')[0]).toMatch(/\| 2 \|.*info/);
});
