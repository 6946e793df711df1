import { describe, expect, test } from 'vitest';
import { readDocument, secondOpinion } from '../../../src/invocations/hcl/read-document';
import { checkHcl } from '../../../src/node/hcl2json';
import { fileOf } from './evaluator';

async function problemIn(text: string, path?: string) {
  const read = readDocument(fileOf(text, path), ['target']);
  const result = 'file' in read ? read : await secondOpinion(read, checkHcl);
  if ('file' in result) return undefined;
  const { file, span } = result.at;
  return { kind: result.kind, line: file.lineAt(span.start), text: file.slice(span), message: result.message };
}

/** A file this long is judged without hcl2json. */
const lengthened = (text: string) => `/*${' '.repeat(70_000)}*/${text}`;

describe.each([
  ['short', (text: string) => text],
  ['long', lengthened],
])('a %s HCL file', (_, prepare) => {
  test.each([
    ['a missing value', 'a = 1\nb =\n', 2],
    ['a missing comma', 'a = [\n  1\n  2\n]\n', 3],
    ['two attributes on a line', '\na = 1 b = 2\n', 2],
    ['an attribute set twice', 'target "a" {\n  b = 1\n  b = 2\n}\n', 3],
    ['an unclosed block', '\ntarget "a" {\n  b = 1\n', 2],
    ['an unclosed string', 'a = 1\nb = "x\nc = 2\n', 2],
    ['single quotes', "\n\na = 'x'\n", 3],
    ['a bad escape', '\na = "\\d"\n', 2],
    ['a shell default', 'a = <<EOT\nFROM x\nRUN echo ${A:-b}\nEOT\n', 3],
    ['a stray directive', '\na = "%{ endif }"\n', 2],
    ['a merge conflict', 'a = 1\n<<<<<<< HEAD\n', 2],
    ['a block that closes on its last attribute', 'target "a" {\n  b = 1 }\n', 2],
    ['a one-line block that goes on', '\ntarget "a" { b = 1\n}\n', 2],
  ])('with %s is invalid', async (_, text, line) => {
    expect(await problemIn(prepare(text))).toMatchObject({ kind: 'invalid-hcl', line });
  });

  test.each([
    '',
    '# only a comment',
    'target a {}\ntarget "b" { c = 1 }',
    'target "a" {\r\n\tb = <<-EOT\r\n\t\tx\r\n\tEOT\r\n}\r\n',
    'é-1 = f::g(\n  1,\n  [2]...\n)\n',
    'variable "a" {\n  validation {\n    condition = true\n  }\n}\n',
    'target "a" {}\ntarget "a" "b" {}\n',
    'target = 1\ntarget "a" {}\n',
    '__proto__ = 1\ntarget "__proto__" {}\n',
    'a = { (b) = 1, 2 = 3, "${c}" = 4 }\n',
    'a = 1e99999999\n',
  ])('%j is valid', async (text) => {
    expect(await problemIn(prepare(text))).toBeUndefined();
  });
});

test('an error is placed by characters, after accents and emoji', async () => {
  expect(await problemIn('a = ["é👍🏽" oops]\n')).toMatchObject({
    text: 'oops',
    message: expect.stringMatching(/^Missing item separator/),
  });
});

test.each([
  ['{\n"a": 1,\n}', 3],
  ['{\n// no comments\n}', 2],
  ['{\n"a": "b\n"}', 2],
  ['{}\n{}', 2],
  ['{"target":\n{"a":\n1}}', 3],
  ['', 1],
])('the JSON %j is invalid', async (text, line) => {
  expect(await problemIn(text, 'docker-bake.json')).toMatchObject({ kind: 'invalid-json', line });
});

test('the outline holds comments and entries, and nothing from inside strings', () => {
  const file = fileOf('# one\ntarget "a" {\n  b = ["# no"] // two\n}\n');
  const document = readDocument(file, []);
  if (!('outline' in document)) throw new Error(document.message);
  const { comments, entries } = document.outline;
  expect(comments.map((span) => file.slice(span))).toEqual(['# one', '// two']);
  expect(entries.map((span) => file.slice(span))).toEqual([file.text.slice(6, -1), 'b = ["# no"]', '"# no"']);
});

test('hcl2json leaves no globals behind', async () => {
  await problemIn('a =\n');
  expect(['fs', 'Go', '__parse_terraform_config_wasm__'].filter((name) => name in globalThis)).toEqual([]);
});
