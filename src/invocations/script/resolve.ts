import { basename } from '../../source/posix-path';
import type { SourceFile } from '../../source/source-file';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';
import type { Collector } from '../commands/collector';
import { Outlines } from '../commands/outlines';
import { resolveFiles } from '../commands/resolve-files';
import type { Resolution } from '../resolution';
import { readJustfile } from './just/read';
import { readMakefile } from './make/read';
import { readShellScript } from './shell-script';

type Reader = (workspace: Workspace, file: SourceFile, collector: Collector) => void;

async function readerOf(path: string): Promise<Reader> {
  const name = basename(path).toLowerCase();
  // Only this one needs the YAML library.
  if (name === 'package.json') return (await import('./package-json')).readPackageJson;
  if (/makefile$|\.mk$/.test(name)) return readMakefile;
  return /justfile$|\.just$/.test(name) ? readJustfile : readShellScript;
}

/** The builds of Makefiles, justfiles, shell scripts and the scripts of `package.json`. */
export async function resolveScripts(workspace: Workspace, paths: readonly string[]): Promise<Resolution> {
  const files: { readonly file: SourceFile; readonly read: Reader }[] = [];
  for (const path of paths) {
    const loaded = loadSource(workspace, path);
    if (loaded.kind === 'text') files.push({ file: loaded.file, read: await readerOf(path) });
  }
  return resolveFiles('script', files, new Outlines(), ({ file, read }, collector) => read(workspace, file, collector));
}
