import { expect, test } from 'vitest';
import { kindOfName } from '../../src/discovery/names';
import { lint } from '../../src/node/lint';
import { sourceOf } from '../../src/rules/metadata';
import { ALL_RULES } from '../../src/rules/registry';
import type { Rule } from '../../src/rules/rule';
import { scratchFolder } from '../support/scratch';

function lintExample(rule: Rule, text: string, fix?: 'unsafe') {
  const { of = 'Dockerfile', files } = rule.examples;
  const isWhole = of !== 'Dockerfile' || /^\s*FROM\s/im.test(text) || rule.id === 'syntax/missing-from';
  const cwd = scratchFolder({ ...files, [of]: `${isWhole ? '' : 'FROM debian:12\n'}${text}\n` });
  // With other files, the Dockerfile's folder is the build context, unless one of them declares the build.
  const context = files && of === 'Dockerfile' && !Object.keys(files).some(kindOfName) ? '.' : undefined;
  // A directive is judged against the other rules' findings.
  const choice = rule.name.includes('directive') ? { extendSelect: [rule.id] } : { select: [rule.id] };
  return lint({ cwd, context, fix, ...choice });
}

async function rulesFiring(rule: Rule, text: string, fix?: 'unsafe') {
  const { files, failures } = await lintExample(rule, text, fix);
  expect(failures).toEqual([]);
  return files.flatMap(({ violations }) => violations.map((violation) => violation.rule));
}

const rows = (isWanted: (rule: Rule) => unknown) => ALL_RULES.filter(isWanted).map((rule) => [rule.id, rule] as const);

test.each(rows(({ examples, online }) => !examples.isSketch && online !== 'findings'))(
  '%s reports its bad example',
  async (id, rule) => {
    expect(await rulesFiring(rule, rule.examples.bad)).toContain(id);
  },
);

test.each(rows(() => true))('%s accepts its good example', async (id, rule) => {
  const firing = await rulesFiring(rule, rule.examples.good);
  expect(firing.filter((each) => each === id || sourceOf(each) === 'syntax')).toEqual([]);
});

test.each(rows(({ examples, fixable, online }) => fixable && !examples.isSketch && !online))(
  '%s fixes its bad example',
  async (id, rule) => {
    expect(await rulesFiring(rule, rule.examples.bad, 'unsafe')).not.toContain(id);
  },
);

test('ids and names are unique, and twins exist', () => {
  const ids = ALL_RULES.map(({ id }) => id);
  const repeated = (texts: string[]) => texts.filter((text, index) => texts.indexOf(text) !== index);
  expect(repeated(ids)).toEqual([]);
  expect(repeated(ALL_RULES.map(({ name }) => name))).toEqual([]);
  expect(ALL_RULES.flatMap(({ twins }) => twins ?? []).filter((twin) => !ids.includes(twin))).toEqual([]);
});
