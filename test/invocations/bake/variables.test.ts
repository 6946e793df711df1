import { describe, expect, test } from 'vitest';
import { block, buildsOf, FROM, outcomeOf, resolve, target, variable } from './project';

const passing = (expression: string) => target('app', `args = { A = ${expression} }`);
const given = (values: Record<string, string>) => ({ variables: new Map(Object.entries(values)) });

async function argOf(definitions: string, expression: string, values: Record<string, string> = {}) {
  return (await buildsOf(definitions + passing(expression), given(values))).app?.args.A;
}

test.each([
  ['a default', variable('V', 'default = 1.20'), 'V', '1.2'],
  [
    'defaults that refer to each other',
    variable('A', 'default = "${B}-a"') + variable('B', 'default = "b"'),
    'A',
    'b-a',
  ],
  ['a top-level attribute', 'V = upper(W)\nW = "w"\n', 'V', 'W'],
  ['an attribute over a default', `${variable('V', 'default = "a"')}V = "b"\n`, 'V', 'b'],
  ['a type', variable('V', 'type = set(string)', 'default = [2, 1, 2]'), 'jsonencode(V)', '["1","2"]'],
  ['no default', variable('V'), '"1.${V}"', '1.?'],
  ['an empty default in the place of a word', variable('V', 'default = ""'), '"go:${V}"', 'go:?'],
  ['an empty default as a suffix', variable('V', 'default = ""'), '"1.2${V}"', '1.2'],
  ['a test for the empty default', variable('V', 'default = ""'), 'V != "" ? V : "dev"', 'dev'],
  ['a null default with a fallback', variable('V', 'default = null'), 'coalesce(V, "dev")', 'dev'],
  ['a function that fails on an unset variable', variable('V'), 'split(".", V)[1]', '?'],
  ['a validation', variable('V', 'default = "a"', 'validation {', 'condition = false', '}'), 'V', 'a'],
  ['the local platform', '', 'BAKE_LOCAL_PLATFORM', '?'],
  ['an impure function', '', '"at ${timestamp()}"', 'at ?'],
  ['a regex function', '', 'regex("[0-9]+", "v12")', '12'],
  ['a function', `W = "w"\n${block('function', 'f', 'params = [a]', 'result = "${a}${W}"')}`, 'f("x")', 'xw'],
  [
    'a variadic function',
    block('function', 'f', 'params = [a]', 'variadic_params = rest', 'result = join(a, rest)'),
    'f("-", ["x", "y"]...)',
    'x-y',
  ],
  ['a function named like a built-in', block('function', 'upper', 'params = [a]', 'result = a'), 'upper("a")', 'A'],
  ["another target's attribute", target('b', 'args = { X = "x" }'), '"${target.b.name}-${target.b.args.X}"', 'b-x'],
  ["a matrix target's", target('m', 'name = "m${v}"', 'matrix = { v = [1] }', 'tags = [v]'), 'target.m1.tags[0]', '1'],
  ['its own name', '', 'target.app.name', 'app'],
])('%s', async (_, definitions, expression, expected) => {
  expect(await argOf(definitions, expression)).toBe(expected);
});

test('a null variable is not passed, though CI may pass it', async () => {
  const { app } = await buildsOf(variable('V', 'default = null') + passing('V'));
  expect([app?.args, app?.incomplete]).toEqual([{}, ['args']]);
});

test('a literal null is not passed', async () => {
  const { app } = await buildsOf(passing('null'));
  expect([app?.args, app?.incomplete]).toEqual([{}, []]);
});

describe('a given value', () => {
  test.each([
    [['default = "a"'], { V: 'b' }, '"b"'],
    [[], { V: '' }, '""'],
    [['default = 1'], { V: '2.0' }, '2'],
    [['default = false'], { V: 'T' }, 'true'],
    [['default = null'], { V: '1' }, '"1"'],
    [['type = list(number)'], { V: '1,2' }, '[1,2]'],
    [['type = list(string)'], { V: '"a,b",c' }, '["a,b","c"]'],
    [['type = map(bool)'], { V: 'a:true,b:0' }, '{"a":true,"b":false}'],
    [['type = object({ a = number })'], { V: 'x', V_JSON: '{"a":1}' }, '{"a":1}'],
    [['default = "a"'], { V: 'plain', V_JSON: '"json"' }, '"plain"'],
  ])('for %j: %j', async (lines, values, expected) => {
    expect(await argOf(variable('V', ...lines), 'jsonencode(V)', values)).toBe(expected);
  });

  test('does not replace a top-level attribute', async () => {
    expect(await argOf('V = "a"\n', 'V', { V: 'b' })).toBe('a');
  });

  test('of the wrong type is reported on the variable', async () => {
    const { problems } = await outcomeOf(variable('V', 'default = true') + passing('V'), given({ V: 'perhaps' }));
    expect(problems).toEqual([
      'docker-bake.hcl:1 unresolved: Cannot resolve `app`: this expression fails: the given value is not true or false.',
    ]);
  });

  test('comes from a flag, then the environment, then an env file; only the first is public', async () => {
    const names = ['A', 'B', 'C', 'D'];
    const files = {
      'docker-bake.hcl':
        names.map((name) => variable(name, 'default = "default"')).join('') +
        target('app', 'args = { A = A, B = B, C = C, D = D }'),
      Dockerfile: FROM,
      'ci.env': 'A=file\nB=file\nC=file\n',
      '.env': 'D=dotenv\n',
    };
    const environment = new Map(Object.entries({ A: 'environment', B: 'environment' }));
    const { invocations } = await resolve(files, { ...given({ A: 'flag' }), environment, envFiles: ['ci.env'] });
    expect([...invocations[0]!.args.values()].map(({ value }) => [value.exact, value.isPrivate])).toEqual([
      ['flag', false],
      ['environment', true],
      ['file', true],
      ['default', false],
    ]);
  });
});
