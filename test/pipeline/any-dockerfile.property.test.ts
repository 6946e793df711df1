import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lintText } from '../../src/node/lint';
import type { LintResult, Region } from '../../src/pipeline/result';
import { ALL_RULES } from '../../src/rules/registry';
import { seeded } from '../support/property';
import { scratchFolder } from '../support/scratch';

// The rules' own examples reach every rule, and grow with the catalogue.
const EXAMPLES = ALL_RULES.flatMap(({ examples }) =>
  examples.isSketch || examples.of ? [] : [examples.bad, examples.good],
);
const SPLINTERS = [
  ...'" \' ` \\ $ ${ } $( ) [ ] , = # ; && | > - -- <<EOF $A é 😀'.split(' '),
  ...[' ', '\t', '\n', '\r\n', ' \\\n', ' \\\n# note\n', '\u00a0', 'ONBUILD ', '\n# dockerlint ignore=all\n', ''],
];

const generated = fc
  .tuple(
    fc.constantFrom('FROM debian:12\n', 'FROM alpine AS build\n', '# escape=`\nFROM node\n', ''),
    fc.array(fc.constantFrom(...EXAMPLES), { minLength: 1, maxLength: 5 }),
    fc.constantFrom('\n', '\n', '\r\n'),
  )
  .map(([head, parts, ending]) => `${head}${parts.join('\n')}\n`.replaceAll('\n', ending));

const mutation = fc.record({ at: fc.nat(), removed: fc.nat(3), inserted: fc.constantFrom(...SPLINTERS) });

const dockerfile = fc.tuple(generated, fc.array(mutation, { maxLength: 4 })).map(([text, mutations]) => {
  const characters = Array.from(text);
  for (const { at, removed, inserted } of mutations) characters.splice(at % (characters.length + 1), removed, inserted);
  return characters.join('');
});

const violationsOf = ({ files }: LintResult) => files.flatMap(({ violations }) => violations);
const syntaxRulesOf = (result: LintResult) =>
  violationsOf(result).flatMap(({ rule }) => (rule.startsWith('syntax/') ? [rule] : []));

function liesInside(lines: string[], { line, column, endLine, endColumn }: Region) {
  const exists = (row: number, at: number) => at >= 1 && at <= (lines[row - 1]?.length ?? -1) + 1;
  return exists(line, column) && exists(endLine, endColumn) && (endLine - line || endColumn - column) >= 0;
}

test('no rule fails, and every range lies inside the file', async () => {
  const cwd = scratchFolder();
  await fc.assert(
    fc.asyncProperty(dockerfile, async (text) => {
      const result = await lintText(text, { cwd, preset: 'all' });
      const regions = violationsOf(result).flatMap((each) => [each, ...each.related, ...(each.fix?.edits ?? [])]);
      expect(result.failures).toEqual([]);
      expect(syntaxRulesOf(result)).not.toContain('syntax/unreadable-file');
      expect(regions.filter((region) => !liesInside(text.split('\n'), region))).toEqual([]);
    }),
    seeded(150),
  );
});

test('fixing comes to rest, and adds no syntax finding', async () => {
  const options = { cwd: scratchFolder(), preset: 'all' } as const;
  await fc.assert(
    fc.asyncProperty(dockerfile, async (text) => {
      const before = syntaxRulesOf(await lintText(text, options));
      const once = await lintText(text, { ...options, fix: 'unsafe' });
      const fixed = once.files[0]!.source.text;
      const twice = await lintText(fixed, { ...options, fix: 'unsafe' });
      expect([...once.failures, ...once.warnings]).toEqual([]);
      expect(twice.files[0]!.source.text).toBe(fixed);
      // Mending one fault of syntax may show the next.
      if (before.length === 0) expect(syntaxRulesOf(once)).toEqual([]);
    }),
    seeded(75),
  );
});
