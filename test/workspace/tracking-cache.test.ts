import { expect, test, vi } from 'vitest';
import { Memo } from '../../src/workspace/cache/cached-workspace';
import { TrackingCache } from '../../src/workspace/cache/tracking-cache';
import { loadSource } from '../../src/workspace/load-source';
import { memoryWorkspace } from '../../src/workspace/memory';
import type { Workspace } from '../../src/workspace/workspace';

const memo = new Memo<string>();

function textOf(workspace: Workspace, path: string) {
  const loaded = loadSource(workspace, path);
  if (loaded.kind !== 'text') throw new Error(loaded.cause);
  return loaded.file.text;
}

test('a result depends on what an inner one read, also if that one threw', () => {
  const cache = new TrackingCache(memoryWorkspace({}));
  const outer = () =>
    memo.get(cache.workspace, { key: 'outer' }, (workspace) => {
      try {
        return memo.get(workspace, { key: 'inner' }, (files) => textOf(files, 'a'));
      } catch {
        return 'none';
      }
    });
  expect(outer()).toBe('none');
  for (const text of ['one', 'two']) {
    cache.update(memoryWorkspace({ a: text }), new Set(['a']));
    expect(outer()).toBe(text);
  }
});

test('over many updates, what is in use stays and the rest is dropped', () => {
  const files = memoryWorkspace({ a: 'one' });
  const cache = new TrackingCache(files);
  const compute = vi.fn((workspace: Workspace) => textOf(workspace, 'a'));
  memo.get(cache.workspace, { key: 'forgotten' }, () => '');
  for (let update = 0; update < 300; update++) {
    memo.get(cache.workspace, { key: 'in use' }, compute);
    cache.update(files, new Set(['a']));
  }
  expect(compute).toHaveBeenCalledOnce();
  expect(memo.has(cache.workspace, { key: 'forgotten' })).toBe(false);
  cache.update(memoryWorkspace({ a: 'two' }), new Set(['a']));
  expect(memo.get(cache.workspace, { key: 'in use' }, compute)).toBe('two');
});
