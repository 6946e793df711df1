// Where the tools of languages may write. A project's settings can send them anywhere, so little is ruled out.
import type { Change } from '../changes';
import { isSystemPath } from './base-files';
import { isExactPath } from './path-patterns';
import { mayAdd, type Transition } from './transitions';

/** No install of libraries writes such a file, outside the folders that libraries are kept in. */
const PROJECT_FILE = /\.(?:sh|py|js|json|txt|lock|ya?ml|toml|mod)$/;
const LIBRARY_FOLDER = /\/(?:bin|gems|install|lib|lib64|node_modules|share|site-packages|src|vendor|\.\w+)\/(?!app\/)/;

const PROJECT_OUTPUT = /^\/([^/]+)\/(?:.+\/)?(?:\.next|\.output|build|dist|node_modules|target)(?:\/|$)/;

/** Such as `/app/dist` after a build in `/src`. */
function isOutputOfOtherProject(path: string, workdir: string): boolean {
  const top = PROJECT_OUTPUT.exec(path)?.[1];
  return top !== undefined && isExactPath(workdir) && workdir !== '/' && workdir.split('/')[1] !== top;
}

const likelyStaysAbsent: Transition = (before) => (before.answer === 'no' ? { ...before, isCertain: false } : before);

export function afterTool(change: Change & { kind: 'libraries' | 'build' }, path: string): Transition | undefined {
  if (isSystemPath(path)) return mayAdd;
  if (change.kind === 'build') return isOutputOfOtherProject(path, change.workdir) ? likelyStaysAbsent : mayAdd;
  if (PROJECT_FILE.test(path) && !LIBRARY_FOLDER.test(path)) return undefined;
  return PROJECT_OUTPUT.test(path) && isExactPath(change.workdir) && !LIBRARY_FOLDER.test(path)
    ? likelyStaysAbsent
    : mayAdd;
}
