import { readFileSync } from 'node:fs';
import { DockerfileParser } from 'dockerfile-ast';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALL_RULES } from '../../src/rules/registry';
import { parse } from '../support/parsed';
import { seeded } from '../support/property';

// Our parser against dockerfile-ast: both must find the same instructions on the same lines. Doubled escapes and lone
// CRs are left out, since the library reads them differently from BuildKit.

function ours(text: string) {
  const { instructions, file } = parse(text);
  return instructions.map(({ keyword, span }) => [keyword.text, file.lineAt(span.start), file.lineAt(span.end)]);
}

function theirs(text: string) {
  return DockerfileParser.parse(text)
    .getInstructions()
    .map((instruction) => {
      const { start, end } = instruction.getRange();
      return [instruction.getInstruction(), start.line + 1, end.line + 1];
    });
}

test('both parsers agree on the demo and on every valid example of a rule', () => {
  const demo = ['api', 'web'].map((name) => readFileSync(`demo/${name}/Dockerfile`, 'utf8'));
  const examples = ALL_RULES.flatMap(({ examples: { bad, good } }) => [bad, good])
    .map((text) => (/^FROM /im.test(text) ? text : `FROM debian:12\n${text}`))
    .filter((text) => parse(text).problems.length === 0);
  expect(examples.length).toBeGreaterThan(100);
  for (const text of [...demo, ...examples]) expect(ours(text), text).toEqual(theirs(text));
});

const INSTRUCTIONS = [
  'FROM --platform=$BUILDPLATFORM golang:1.23 AS build',
  'run apt-get update && apt-get install -y "a b" # not a comment',
  'COPY --from=build --chown=1:1 /a /b',
  'ENV A=1 B="${A:-x}"',
  'CMD ["a", "b"]',
  'HEALTHCHECK --interval=5s CMD curl -f localhost',
  'ONBUILD ADD a b',
];
const GAPS = [' ', ' ', '\t', ' \\\n', ' \\ \n  ', ' \\\n# note \\\n', ' \\\n\n\t'];

/** An instruction whose words are parted by spaces, continuations, comment lines and blank lines. */
const wrapped = fc
  .tuple(fc.constantFrom(...INSTRUCTIONS), fc.infiniteStream(fc.constantFrom(...GAPS)))
  .map(([text, gaps]) => text.replace(/ (?!#)/g, () => gaps.next().value));
const other = fc.constantFrom('', '  ', '# RUN a \\', 'RUN <<EOF\nFROM b\n# c\nEOF', 'COPY <<-"EOF" /a\n\tb\n\tEOF');

test('both parsers agree however the instructions are wrapped', () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(wrapped, other)), fc.boolean(), fc.boolean(), (lines, isCrlf, usesBackticks) => {
      const plain = `${lines.join('\n')}\n`;
      const escaped = usesBackticks ? `# escape=\`\n${plain.replaceAll('\\', '`')}` : plain;
      const text = isCrlf ? escaped.replaceAll('\n', '\r\n') : escaped;
      expect(ours(text)).toEqual(theirs(text));
    }),
    seeded(200),
  );
});
