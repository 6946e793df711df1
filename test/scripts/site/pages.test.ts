import { posix } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { pages } from '../../../scripts/site/pages';
import { review } from '../../../src/playground/engine/review';
import { fromFragment } from '../../../src/playground/share-link';
import { ALL_RULES } from '../../../src/rules/registry';
import { RuleIndex } from '../../../src/rules/rule-index';

let site: Map<string, string>;
beforeAll(async () => {
  site = await pages();
});

test('each rule’s page opens an example that the playground reports under that rule or its twin', async () => {
  const index = new RuleIndex(ALL_RULES);
  const silent = [];
  for (const { id } of ALL_RULES.filter(({ examples, online }) => !examples.isSketch && online !== 'findings')) {
    const draft = await fromFragment(/#v1=[\w-]+/.exec(site.get(`rules/${id}.html`)!)![0]);
    const ids = [id, ...index.twinsOf(id).map((twin) => twin.id)];
    if (!(await review(draft!)).findings.some(({ rule }) => ids.includes(rule))) silent.push(id);
  }
  expect(silent).toEqual([]);
});

test('the index lists each rule, and each link between pages leads to one', () => {
  const targetsOf = (path: string) =>
    [...site.get(path)!.matchAll(/<a [^>]*?href="(?!https:)([^"#]+)/g)].map(([, href]) =>
      posix.join(path, '..', href!),
    );
  expect(targetsOf('rules/index.html')).toEqual(expect.arrayContaining(ALL_RULES.map(({ id }) => `rules/${id}.html`)));
  expect([...site.keys()].flatMap(targetsOf).filter((target) => !site.has(target))).toEqual([]);
});

test('a page says how safe the fix is', () => {
  expect(site.get('rules/buildkit/FromAsCasing.html')).toContain('It cannot change what is built.');
  expect(site.get('rules/dockerlint/apt-without-lists.html')).toContain('<code>dockerlint --fix-unsafe</code>');
  expect(site.get('rules/dockerlint/pin-digest.html')).toContain('<code>dockerlint --online --fix');
  expect(site.get('rules/dockerlint/withdrawn-image.html')).toContain('no automatic fix');
});

test('the text of an example stays text', () => {
  const page = site.get('rules/dockerlint/apt-without-lists.html')!;
  expect(page).toContain('&#38;&#38;');
  expect([...site.values()].filter((text) => text.includes('<<'))).toEqual([]);
});
