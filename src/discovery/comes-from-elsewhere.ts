import { isGitIgnored } from './gitignore';
import { loadSource } from '../workspace/load-source';
import { isWithin } from '../workspace/paths';
import type { Workspace } from '../workspace/workspace';

function isInSubmodule(workspace: Workspace, path: string): boolean {
  const loaded = loadSource(workspace, '.gitmodules');
  const text = loaded.kind === 'text' ? loaded.file.text : '';
  return [...text.matchAll(/^[ \t]*path[ \t]*=(.*)$/gm)].some(([, folder = '']) => isWithin(folder.trim(), path));
}

/** Whether a checkout is expected to lack the path. `dist/*` in `.gitignore` makes `dist` a build output too. */
export function comesFromElsewhere(workspace: Workspace, path: string): boolean {
  return (
    path.split('/').includes('.git') ||
    isGitIgnored(workspace, path, false) ||
    isGitIgnored(workspace, `${path}/any`, false) ||
    isInSubmodule(workspace, path)
  );
}
