import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { renderingIn } from '../../src/node/deliver';
import { locateProject } from '../../src/node/disk-project';
import { render } from '../../src/report/formats';
import { lineHashes } from '../../src/report/line-hashes';
import { scratchRepository } from '../support/scratch';
import { fileOf, resultOf, resultWith, RULE, violationOf } from './results';

const runOf = (result: ReturnType<typeof resultOf>, options = {}) =>
  JSON.parse(render('sarif', result, options)).runs[0];

test('has all that code scanning requires', () => {
  const text = { text: expect.stringMatching(/./) };
  expect(runOf(resultOf([fileOf('my app/Dockerfile#1', [violationOf()])]))).toMatchObject({
    tool: {
      driver: {
        name: 'dockerlint',
        rules: [{ id: RULE.id, shortDescription: text, fullDescription: text, help: text }],
      },
    },
    automationDetails: { id: 'dockerlint/' },
    columnKind: 'utf16CodeUnits',
    results: [
      {
        ruleId: RULE.id,
        ruleIndex: 0,
        level: 'warning',
        message: { text: 'Drop `sudo`.' },
        partialFingerprints: { primaryLocationLineHash: lineHashes('RUN sudo make\n', 1)[0] },
        locations: [
          {
            physicalLocation: {
              artifactLocation: { uri: 'my%20app/Dockerfile%231' },
              region: { startLine: 2, startColumn: 5, endLine: 2, endColumn: 9 },
            },
          },
        ],
      },
    ],
  });
});

test("line hashes are those of GitHub's upload action", () => {
  const expected = ['271789c17abda88f:1', '54703d4cd895b18:1', '180aee12dab6264:1', 'a23a3dc5e078b07b:1'];
  expect(lineHashes('', 1)).toEqual(['c129715d7a2bc9a3:1']);
  expect(lineHashes(' a\nb\n  \t\tc\n d', 4)).toEqual(expected);
  expect(lineHashes('a\r\nb\r\nc\r\nd', 4)).toEqual(expected);
  const [first, second] = lineHashes('same\n'.repeat(50), 2);
  expect(second).toBe(first.replace(':1', ':2'));
});

test('only a security rule has a security severity, as a string', () => {
  const { rules } = runOf(resultOf([], { rules: [RULE, { ...RULE, id: 'hadolint/DL3003', category: 'reliability' }] }))
    .tool.driver;
  expect(rules[0].properties).toMatchObject({ 'security-severity': '5.0', tags: ['security', 'hadolint'] });
  expect(rules[1].properties).not.toHaveProperty('security-severity');
});

test("a custom rule's text is never empty, too long or markup", () => {
  const custom = { ...RULE, id: 'custom/a', summary: '', why: '[a](b) '.repeat(200) } as const;
  const [rule] = runOf(resultOf([], { rules: [custom] })).tool.driver.rules;
  expect(rule.shortDescription.text).toBe('custom/a');
  expect(rule.fullDescription.text).toHaveLength(1024);
  expect(rule.help.markdown).not.toContain('](');
});

test('a message holds no placeholder and no link', () => {
  expect(runOf(resultWith({ message: '${0} [a](b)' })).results[0].message.text).toBe('${{0}} \\[a\\](b)');
});

test('holds the findings that `since` hides, under the category', () => {
  const run = runOf(resultOf([], { activeFiles: resultWith({}).files }), { category: 'arm' });
  expect(run).toMatchObject({ automationDetails: { id: 'arm/' }, results: [{ ruleId: RULE.id }] });
});

test('a fix is a replacement', () => {
  const edits = [{ line: 2, column: 5, endLine: 2, endColumn: 10, text: '' }];
  expect(
    runOf(resultWith({ fix: { title: 'Remove it', safety: 'safe', edits } })).results[0].fixes[0].artifactChanges[0]
      .replacements,
  ).toEqual([
    { deletedRegion: { startLine: 2, startColumn: 5, endLine: 2, endColumn: 10 }, insertedContent: { text: '' } },
  ]);
});

test('keeps the worst 25,000 results, and says so', () => {
  const violations = [...Array(25_000).fill(violationOf()), violationOf({ severity: 'error' })];
  const { results, invocations } = runOf(resultOf([fileOf('Dockerfile', violations)]));
  expect([results.length, results[0].level]).toEqual([25_000, 'error']);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain('Left out: 1.');
});

test('a result on a symbolic link is placed on its target', () => {
  const root = scratchRepository({ 'real/Dockerfile': '' });
  symlinkSync('real/Dockerfile', join(root, 'Dockerfile'));
  expect(render('sarif', resultWith({}), renderingIn(locateProject(root)))).toContain('"uri": "real/Dockerfile"');
});
