// Runs the library's parser and the formatter over the Dockerfiles of real repositories, and writes nothing.
// Usage: npx tsx scripts/check-formatter.ts FOLDER...
import { basename } from 'node:path';
import { dequal } from 'dequal';
import { discover } from '../src/discovery/discover';
import { editorconfigOptions } from '../src/format/editorconfig';
import { formatFile } from '../src/format/format';
import { type Dockerfile, format, type FormatOptions, parse, print } from '../src/library';
import { diskWorkspace } from '../src/node/disk';
import { Engine } from '../src/pipeline/engine';
import { memoryHost } from '../src/pipeline/memory-host';
import { loadSource } from '../src/workspace/load-source';
import { meaningOf } from './dockerfile-meaning';

/** Formatting mends all that these rules offer a fix for. */
const LAYOUT_RULES = ['instruction-casing', 'from-as-casing', 'empty-continuation'];

function faultsOf(text: string, formatted: string, options: FormatOptions): string[] {
  const parsed = parse(text);
  const copied = JSON.parse(JSON.stringify(parsed)) as Dockerfile;
  const isChanged = formatted !== text;
  const faults = {
    'JSON changes the parsed data': !dequal(copied, parsed),
    'printing loses something': print(copied) !== text,
    'formatting changes the meaning': isChanged && meaningOf(formatted) !== meaningOf(text),
    'formatting again changes it': isChanged && format(formatted, options) !== formatted,
  };
  return Object.entries(faults).flatMap(([fault, holds]) => (holds ? [fault] : []));
}

async function layoutFaults(texts: ReadonlyMap<string, string>): Promise<string[]> {
  const options = { paths: [...texts.keys()], select: LAYOUT_RULES, standalone: true, allowEmpty: true };
  const { changes } = await new Engine(memoryHost(Object.fromEntries(texts)), options, 'fixes').fix({ safety: 'safe' });
  return changes.map(({ after }) => `${after.path}: a layout rule still has a fix for it`);
}

async function checkFolder(folder: string): Promise<number> {
  const workspace = diskWorkspace(folder);
  const { files } = discover(workspace, { cwd: '.', paths: ['.'], exclude: [], filter: false });
  const valid = new Map<string, string>();
  const faults: string[] = [];
  let [count, changed] = [0, 0];
  for (const { path, kind } of files) {
    const loaded = kind === 'dockerfile' ? loadSource(workspace, path) : undefined;
    if (loaded?.kind !== 'text') continue;
    const { text } = loaded.file;
    const options = editorconfigOptions(workspace, path);
    const result = formatFile(loaded.file, options);
    const formatted = result.kind === 'formatted' ? result.text : text;
    faults.push(...faultsOf(text, formatted, options).map((fault) => `${path}: ${fault}`));
    if (result.kind === 'formatted') valid.set(path, formatted);
    count++;
    if (formatted !== text) changed++;
  }
  faults.push(...(await layoutFaults(valid)));
  console.log(`${basename(folder)}: ${count} Dockerfiles, ${changed} change, ${count - valid.size} are left alone`);
  for (const fault of faults) console.log(`  ${fault}`);
  return faults.length;
}

async function main(folders: readonly string[]): Promise<void> {
  if (folders.length === 0) throw new Error('Name at least one folder.');
  let faults = 0;
  for (const folder of folders) faults += await checkFolder(folder);
  console.log(`Faults: ${faults}`);
  process.exitCode = faults > 0 ? 1 : 0;
}

void main(process.argv.slice(2));
