import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { meaningOf } from '../../scripts/dockerfile-meaning';
import { format } from '../../src/format/format';
import { instructionOf } from '../support/parsed';
import { seeded } from '../support/property';
import { untidy, untidyDockerfile } from '../support/untidy-dockerfiles';

const options = fc.record(
  {
    indentStyle: fc.constantFrom('space' as const, 'tab' as const),
    indentSize: fc.integer({ min: 1, max: 8 }),
    indentStages: fc.boolean(),
    finalNewline: fc.boolean(),
    trimTrailingWhitespace: fc.boolean(),
  },
  { requiredKeys: [] },
);

it('keeps the meaning, and changes nothing the second time', () => {
  let changed = 0;
  const property = fc.property(untidyDockerfile, fc.oneof(fc.constant({}), options), (text, chosen) => {
    const formatted = format(text, chosen);
    if (formatted !== text) changed++;
    expect(meaningOf(formatted)).toBe(meaningOf(text));
    expect(format(formatted, chosen)).toBe(formatted);
  });
  fc.assert(property, seeded(300));
  expect(changed).toBeGreaterThan(150);
});

it.skipIf(process.platform === 'win32')('gives a real shell the same arguments', () => {
  const words = 'a "b c" \'d e\' "$( echo "f g" )" "${X:-h i}" j\\ k `echo "l m"` "n \\" o"';
  const texts = fc.sample(untidy(words), seeded(40)).map((text) => `RUN printf '<%s>' ${text}`);
  const outputOf = (instructions: string[]) => {
    const scripts = instructions.map((text) => instructionOf('RUN', text).argumentText.text);
    return execFileSync('sh', { input: scripts.join('\necho\n'), encoding: 'utf8', stdio: 'pipe' });
  };
  const formatted = texts.map((text) => format(`FROM a\n${text}`).slice('FROM a\n'.length));
  expect(formatted).not.toEqual(texts.map((text) => `${text}\n`));
  expect(outputOf(formatted)).toBe(outputOf(texts));
});
