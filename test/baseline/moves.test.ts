import { expect, test } from 'vitest';
import { findMoves } from '../../src/baseline/moves';

/** Each letter is a problem. */
function moves(gone: Record<string, string>, added: Record<string, string>) {
  const profiles = (files: Record<string, string>) =>
    Object.entries(files).map(([path, text]) => ({ path, problems: new Set(text), count: text.length, sketches: [] }));
  const found = findMoves(profiles(gone), profiles(added));
  return Object.fromEntries([...found].map(([to, from]) => [to.path, from.path]));
}

test('follows a file that has changed a little', () => {
  expect(moves({ 'a/x': 'abc', 'b/y': 'xyz' }, { 'c/z': 'abcd', 'd/w': 'axq' })).toEqual({ 'c/z': 'a/x' });
});

test('half the problems are not enough', () => {
  expect(moves({ 'a/x': 'ab' }, { 'a/y': 'ac' })).toEqual({});
});

test('of two equal candidates, the path decides', () => {
  expect(moves({ 'api/x': 'ab' }, { 'new/web/x': 'ab', 'new/api/x': 'ab' })).toEqual({ 'new/api/x': 'api/x' });
});

test('or else neither is taken', () => {
  expect(moves({ 'a/x': 'ab' }, { 'b/x': 'ab', 'c/x': 'ab' })).toEqual({});
});

test('equal files may all move at once', () => {
  expect(Object.values(moves({ 'a/x': 'q', 'b/x': 'q' }, { 'c/x': 'q', 'd/x': 'q' })).sort()).toEqual(['a/x', 'b/x']);
});

test('files with the same problems are told apart by how many findings they have', () => {
  expect(moves({ 'a/x': 'qq', 'b/x': 'q' }, { 'c/x': 'q', 'd/x': 'qq' })).toEqual({ 'c/x': 'b/x', 'd/x': 'a/x' });
});

test('follows a renamed folder of thousands of edited files', () => {
  const folder = (name: string, problems: string) =>
    Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`${name}/${index}/x`, problems]));
  const found = moves(folder('old', 'abc'), folder('new', 'abcd'));
  expect(Object.keys(found)).toHaveLength(5000);
  expect(found['new/77/x']).toBe('old/77/x');
});
