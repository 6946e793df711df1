import { simpleCache } from '../../src/workspace/cache/simple-cache';
import { memoryWorkspace as plainWorkspace } from '../../src/workspace/memory';
import type { Workspace } from '../../src/workspace/workspace';
import type { Files } from './scratch';

/** A project that holds only these files. Whether one is executable is unknown, unless `executable` says. */
export function memoryWorkspace(files: Readonly<Files>, executable: Readonly<Record<string, boolean>> = {}): Workspace {
  return simpleCache({ ...plainWorkspace(files), isExecutable: (path) => executable[path] }).workspace;
}
