import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { licensesOf } from './licenses';

/** Webpack joins ES modules into one, which names its first file only as its root. */
interface WebpackModule {
  readonly resource?: string;
  readonly rootModule?: WebpackModule;
}

interface NccOutput {
  readonly code: string;
  readonly assets: Readonly<Record<string, { readonly source: string | Buffer }>>;
  readonly stats: { readonly compilation: { readonly modules: Iterable<WebpackModule> } };
}
type Ncc = (entry: string, options: object) => Promise<NccOutput>;

const load = createRequire(resolve('package.json'));

/** Named one by one, so that an ES module can import them from CommonJS. */
const API = [
  'lint',
  'lintFiles',
  'lintText',
  'UserError',
  'defineRule',
  'insertAfter',
  'insertBefore',
  'remove',
  'replace',
];

/** It stands in `cli.js` itself, and in old syntax, since such a Node cannot even parse the other files. */
const NODE_CHECK = `if (parseInt(process.versions.node, 10) < 18) {
  console.error('dockerlint: This is Node ' + process.versions.node + '. Use Node 18 or later, or in pre-commit give the hook \`language_version: 22.11.0\`.');
  process.exit(2);
}
`;

function launchersFor(code: string): Record<string, string> {
  const digest = createHash('sha256').update(code).digest('hex').slice(0, 16);
  return {
    'cli.js': `#!/usr/bin/env node\n${NODE_CHECK}require('./lib/launcher.js').launch(require.resolve('./lib/index.js'), '${digest}');\n`,
    'action.js': "require('./lib/index.js').startAction();\n",
  };
}

function transpile(path: string): string {
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    newLine: ts.NewLineKind.LineFeed,
  };
  return ts.transpileModule(readFileSync(path, 'utf8'), { compilerOptions }).outputText;
}

/** ASCII is read and parsed sooner. In minified code, any other character stands where its escape means the same. */
function toAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function write(path: string, content: string | Buffer, mode = 0o644): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { mode });
}

export function compile(entry: string): Promise<NccOutput> {
  return (load('@vercel/ncc') as Ncc)(resolve(entry), {
    cache: false,
    esm: false,
    minify: true,
    quiet: true,
    target: 'es2022',
    transpileOnly: true,
  });
}

/** Writes the self-contained program into `folder`. The same source always gives the same bytes. */
export async function bundle(folder: string): Promise<void> {
  const { code, assets, stats } = await compile('src/index.ts');
  rmSync(folder, { recursive: true, force: true });
  write(join(folder, 'lib/index.js'), toAscii(code));
  write(join(folder, 'lib/launcher.js'), transpile('src/cli/launcher.ts'));
  for (const [name, { source }] of Object.entries(assets)) write(join(folder, 'lib', name), source);
  const bundledFiles = [...stats.compilation.modules].flatMap((module) => (module.rootModule ?? module).resource ?? []);
  write(join(folder, 'lib/licenses.txt'), licensesOf(bundledFiles));
  for (const [name, text] of Object.entries(launchersFor(code))) write(join(folder, name), text, 0o755);
  const reexports = API.map((name) => `exports.${name} = bundle.${name};\n`);
  write(join(folder, 'index.js'), `const bundle = require('./lib/index.js');\n${reexports.join('')}`);
  // The bundle is CommonJS wherever it is copied to.
  write(join(folder, 'package.json'), '{ "type": "commonjs" }\n');
  // hcl2json looks for it one folder above its own code.
  copyFileSync(load.resolve('@cdktf/hcl2json/main.wasm.gz'), join(folder, 'main.wasm.gz'));
}
