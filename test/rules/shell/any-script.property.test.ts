import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lintText } from '../../../src/node/lint';
import { seeded } from '../../support/property';
import { scratchFolder } from '../../support/scratch';

const WORDS = [
  '$A',
  '${A%$B}/x',
  '"a"$B"c"',
  '$@',
  '$*',
  '`id`',
  '"`ls $A`"',
  '$(cat $A)',
  '*.o',
  '$(($n))',
  '-name',
  '==',
  "'$A'",
  '\\\n é',
];
const PROGRAMS = [
  'cd',
  'rm -r',
  'find .',
  'egrep',
  'read',
  'echo',
  'source',
  'export V=$(id)',
  'test ! -z',
  'a 2>&1 >f',
];
const JUNK = [
  '(',
  ')',
  '"',
  '`',
  '$(',
  '${',
  '[',
  '[[',
  ']]',
  'if',
  'then',
  'fi',
  'for',
  'do',
  '{',
  '}',
  '&',
  ';',
  '|',
  '!',
  'f()',
  '<<<',
  'a=(',
];

const command = fc
  .tuple(fc.constantFrom(...PROGRAMS), fc.array(fc.constantFrom(...WORDS), { maxLength: 3 }))
  .map(([program, words]) => [program, ...words].join(' '));
const script = fc
  .tuple(fc.array(fc.tuple(command, fc.constantFrom(' && ', '; ', ' | ', ' || ')), { maxLength: 3 }), command)
  .map(([links, last]) => links.flat().join('') + last);

const lintScript = (cwd: string, text: string, fix?: 'unsafe') =>
  lintText(`FROM debian:12\nRUN ${text}\n`, { cwd, select: ['shellcheck/*'], fix });

test('no shell rule fails on a broken script', async () => {
  const cwd = scratchFolder();
  const tokens = fc.array(fc.constantFrom(...WORDS, ...PROGRAMS, ...JUNK), { maxLength: 12 });
  const property = fc.asyncProperty(tokens, async (words) => {
    expect((await lintScript(cwd, words.join(' '))).failures).toEqual([]);
  });
  await fc.assert(property, seeded(60));
});

test('fixes leave a script that sh parses, and nothing more to fix', async () => {
  const cwd = scratchFolder();
  const property = fc.asyncProperty(script, async (text) => {
    const [file] = (await lintScript(cwd, text, 'unsafe')).files;
    const fixed = file!.source.text.slice('FROM debian:12\nRUN '.length);
    expect(spawnSync('sh', ['-n', '-c', fixed], { encoding: 'utf8' }).stderr).toBe('');
    expect(file!.violations.filter(({ fix }) => fix)).toEqual([]);
  });
  await fc.assert(property, seeded(30));
});
