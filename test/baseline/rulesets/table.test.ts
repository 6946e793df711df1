import { expect, test } from 'vitest';
import { hasRule, LATEST_RULESET, severityUnder } from '../../../src/baseline/rulesets/lookup';
import { RULESETS } from '../../../src/baseline/rulesets/table';
import { TABLES_DATE } from '../../../src/image/profiles/end-of-life';
import { BUILD_SOURCES } from '../../../src/invocations/sources';
import { SEVERITIES, shortId } from '../../../src/rules/metadata';
import { ALL_RULES } from '../../../src/rules/registry';

const rankOf = (severity: string | undefined) => [...SEVERITIES, 'off', undefined].indexOf(severity);
const ADVICE = 'Add these to the last ruleset in src/baseline/rulesets/table.ts';

test('every rule is in a ruleset, with a severity that is at least its own', () => {
  const unlisted = ALL_RULES.filter(({ id, severity }) => rankOf(severity) < rankOf(severityUnder(LATEST_RULESET, id)));
  expect(
    unlisted.map(({ id, severity }) => `${severity}: ${shortId(id)}`),
    ADVICE,
  ).toEqual([]);
});

test('each word of the table names exactly one rule', () => {
  const ids = ALL_RULES.map(({ id }) => shortId(id));
  const words = RULESETS.flatMap(({ rules }) => Object.values(rules).join(' ').trim().split(/\s+/));
  expect(words.filter((word) => ids.filter((id) => id === word).length !== 1)).toEqual([]);
});

test('every build source is in a ruleset', () => {
  const listed = RULESETS.flatMap(({ builds }) => builds);
  expect(
    BUILD_SOURCES.map(({ kind }) => kind).filter((kind) => !listed.includes(kind)),
    ADVICE,
  ).toEqual([]);
});

test('newer end-of-life dates come with a ruleset', () => {
  expect(RULESETS.at(-1)?.endOfLifeDay).toBe(TABLES_DATE);
});

test('the first ruleset has the 264 rules of its release, and those that no release brings', () => {
  expect(ALL_RULES.filter(({ id }) => hasRule(1, id))).toHaveLength(264);
  expect([hasRule(1, 'custom/missing-command'), hasRule(1, 'shellcheck/SC2999')]).toEqual([true, true]);
});
