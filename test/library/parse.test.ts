import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse, print, type Range } from '../../src/library';
import { seeded } from '../support/property';
import { untidyDockerfile } from '../support/untidy-dockerfiles';

const pieces = [
  'FROM a',
  'RUN ',
  'ONBUILD ',
  '<<A',
  'A',
  '\\',
  '"',
  '${',
  '#',
  '# escape=`',
  '`',
  '\n',
  '\r',
  ' ',
  '\ufeff',
  '\ud800',
  '\0',
  '\u0085',
];
const anyText = fc.oneof(
  untidyDockerfile,
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30, size: 'max' }),
);

it('prints what it parsed, also after a trip through JSON', () => {
  const property = fc.property(anyText, (text) => {
    const file = parse(text);
    const copied = JSON.parse(JSON.stringify(file));
    expect(copied).toStrictEqual(file);
    expect(print(copied)).toBe(text);
    for (const { range, text: written } of file.instructions)
      expect(text.slice(range.start.offset, range.end.offset)).toBe(written);
  });
  fc.assert(property, seeded(300));
});

it('gives the parts of an instruction, with their places in the text', () => {
  const text =
    '\ufeff# syntax=docker/dockerfile:1\r\nFROM a AS b\r\n\r\n# why\r\n  copy --link --chown="a b" <<-\'A\' c \\\r\n /d\r\n\te\r\nA\r\n# end';
  const at = ({ start, end }: Range) => text.slice(start.offset, end.offset);
  const { header, footer, instructions, directives, comments, problems } = parse(text);
  expect([header, footer, problems]).toEqual(['\ufeff# syntax=docker/dockerfile:1\r\n', '# end', []]);
  expect(directives).toMatchObject([{ name: 'syntax', value: 'docker/dockerfile:1' }]);
  expect(comments.map(({ text: words, range }) => [words, at(range)])).toEqual([
    ['why', '# why'],
    ['end', '# end'],
  ]);
  expect(instructions).toMatchObject([
    { keyword: 'FROM', image: { text: 'a' }, name: { text: 'b' } },
    {
      keyword: 'COPY',
      before: '\r\n# why\r\n  ',
      after: '\r\n',
      range: { start: { line: 5, column: 3 }, end: { line: 8, column: 2 } },
      flags: [
        { name: 'link', value: null },
        { name: 'chown', value: 'a b' },
      ],
      heredocs: [{ name: 'A', content: 'e\n', expandsVariables: false }],
      sources: [{ text: 'c' }],
      destination: { text: '/d', range: { start: { line: 6, column: 2 } } },
    },
  ]);
  expect(at(instructions[1]!.flags[1]!.range)).toBe('--chown="a b"');
});

it('prints the instructions that are left', () => {
  const file = parse('FROM a\n# why\nUSER b\nCMD c\n');
  expect(print({ ...file, instructions: file.instructions.filter(({ keyword }) => keyword !== 'USER') })).toBe(
    'FROM a\nCMD c\n',
  );
});

it.each([
  ['FROM a\nCOPY b\n', 'syntax/invalid-arguments'],
  ['', 'syntax/missing-from'],
  [`FROM a\nENV A=${'${B:-'.repeat(200)}`, 'syntax/limit-exceeded'],
  ['#'.repeat(3_000_000), 'syntax/limit-exceeded'],
])('gives a problem as data: %#', (text, rule) => {
  const file = parse(text);
  expect(file.problems.map((problem) => problem.rule)).toEqual([rule]);
  expect(print(file) === text).toBe(true);
});

it('says so if it is given bytes', () => {
  expect(() => parse(Buffer.from('FROM a') as never)).toThrow('Give the text as a string');
});
