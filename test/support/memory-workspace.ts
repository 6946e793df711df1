import { overlayWorkspace } from '../../src/workspace/overlay';
import { leavesProject } from '../../src/workspace/paths';
import { MISSING, OUTSIDE, type Workspace } from '../../src/workspace/workspace';
import type { Files } from './scratch';

const EMPTY: Workspace = {
  kindOf(path) {
    if (leavesProject(path)) return 'outside';
    return path === '.' ? 'folder' : 'missing';
  },
  realPath: (path) => path,
  list: () => [],
  isExecutable: () => undefined,
  read: (path) => (leavesProject(path) ? OUTSIDE : MISSING),
};

/** A project that holds only these files. Whether one is executable is unknown, unless `executable` says. */
export function memoryWorkspace(files: Readonly<Files>, executable: Readonly<Record<string, boolean>> = {}) {
  return overlayWorkspace({ ...EMPTY, isExecutable: (path) => executable[path] }, new Map(Object.entries(files)));
}
