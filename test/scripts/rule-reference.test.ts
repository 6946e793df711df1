import { expect, test } from 'vitest';
import { ruleReference } from '../../scripts/rule-reference';
import { documentationUrl } from '../../src/rules/metadata';
import { ALL_RULES } from '../../src/rules/registry';

test('the help link of each rule leads to one row, which links to the rule’s page', () => {
  const pages = ruleReference();
  for (const { id } of ALL_RULES) {
    const [, path, anchor] = /\/blob\/main\/(.+)#(.+)/.exec(documentationUrl(id)!)!;
    const rows = pages[path!]!.split('\n').filter((line) => line.includes(`<a id="${anchor}">`));
    expect(rows, id).toEqual([expect.stringContaining(`.github.io/dockerlint-action/rules/${id}.html)`)]);
    expect(rows[0]!.match(/(?<!\\)\|/g), id).toHaveLength(5);
  }
});
