import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { bundleFolder, runNode } from '../support/process';
import { scratchFolder } from '../support/scratch';

const page = readFileSync('docs/library.md', 'utf8');
const blocks = (language: string) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, block]) => block!);
const [sample, generated] = blocks('dockerfile');
const [script, ...examples] = blocks('js');

/** Each `// →` becomes an assertion on the line above it. */
function asModule(example: string) {
  const checked = example.replace(/^(.*);\n\/\/ → (.*)$/gm, 'assert.deepStrictEqual($1, $2);');
  const last = example.includes('const generated')
    ? `assert.strictEqual(generated, ${JSON.stringify(generated)});`
    : '';
  expect(checked + last).toContain('assert.');
  expect(checked).not.toContain('→');
  return `import assert from 'node:assert';\nconst text = ${JSON.stringify(sample)};\n${checked}${last}`;
}

test('the examples in the docs give what they say', async () => {
  const modules = [script!, ...examples.map(asModule)];
  const library = pathToFileURL(join(bundleFolder(), 'dockerfile.js')).href;
  const cwd = scratchFolder({
    Dockerfile: sample!,
    'main.mjs': modules.map((_, index) => `import './${index}.mjs';\n`).join(''),
    ...Object.fromEntries(
      modules.map((text, index) => [`${index}.mjs`, text.replace('dockerlint-action/dockerfile', library)]),
    ),
  });
  expect(await runNode('main.mjs', [], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readFileSync(join(cwd, 'Dockerfile'), 'utf8')).toBe(
    `${sample!.replace('NODE=22', 'NODE=24')}LABEL org.opencontainers.image.version=2.1.0\n`,
  );
});
