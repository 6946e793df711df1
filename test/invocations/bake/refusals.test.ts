import { expect, test } from 'vitest';
import { block, outcomeOf, target, variable } from './project';

const linking = (name: string, to: string, ...lines: string[]) =>
  target(name, `contexts = { base = "target:${to}" }`, ...lines);

test.each([
  [target('app', 'name = "web"'), '2 refused: Bake refuses `app`: `name` needs a `matrix`. Rename the block instead.'],
  [block('group', 'all', 'matrix = { a = [1] }'), '2 refused: Bake refuses `all`: a group takes no `matrix`.'],
  [block('function', 'f', 'params = []'), '1 refused: Bake refuses `f`: a function needs `result`.'],
  [variable('V', 'type = text'), '2 refused: Bake refuses `V`: this is no type.'],
  [
    target('app', 'args = { A = ["x"] }'),
    '2 refused: Bake refuses `app`: a value in `args` must be a string, not a list.',
  ],
  [target('app', 'matrix = { v = "1,2" }'), '2 refused: Bake refuses `app`: each axis of a matrix must be a list.'],
  [target('app', 'matrix = { group = ["a"] }', 'name = group'), '2 refused: Bake refuses `app[0]`: `group` stands for'],
  [linking('app', 'runtme') + target('runtime'), '2 refused: Bake refuses `app`: there is no target `runtme`. Did you'],
  [linking('app', 'app'), '2 refused: Bake refuses `app`: this context leads back to the target itself.'],
  [
    linking('app', 'os', 'platforms = ["linux/amd64", "linux/arm64"]') +
      target('os', 'platforms = ["linux/amd64", "linux/386"]'),
    '2 refused: Bake refuses `app`: this target is not built for `linux/arm64`.',
  ],
  [
    linking('app', 'elsewhere'),
    '2 unresolved: Cannot resolve `app`: no Bake file here defines the target `elsewhere`.',
  ],
  [target('app', 'args = { A = newer(1) }'), '2 unresolved: Cannot resolve `app`: there is no function `newer`.'],
])('%j', async (text, problem) => {
  expect((await outcomeOf(text)).problems).toEqual([expect.stringContaining(`docker-bake.hcl:${problem}`)]);
});

test.each([
  variable('V') + target('app', 'matrix = { v = V }'),
  variable('V') + linking('app', '${V}'),
  variable('V', 'type = map(list(string))') + target('app'),
  linking('app', 'os', 'platforms = ["linux/amd64"]') + target('os', 'platforms = ["linux/arm64", "linux/386"]'),
])('Bake may well take %j', async (text) => {
  expect((await outcomeOf(text)).problems).toEqual([]);
});
