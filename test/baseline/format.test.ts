import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { entriesOf } from '../../src/baseline/entry';
import { formatBaseline, parseBaseline } from '../../src/baseline/format';

const HEADER = '{"dockerlint-baseline":1}';
const line = (subject: string, more = '') => `{"file":"Dockerfile","rule":"a/b","subject":"${subject}"${more}}`;
const parse = (...lines: string[]) => parseBaseline(lines.join('\n'), 'base.jsonl');
const rewritten = (...lines: string[]) =>
  formatBaseline(parse(...lines), '\n')
    .trimEnd()
    .split('\n');

test('a version 1 baseline loads whole, and is written back byte for byte', () => {
  const text = readFileSync('fixtures/formats/baseline-v1.jsonl', 'utf8');
  const { baseline } = parse(text);
  expect(entriesOf(baseline)).toEqual([
    { file: 'Dockerfile', rule: 'hadolint/DL3003', subject: '/src', count: 2 },
    { file: 'api/Dockerfile', rule: 'hadolint/DL3008', stage: 'build', subject: 'curl', count: 1 },
    {
      file: 'api/Dockerfile',
      rule: 'hadolint/DL3008',
      stage: 'build',
      subject: 'git',
      count: 1,
      reason: 'the mirror keeps one version',
      until: '2999-06-30',
    },
    {
      file: 'café 🐳/Dockerfile',
      rule: 'custom/no-"quotes"',
      subject: 'a\\b\n',
      count: 1,
      others: { ticket: { id: 12 } },
    },
    { file: 'compose.yaml', rule: 'dockerlint/unused-build-arg', build: 'api', subject: 'VERSION', count: 1 },
  ]);
  expect(formatBaseline({ baseline, ruleset: 1 }, '\n')).toBe(text);
});

test('order, blank lines, CRLF and repeated lines make no difference', () => {
  expect(rewritten(`${line('b')}\r`, HEADER, '\r', line('a'), line('b'), HEADER)).toEqual([
    HEADER,
    line('a'),
    line('b'),
  ]);
});

test('two versions of an entry give the larger count, and keep the notes of both', () => {
  const versions = [line('a', ',"count":3,"until":"2030-01-01"'), line('a', ',"count":2,"reason":"why"')];
  const joined = [HEADER, line('a', ',"count":3,"reason":"why","until":"2030-01-01"')];
  expect(rewritten(HEADER, ...versions)).toEqual(joined);
  expect(rewritten(HEADER, ...versions.toReversed())).toEqual(joined);
});

test('a conflict gives both sides, without their common ancestor', () => {
  const lines = [HEADER, '<<<<<<< HEAD', line('a'), '||||||| base', line('old'), '=======', line('b'), '>>>>>>> topic'];
  expect(parse(...lines).conflictLine).toBe(2);
  expect(rewritten(...lines)).toEqual([HEADER, line('a'), line('b')]);
});

test('an empty file has no entries', () => {
  expect(parse('').baseline.size).toBe(0);
});

test.each([
  [['{"dockerlint-baseline":2}', 'anything'], 'base.jsonl:1: This baseline has format 2'],
  [['{"dockerlint-baseline":"1"}'], 'base.jsonl:1: The header must be'],
  [[line('a')], 'base.jsonl:1: The first line must be'],
  [[HEADER, '', '{"file":"Dock'], 'base.jsonl:3: This line is not valid JSON'],
  [[HEADER, '[]'], 'base.jsonl:2: This line is not a JSON object'],
  [[HEADER, 'null'], 'base.jsonl:2: This line is not a JSON object'],
  [[HEADER, '{"file":"a","rule":"b"}'], 'base.jsonl:2: This entry has no `subject`'],
  [[HEADER, line('a', ',"stage":1')], '`stage` must be a string'],
  [[HEADER, line('a', ',"count":0')], '`count` must be a whole number'],
  [[HEADER, line('a', ',"count":"2"')], '`count` must be a whole number'],
  [[HEADER, line('a', ',"until":"2030-02-30"')], '`until` must be a date'],
  [[HEADER, line('a', ',"untill":"2030-01-01"')], 'Did you mean `until`?'],
])('%j is refused', (lines, message) => {
  expect(() => parse(...lines)).toThrow(message);
});
