import { expect, it } from 'vitest';
import { format } from '../../src/format/format';
import { Engine } from '../../src/pipeline/engine';
import { memoryHost } from '../../src/pipeline/memory-host';

const select = ['instruction-casing', 'from-as-casing', 'empty-continuation', 'consistent-indentation'];
const UNTIDY = '  ARG A=1\nFROM debian:12 as a\nrun b \\\n\n && c\n  FROM a\n  USER d\n';

const engineFor = (Dockerfile: string) => new Engine(memoryHost({ Dockerfile }), { select });
const rulesIn = async (text: string) =>
  new Set((await engineFor(text).lint()).files[0]!.violations.map(({ rule }) => rule));

it('mends what the layout rules find', async () => {
  expect((await rulesIn(UNTIDY)).size).toBe(select.length);
  expect(await rulesIn(format(UNTIDY, { indentStages: true }))).toEqual(new Set());
});

it('does not undo their fixes', async () => {
  const { changes } = await engineFor(UNTIDY).fix({ safety: 'safe' });
  expect(await rulesIn(format(changes[0]!.after.text))).toEqual(new Set());
});
