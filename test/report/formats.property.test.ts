import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printable } from '../../src/messages/printable';
import { type Format, FORMATS, render } from '../../src/report/formats';
import { SEVERITIES } from '../../src/rules/metadata';
import { commandsIn } from '../action/step';
import { seeded } from '../support/property';
import { readXml } from './read-xml';
import { build, fileOf, locationOf, resultOf, RULE, violationOf } from './results';

const SYNTAX = [
  '::error::',
  '##[group]',
  '%0A',
  '<img>',
  '</details>',
  '&amp;',
  ']]>',
  '@team',
  '#12',
  '[a](b)',
  'https://a.b',
];
const CHARACTERS = [...'\n\r\t\0\u001b\u2028\uffff `|*_\\"$,:/aé🐳', '```', '\ud800'];
const anyText = fc
  .array(fc.constantFrom(...SYNTAX, ...CHARACTERS), { minLength: 1, maxLength: 8 })
  .map((parts) => parts.join(''));

const anyLocation = fc.record({ path: anyText, file: anyText, label: anyText, snippet: anyText }).map(locationOf);

const anyViolation = fc
  .record({
    severity: fc.constantFrom(...SEVERITIES),
    message: anyText,
    snippet: anyText,
    relatedLocations: fc.array(anyLocation, { maxLength: 2 }),
    column: fc.integer({ min: 1, max: 40 }),
    endLine: fc.constantFrom(2, 3),
    invocations: fc.array(
      anyText.map((name) => build('compose', name)),
      { maxLength: 2 },
    ),
  })
  .map((fields) => violationOf({ ...fields, endColumn: fields.column + 3 }));

const anyResult = fc
  .tuple(anyText, fc.array(anyViolation, { minLength: 1, maxLength: 3 }), anyText)
  .map(([path, violations, text]) =>
    resultOf([fileOf(path, violations)], {
      rules: [{ ...RULE, summary: text, why: text }],
      debt: new Map([[RULE.id, 1]]),
      stale: [{ path, file: path, rule: text, subject: text }],
      skipped: [{ path, file: path, reason: 'template' }],
      failures: [{ path, file: path, rule: RULE.id, cause: text }],
      warnings: [text],
    }),
  );

function forAnyResult(format: Format, check: (report: string, result: ReturnType<typeof resultOf>) => void) {
  fc.assert(
    fc.property(anyResult, (result) => void check(render(format, result), result)),
    seeded(150),
  );
}

test.each(FORMATS)('%s steers neither a terminal nor the runner', (format) => {
  forAnyResult(format, (report, { summary }) => {
    expect(report).not.toMatch(/[^\P{Cc}\t\n]|\u2028/u);
    expect(commandsIn(report).map(({ line }) => line)).toEqual(
      format === 'github' ? Array(summary.total).fill('2') : [],
    );
  });
});

test('the JSON formats parse, and json and gitlab hold every value exactly', () => {
  forAnyResult('json', (report, { files: [{ file, violations }] }) => {
    const expected = violations.map(({ message, snippet }) => ({ message, snippet }));
    expect(JSON.parse(report).files).toMatchObject([{ file, violations: expected }]);
  });
  forAnyResult('gitlab', (report, { files }) => expect(JSON.parse(report)[0].location.path).toBe(files[0].path));
  forAnyResult('sarif', (report, { files }) => {
    const { uri } = JSON.parse(report).runs[0].results[0].locations[0].physicalLocation.artifactLocation;
    expect(uri).toMatch(/^[\w%/.!~*'-]+$/);
    expect(decodeURIComponent(uri)).toBe(files[0].path.toWellFormed());
  });
});

test.each(['junit', 'checkstyle'] as const)('%s is well formed, and names the file', (format) => {
  forAnyResult(format, (report, { files }) => {
    const expected = printable(files[0].file).toWellFormed().replaceAll('\uffff', '\ufffd');
    expect(readXml(report).children.map(({ attributes }) => attributes.name)).toEqual([expected]);
  });
});

test('markdown has no markup but ours, and its tables keep their columns', () => {
  forAnyResult('markdown', (report) => {
    const outsideBlocks = report.replace(/^(`{3,})text\n[^]*?\n\1$/gm, '');
    const outsideCode = outsideBlocks.replace(/`[^`\n]+`/g, '');
    expect(outsideCode).not.toMatch(/`|<img|@team|(?<!&)#12|\[a\]|https:\/\/a/);
    expect(outsideCode.split('</details>').length).toBe(outsideCode.split('<details>').length);
    for (const [table] of outsideBlocks.matchAll(/(?:^\|.*\n)+/gm)) {
      const widths = table
        .trimEnd()
        .split('\n')
        .map((row) => row.split('|').length);
      expect(new Set(widths).size).toBe(1);
    }
  });
});
