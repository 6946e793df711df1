import { describe, expect, test } from 'vitest';
import { FAILS, resultOf, valueOf } from './evaluator';

const CASES: Record<string, [string, unknown][]> = {
  literals: [
    ['null', null],
    ['1.5e2', 150],
    [String.raw`"a\tb\"\\\u00e9\U0001F600"`, 'a\tb"\\é😀'],
    ['[1, "a", [true],]', [1, 'a', [true]]],
    ['{ a = 1, "b c": 2\n ("d${1}") = 3, null = 4 }', { a: 1, 'b c': 2, d1: 3, null: 4 }],
    ['[ # one\n 1, /* two */ 2 // end\n]', [1, 2]],
    ['12345678901234567890', '?'],
  ],
  operators: [
    ['1 + 2 * 3 - 4 / 2', 5],
    ['(1 + 2) * -3', -9],
    ['10 - 3 - 2', 5],
    ['7 % 4', 3],
    ['0.1 + 0.2', 0.3],
    ['"2" + 1', 3],
    ['1 < 2 && 2 <= 2 && !(1 > 2) && 2 >= 1', true],
    ['true || false && false', true],
    ['1 == "1"', false],
    ['{ a = [1] } == { a = [1] }', true],
    ['null != ""', true],
    ['!"false"', true],
    ['"a" + 1', FAILS],
    ['1 / 0', FAILS],
  ],
  conditionals: [
    ['true ? "a" : "b"', 'a'],
    ['false ? "a" : false ? "b" : "c"', 'c'],
    ['"true" ? 1 : 1 / 0', 1],
    ['null ? 1 : 2', FAILS],
  ],
  'indexes and splats': [
    ['["a", "b"][1]', 'b'],
    ['["a", "b"].0', 'a'],
    ['{ a = { b = 1 } }.a["b"]', 1],
    ['{ "1" = "x" }[1]', 'x'],
    ['[{ a = [1, 2] }, { a = [3] }][*].a[0]', [1, 3]],
    ['[{ a = [1, 2] }, { a = [3] }].*.a[0]', [1, 2]],
    ['"a"[*]', ['a']],
    ['null[*]', []],
    ['[1][1]', FAILS],
    ['[1][-1]', FAILS],
    ['{}.constructor', FAILS],
  ],
  for: [
    ['[for x in [1, 2, 3] : x * 2 if x != 2]', [2, 6]],
    ['[for i, x in ["a", "b"] : "${i}${x}"]', ['0a', '1b']],
    ['[for k, v in { b = 1, a = 2 } : k]', ['a', 'b']],
    ['[for k, v in setunion(["b", "a"]) : k]', ['a', 'b']],
    ['{ for x in ["a", "b"] : x => upper(x) }', { a: 'A', b: 'B' }],
    ['{ for x in ["a1", "b1", "a2"] : substr(x, 0, 1) => x... }', { a: ['a1', 'a2'], b: ['b1'] }],
    ['[for x in [1] : [for x in [x + 1] : x]]', [[2]]],
    ['[for x in "a" : x]', FAILS],
  ],
  templates: [
    ['"a${1 + 1}${true}"', 'a2true'],
    ['"${[1]}"', [1]],
    ['"$${a} %%{b} $c 5% $$"', '${a} %{b} $c 5% $$'],
    ['"${"a${"b"}"}c"', 'abc'],
    ['"%{ if 1 > 2 }a%{ else }b%{ endif }"', 'b'],
    ['"%{ for k, v in { a = 1, b = 2 } }${k}=${v};%{ endfor }"', 'a=1;b=2;'],
    ['"a  ${~ "b" ~}  c"', 'abc'],
  ],
  heredocs: [
    ['<<EOT\n  a\\n "${1}"\nEOT', '  a\\n "1"\n'],
    ['<<-EOT\n    a\n\n      b\n  EOT', 'a\n\n  b\n'],
    ['<<-EOT\n  ${"a"}\n    b\n  EOT', 'a\n  b\n'],
    ['<<EOT\nEOT is not alone\nEOT', 'EOT is not alone\n'],
    ['<<EOT\n%{ for x in [1, 2] ~}\n${x}\n%{ endfor ~}\nEOT', '1\n2\n'],
    ['<<EOT\r\na\r\nEOT', 'a\n'],
    ['<<EOT\nEOT', ''],
  ],
  'unknown values': [
    ['"python:${unknown}-slim"', 'python:?-slim'],
    ['"a%{ if unknown }b%{ endif }c"', 'a?c'],
    ['[unknown, 1][1]', 1],
    ['unknown.a[0]', '?'],
    ['unknown + 1', '?'],
    ['unknown == "a"', '?'],
    ['unknown ? 1 : 2', '?'],
    ['unknown || true', true],
    ['false && unknown', false],
    ['[for x in unknown : x]', '?'],
    ['[for x in [1] : x if unknown]', '?'],
    ['upper("a${unknown}")', '?'],
    ['join("-", ["a", unknown])', 'a-?'],
    ['format("%s-%d", "a", unknown)', 'a-?'],
    ['length([unknown])', 1],
    ['compact(["a", unknown])', '?'],
    ['compact(["a", "${unknown}${unknown}"])', '?'],
    ['compact(["", "a${unknown}"])', ['a?']],
    ['merge({ a = 1 }, unknown, { b = 2 })', { a: '?', b: 2 }],
    ['lookup(merge(unknown), "a", 1)', '?'],
    ['try(unknown.a, 1)', '?'],
    ['can(unknown)', '?'],
    ['no_such_function(1)', '<fails>'],
  ],
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  test.each(cases)('%j', async (expression, expected) => {
    expect(await resultOf(expression)).toEqual(expected);
  });
});

describe('private values', () => {
  test.each([
    '"a${secret}"',
    'upper(secret)',
    'split("t", secret)[0]',
    'format("%q", secret)',
    'format(secret)',
    'join(secret, ["a", "b"])',
    'trimspace(secret)',
    'regex("h(.)", secret)[0]',
    '"n${strlen(secret) + 1}"',
    'keys({ (secret) = 1 })[0]',
    '[for k, v in zipmap([secret], [1]) : k][0]',
    '"%{ for c in split("", secret) }${c}%{ endfor }"',
    'jsondecode(jsonencode({ a = secret })).a',
    'convert([secret], set(string))[0]',
  ])('%s stays private', async (expression) => {
    expect(await valueOf(expression)).toMatchObject({ kind: 'string', isPrivate: true });
  });

  test.each(['[secret, "a"][1]', 'merge({ a = secret }, { b = "b" }).b', 'secret == "" ? "a" : "b"'])(
    '%s is text of the file',
    async (expression) => {
      expect(await valueOf(expression)).toMatchObject({ kind: 'string', isPrivate: false });
    },
  );

  test.each(['secret + 1', '{}[secret]', 'regex("(${secret}", "")', 'jsondecode(secret)'])(
    'the fault of %s does not quote one',
    async (expression) => {
      const { fault } = await valueOf(expression);
      expect(fault?.message).toMatch(/^this expression fails/);
      expect(fault?.message).not.toContain('hunter2');
    },
  );
});
