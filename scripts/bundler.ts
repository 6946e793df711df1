import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  type ChunkingContext,
  type CodeSplittingGroup,
  type OutputChunk,
  type PreRenderedChunk,
  rolldown,
} from 'rolldown';
import { licensesOf } from './licenses';

/** The modules that users load, by the name of their file in dist/. A later one shares what an earlier one has. */
const ENTRIES = { dockerfile: 'src/library/index.ts', index: 'src/index.ts' };

/** What the launchers call. They are no part of the API. */
const INTERNAL_EXPORTS = ['startAction', 'startCli'];

/** Several packages each pin their own release of these. The newest serves them all. */
const ONE_COPY = Object.fromEntries(
  ['vscode-languageserver-types', 'vscode-languageserver-textdocument'].map((name) => [
    name,
    resolve('node_modules', name, 'lib/esm/main.js'),
  ]),
);

/** `@actions/core` imports these for functions that we never call. They would load an HTTP client in every step. */
const UNUSED_PART_OF_TOOLKIT = /@actions[\\/]core[\\/]lib[\\/](?:oidc-utils|platform)\.js$/;

/** It stands in `cli.js` itself, and in old syntax, since such a Node cannot even parse the other files. */
const NODE_CHECK = `if (parseInt(process.versions.node, 10) < 18) {
  console.error('dockerlint: This is Node ' + process.versions.node + '. Use Node 18 or later, or in pre-commit give the hook \`language_version: 22.11.0\`.');
  process.exit(2);
}
`;

function launchersFor(chunks: readonly OutputChunk[]): Record<string, string> {
  const digest = chunks
    .reduce((hash, { code }) => hash.update(code), createHash('sha256'))
    .digest('hex')
    .slice(0, 16);
  return {
    'cli.js': `#!/usr/bin/env node\n${NODE_CHECK}require('./lib/launcher.js').launch(require.resolve('./lib/index.js'), '${digest}');\n`,
    'action.js': "require('./lib/index.js').startAction();\n",
  };
}

/** Each export is named on a line of its own, so that an ES module can import it from CommonJS. */
function facadeOf({ fileName, exports: names }: OutputChunk): string {
  const lines = names
    .filter((name) => !INTERNAL_EXPORTS.includes(name))
    .map((name) => `exports.${name} = bundle.${name};\n`);
  return `const bundle = require('./lib/${fileName}');\n${lines.join('')}`;
}

/** ASCII is read and parsed sooner. In minified code, any other character stands where its escape means the same. */
function toAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function write(path: string, content: string | Buffer, mode = 0o644): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { mode });
}

/** The modules that an entry loads at its start. */
function loadedBy(entry: string, context: ChunkingContext): Set<string> {
  // The loop also reaches the modules that it adds.
  const ids = new Set([resolve(entry)]);
  for (const id of ids) for (const imported of context.getModuleInfo(id)?.importedIds ?? []) ids.add(imported);
  return ids;
}

/**
 * Puts what an entry loads at its start into one file. Left alone, the bundler would cut that into dozens of pieces, by
 * which lazy chunks share them, and each file costs time at every start.
 */
function startGroups(entries: Record<string, string>): CodeSplittingGroup[] {
  return Object.entries(entries).map(([name, entry]) => {
    let ids: Set<string> | undefined;
    return { name: (id, context) => ((ids ??= loadedBy(entry, context)).has(id) ? `${name}-core` : null) };
  });
}

/** After the package, or the folder and file, that the chunk starts from: `bake-resolve.js`. */
function chunkFileName({ facadeModuleId, moduleIds, name }: PreRenderedChunk): string {
  if (name.endsWith('-core') || name === 'rolldown-runtime') return '[name].js';
  const path = (facadeModuleId ?? moduleIds.at(-1) ?? name).replaceAll('\\', '/');
  const names = /.*node_modules\/@?([^/]+)/.exec(path) ?? /([^/]+)\/([^/.]+)[^/]*$/.exec(path);
  return `${names?.slice(1).join('-') ?? name}.js`;
}

/** Minified CommonJS, with a chunk for each `await import()`. `entries` are source files by the names of their chunks. */
export async function compile(entries: Record<string, string>): Promise<OutputChunk[]> {
  const build = await rolldown({
    input: entries,
    platform: 'node',
    // VS Code gives this module to its extensions.
    external: ['vscode'],
    resolve: { mainFields: ['module', 'main'], alias: ONE_COPY },
    treeshake: { moduleSideEffects: [{ test: UNUSED_PART_OF_TOOLKIT, sideEffects: false }] },
    transform: { target: 'node18' },
    preserveEntrySignatures: 'strict',
    logLevel: 'silent',
  });
  const { output } = await build.generate({
    format: 'cjs',
    minify: true,
    comments: false,
    chunkFileNames: chunkFileName,
    codeSplitting: { groups: Object.keys(entries).includes('index') ? startGroups(entries) : [] },
  });
  await build.close();
  return output.filter((file) => file.type === 'chunk');
}

/** Writes the self-contained program into `folder`. The same source always gives the same bytes. */
export async function bundle(folder: string): Promise<void> {
  const chunks = [...(await compile(ENTRIES)), ...(await compile({ launcher: 'src/cli/launcher.ts' }))];
  rmSync(folder, { recursive: true, force: true });
  for (const { fileName, code } of chunks) write(join(folder, 'lib', fileName), toAscii(code));
  write(join(folder, 'lib/licenses.txt'), licensesOf(chunks.flatMap(({ moduleIds }) => moduleIds)));
  for (const [name, text] of Object.entries(launchersFor(chunks))) write(join(folder, name), text, 0o755);
  for (const entry of chunks.filter(({ isEntry, name }) => isEntry && name in ENTRIES))
    write(join(folder, entry.fileName), facadeOf(entry));
  // The bundle is CommonJS wherever it is copied to.
  write(join(folder, 'package.json'), '{ "type": "commonjs" }\n');
  // hcl2json looks for it one folder above its own code.
  copyFileSync('node_modules/@cdktf/hcl2json/main.wasm.gz', join(folder, 'main.wasm.gz'));
}
