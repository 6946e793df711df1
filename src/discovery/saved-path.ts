import { ancestorsOf, pathFrom, resolveFrom } from '../workspace/paths';
import type { Workspace } from '../workspace/workspace';
import { kindByEnding } from './names';

/** The path that unsaved text is linted under: the one that the file would have if it were saved and then named. */
export function pathOnceSaved(saved: Workspace, path: string): string {
  // A link to a Bake or Compose file keeps its own path, since its builds start from the link's folder.
  if (kindByEnding(path) === 'dockerfile' && saved.kindOf(path) === 'file') return saved.realPath(path);
  const folder = ancestorsOf(path).find((each) => saved.kindOf(each) === 'folder');
  return folder === undefined ? path : resolveFrom(saved.realPath(folder), pathFrom(folder, path));
}
