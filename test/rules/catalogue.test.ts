import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { ALL_RULES } from '../../src/rules/registry';

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => resolve(folder, name));

const isRule = (value) => typeof value?.id === 'string' && typeof value.summary === 'string';

test('every rule that a file exports is in the catalogue', async () => {
  const modules = await Promise.all(filesIn('src/rules').map((file) => import(file)));
  const exported = modules.flatMap((module) => Object.values(module).flat()).filter(isRule);
  const idsOf = (rules) => [...new Set(rules.map(({ id }) => id))].sort();
  expect(idsOf(exported)).toEqual(idsOf(ALL_RULES));
}, 60_000);

test('every fixable rule has a title for its fix', () => {
  expect(ALL_RULES.filter(({ fixable, fixTitle }) => fixable && !fixTitle).map(({ id }) => id)).toEqual([]);
});
