// Writes editors/vscode/dockerlint.vsix: the extension, with a fresh bundle of the program as its server.
import { execSync } from 'node:child_process';
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { VERSION } from '../src/messages/product';
import { bundle, compile } from './bundler';
import { licensesOf } from './licenses';

const EXTENSION = resolve('editors/vscode');
const BUILD = join(EXTENSION, 'build');
/** It has hundreds of dependencies, so it is fetched only here. Version 4 needs Node 22. */
const VSCE = '@vscode/vsce@3.9.2';

function run(command: string, cwd: string): void {
  execSync(command, { cwd, stdio: 'inherit' });
}

async function writeExtension(): Promise<void> {
  rmSync(BUILD, { recursive: true, force: true });
  await bundle(join(BUILD, 'server'));
  const chunks = await compile({ extension: join(EXTENSION, 'src/extension.ts') });
  for (const { fileName, code } of chunks) writeFileSync(join(BUILD, fileName), code);
  writeFileSync(join(BUILD, 'licenses.txt'), licensesOf(chunks.flatMap(({ moduleIds }) => moduleIds)));

  const manifest = JSON.parse(readFileSync(join(EXTENSION, 'package.json'), 'utf8')) as object;
  const packaged = { ...manifest, version: VERSION, files: ['**'], devDependencies: undefined };
  writeFileSync(join(BUILD, 'package.json'), JSON.stringify(packaged, undefined, 2));
  copyFileSync(join(EXTENSION, 'README.md'), join(BUILD, 'README.md'));
  copyFileSync('LICENSE', join(BUILD, 'LICENSE'));
}

async function main(): Promise<void> {
  run('npm ci --ignore-scripts --no-audit --no-fund', EXTENSION);
  run('npx tsc --project editors/vscode', '.');
  await writeExtension();
  run(`npx --yes --ignore-scripts ${VSCE} package --no-dependencies --out ../dockerlint.vsix`, BUILD);
}

void main();
