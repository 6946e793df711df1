import { expect, test } from 'vitest';
import { sectionsOf, sketchLikeness } from '../../src/baseline/sketch';
import { SourceFile } from '../../src/source/source-file';

const sectionsIn = (text: string) => sectionsOf(new SourceFile('Dockerfile', text));
const sketchOf = (text: string) => sectionsIn(text)[0]!.sketch!;

test('a file is cut at each FROM', () => {
  const text = 'ARG A\r\nFROM --platform=$P a AS One\r\nRUN <<EOF\r\nfrom os import path\r\nEOF\r\nfrom b\r\n';
  expect(sectionsIn(text).map(({ name, start }) => [name, start])).toEqual([
    [undefined, 0],
    ['one', 7],
    [undefined, text.indexOf('from b')],
  ]);
});

test('a sketch keeps the value that baselines store, whatever the layout, versions, flags and comments', () => {
  const sketches = [
    'FROM debian:12\nRUN apt-get install curl git\n',
    'FROM debian:trixie-slim AS x\r\n# tools\r\nLABEL team=web\r\nRUN apt-get install -y \\\r\n git=1.2 curl && rm -rf /var/lib/apt/lists/*\r\n',
  ].map(sketchOf);
  expect(sketches).toEqual(['cSlIuJ', 'cSlIuJ']);
});

test('the likeness of long stages follows the share of words that they have in common', () => {
  const letter = (index: number) => String.fromCharCode(97 + (index % 26));
  const stage = (start: number) =>
    sketchOf(Array.from({ length: 200 }, (_, at) => `w${letter(start + at)}${letter((start + at) / 26)}`).join(' '));
  expect(sketchLikeness(stage(0), stage(0))).toBe(1);
  expect(sketchLikeness(stage(0), stage(10))).toBeGreaterThan(0.75);
  expect(sketchLikeness(stage(0), stage(180))).toBeLessThan(0.4);
});
