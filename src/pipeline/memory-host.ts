import { todayInUtc } from '../source/dates';
import { memoryProject, type ProjectFiles } from '../workspace/memory';
import type { Host } from './host';

/** A host whose one project is these files. It needs nothing that a browser lacks. */
export function memoryHost(files: ProjectFiles): Host {
  return {
    openProject: ({ cwd }) => memoryProject(files, cwd),
    today: todayInUtc,
    environment: () => new Map(),
    pause: () => new Promise((resume) => setTimeout(resume)),
  };
}
