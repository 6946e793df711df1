import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseNative } from '../../../src/invocations/hcl/syntax/parse-native';
import { ParseError } from '../../../src/invocations/hcl/syntax/scanner';
import type { Body } from '../../../src/invocations/hcl/syntax/tree';
import { loadHcl2json } from '../../../src/node/hcl2json';
import { seeded } from '../../support/property';
import { fileOf } from './evaluator';

// Our parser against HashiCorp's: both must accept the same files, and see the same blocks and attributes in them.

const SAMPLES = [
  readFileSync('demo/docker-bake.hcl', 'utf8'),
  'variable "TAG" {\n  default = "dev" # note\n  validation {\n    condition = TAG != "" && !false\n  }\n}\n',
  'function "tags" {\n  params = [name]\n  result = [for v in ["a", "b"] : "${name}:${v}" if v != "b"]\n}\n',
  'target "app" {\n  name = "app-${item.os}"\n  matrix = { item = [{ os = "a" }, { "os" : "b" }] }\n}\n',
  'target "inline" {\n  dockerfile-inline = <<-EOT\n    FROM ${BASE}\n    RUN echo $${HOME}\n  EOT\n}\n',
  'a = "%{ if b }x%{~ else ~}y%{ endif }%{ for c in d }${~ c }%{ endfor }\\n\\u00e9"\n',
  '/* c */ a = b ? -c[0].d : e.*.f // g\nh = i[*].j + 1.5e3 % (2\n)\ngroup default { targets = k(l, m...) }\n',
  'a = { for k, v in b : k => v... }\nc = {\n  d = null\n  (e) = true,\n}\n',
];
const PIECES = [...'"{}[]()=,.:?$%\\#*/<>-~!1a \t\n', '\r\n', '${', '%{', '<<', '...', 'for ', '::', ''];

/** A sample with up to two stretches replaced, as while someone is typing. */
const editedSample = fc
  .tuple(
    fc.constantFrom(...SAMPLES),
    fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...PIECES)), { minLength: 1, maxLength: 2 }),
  )
  .map(([sample, edits]) =>
    edits.reduce((text, [place, length, piece]) => {
      const start = place % text.length;
      return text.slice(0, start) + piece + text.slice(start + length);
    }, sample),
  );

function ours(text: string) {
  try {
    return parseNative(fileOf(text));
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/** hcl2json also fails on a valid file that has no JSON form. */
async function theirs(text: string) {
  const parse = await loadHcl2json();
  return parse('file', text).then(
    (json) => ({ isValid: true, json }),
    (error: Error) => ({ isValid: !error.message.startsWith('parse config:'), json: undefined }),
  );
}

function memberOf(object: unknown, name: string): unknown {
  return typeof object === 'object' && object ? Object.getOwnPropertyDescriptor(object, name)?.value : undefined;
}

/** Whether `body` has the very names, blocks and attributes that hcl2json found. */
function hasStructure({ attributes, blocks }: Body, structure: unknown): boolean {
  const names = new Set([...attributes.keys(), ...blocks.map(({ type }) => type)]);
  const found = Object.keys(structure ?? {});
  if (found.length !== names.size || !found.every((name) => names.has(name))) return false;
  const counts = new Map<unknown, number>();
  return blocks.every((block) => {
    // In JSON, an attribute hides the blocks of the same name.
    if (attributes.has(block.type)) return true;
    const bodies = block.labels.reduce((object, { text }) => memberOf(object, text), memberOf(structure, block.type));
    const index = counts.get(bodies) ?? 0;
    counts.set(bodies, index + 1);
    return hasStructure(block, memberOf(bodies, String(index)));
  });
}

async function expectAgreement(text: string) {
  const [document, { isValid, json }] = [ours(text), await theirs(text)];
  expect(document !== undefined).toBe(isValid);
  if (document && json) expect(hasStructure(document, json)).toBe(true);
}

test.each(SAMPLES)('both parsers accept %j', async (text) => {
  expect(ours(text)).toBeDefined();
  await expectAgreement(text);
});

test('both parsers agree on edited files', async () => {
  await fc.assert(fc.asyncProperty(editedSample, expectAgreement), seeded(300));
});
