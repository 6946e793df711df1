import { expect, test } from 'vitest';
import { render } from '../../src/report/formats';
import { commandsIn } from '../action/step';
import { locationOf, resultWith } from './results';

const ONE = resultWith({ relatedLocations: [locationOf()] });
const MANY = resultWith({ relatedLocations: [1, 2, 3, 4, 5].map((line) => locationOf({ line, endLine: line })) });

test('text shows the place, its line and its label', () => {
  expect(render('text', ONE).split('\n').slice(1, 6)).toEqual([
    '   2 │ RUN sudo make',
    '     │     ^^^^ Drop `sudo`.',
    '     ├ compose.yaml:7:13',
    '   7 │       TOOL: sudo',
    '     │             ---- Set here.',
  ]);
});

test('a summary links to it, and an annotation names it from the root', () => {
  expect(render('markdown', ONE, { permalinkBase: 'https://example.com' })).toContain(
    'Drop `sudo`.<br>[`ci/compose.yaml:7`](https://example.com/ci/compose.yaml#L7): Set here.',
  );
  expect(commandsIn(render('github', ONE))[0].message).toBe('Drop `sudo`.\nci/compose.yaml:7:13: Set here.');
});

test.each(['text', 'markdown', 'github'] as const)('%s shows three, and counts the rest', (format) => {
  expect(render(format, MANY)).toMatch(/compose.yaml:3[^]*and 2 more places/);
  expect(render(format, MANY)).not.toContain('compose.yaml:4');
});

test('json has them all', () => {
  const { relatedLocations } = JSON.parse(render('json', MANY)).files[0].violations[0];
  expect(relatedLocations).toHaveLength(5);
  expect(relatedLocations[4]).toEqual({ ...locationOf({ line: 5, endLine: 5 }), path: undefined });
});

test('sarif links to it from the message, and lists it before the folded findings', () => {
  const result = resultWith({
    message: 'Use `["a"]`.',
    relatedLocations: [locationOf({ label: 'Set [here].' })],
    related: [{ line: 3, column: 1, endLine: 3, endColumn: 2 }],
  });
  const at = (uri: string, startLine: number) => ({ artifactLocation: { uri }, region: { startLine } });
  expect(JSON.parse(render('sarif', result)).runs[0].results[0]).toMatchObject({
    message: { text: 'Use `\\["a"\\]`.\n[Set \\[here\\].](1)' },
    relatedLocations: [
      { id: 1, message: { text: 'Set [here].' }, physicalLocation: at('ci/compose.yaml', 7) },
      { id: 2, physicalLocation: at('Dockerfile', 3) },
    ],
  });
});

test('json and sarif have the title of a fix', () => {
  const result = resultWith({ fix: { title: 'Remove `sudo`', safety: 'unsafe', edits: [] } });
  expect(JSON.parse(render('json', result)).files[0].violations[0].fix.title).toBe('Remove `sudo`');
  expect(JSON.parse(render('sarif', result)).runs[0].results[0].fixes[0].description.text).toBe('Remove `sudo`');
});
