import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toPatch } from '../../src/fix/patch';
import { nodeHost } from '../../src/node/host';
import { lint } from '../../src/node/lint';
import { diff } from '../../src/pipeline/fixing/diff';
import { SourceFile } from '../../src/source/source-file';
import { seeded } from '../support/property';
import { scratchFolder, scratchRepository, writeFiles } from '../support/scratch';

const apply = (cwd: string, input: Uint8Array) => execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd, input });

const FLAWED = 'FROM debian:12 as app\n# café\nENV A b\nRUN apt-get update && apt-get install jq';

test.each([
  ['Dockerfile', Buffer.from(FLAWED)],
  ['my app/Dockerfile', Buffer.from(`\ufeff${FLAWED}\n`.replaceAll('\n', '\r\n'))],
  ['bücher "1"/Dockerfile', Buffer.from(`${FLAWED}\n`, 'latin1')],
])('the patch for %s gives what --fix-unsafe writes', async (path, bytes) => {
  const [patched, fixed] = [scratchRepository({ [path]: bytes }), scratchFolder({ [path]: bytes })];
  const { patch, result } = await diff(nodeHost, { cwd: patched, fix: 'unsafe' });
  expect([readFileSync(join(patched, path)), result.exitCode]).toEqual([bytes, 1]);
  apply(patched, patch);
  await lint({ cwd: fixed, fix: 'unsafe' });
  expect(readFileSync(join(patched, path))).toEqual(readFileSync(join(fixed, path)));
});

test('a patch holds no secret, and still applies', async () => {
  const secret = ['hunter', '2', 'Zq81x'].join('');
  const Dockerfile = `FROM debian:12 as app\nUSER a\nENV DB_PASSWORD ${secret}\nENV A b\nUSER b\n`;
  const cwd = scratchRepository({ Dockerfile });
  const { patch, result } = await diff(nodeHost, { cwd });
  expect(Buffer.from(patch).toString()).not.toMatch(/hunter|\*/);
  expect(result.warnings).toEqual([expect.stringContaining('would show a secret')]);
  apply(cwd, patch);
  expect(readFileSync(join(cwd, 'Dockerfile'), 'utf8')).toBe(Dockerfile.replace(' as ', ' AS ').replace('A b', 'A=b'));
});

test('property: git takes the patch between any two texts', () => {
  const cwd = scratchRepository();
  const text = fc
    .array(fc.constantFrom('a\n', 'b\n', 'c\r\n', '\n', '-- d\n', 'e'), { minLength: 1, maxLength: 30, size: 'max' })
    .map((lines) => lines.join(''));
  fc.assert(
    fc.property(text, text, (before, after) => {
      fc.pre(before !== after);
      writeFiles(cwd, { file: before });
      const change = { before: new SourceFile('file', before), after: new SourceFile('file', after) };
      apply(
        cwd,
        toPatch([change], (file) => file.text),
      );
      expect(readFileSync(join(cwd, 'file'), 'utf8')).toBe(after);
    }),
    seeded(40),
  );
});
