import { memoize } from '../../source/memoize';
import * as posix from '../../source/posix-path';
import type { SourceFile } from '../../source/source-file';
import { loadSource } from '../../workspace/load-source';
import { ancestorsOf } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import { toValue } from '../hcl/text';
import { DEFAULT_STEM, filesWithStem, hasDefaultName } from './file-names';
import { kindOf, place } from './paths';
import type { Settings } from './settings';

const wordsOf = memoize((file: SourceFile) => new Set(file.text.toLowerCase().match(/\w[\w.-]*/g)));

/** For a Dockerfile that was found by a guess: whether it mentions the target's stage, and any one of its args. */
export function suits(workspace: Workspace, path: string, settings: Settings): boolean {
  const source = loadSource(workspace, path);
  if (source.kind !== 'text') return false;
  const mentions = (word: string): boolean => wordsOf(source.file).has(word.toLowerCase());
  const target = settings.get('target');
  const stage = target && toValue(target.value).exact;
  if (stage) return mentions(stage);
  const args = settings.get('args')?.value;
  return args?.kind !== 'map' || args.entries.size === 0 || [...args.entries.keys()].some(mentions);
}

function isFoundFrom(workspace: Workspace, folder: string, isOwnFolder: boolean, settings: Settings): boolean {
  const { context, dockerfile } = place(workspace, settings, folder);
  if (dockerfile.kind === 'inline') {
    return context.kind === 'dir' && context.value !== folder && kindOf(workspace, context.value) === 'folder';
  }
  if (dockerfile.kind !== 'file' || kindOf(workspace, dockerfile.path) !== 'file') return false;
  // Many folders hold a file that is just called Dockerfile, so the name alone proves little.
  const isPlain = dockerfile.path === posix.join(folder, 'Dockerfile');
  return isOwnFolder || !isPlain || suits(workspace, dockerfile.path, settings);
}

export interface WorkingFolder {
  readonly path: string;
  /** False if no Dockerfile was found from any folder. */
  readonly isProven: boolean;
}

/**
 * Bake takes paths from the folder that it runs in, which no file records. This is the one, of the Bake file's folder
 * and those above it, from which most Dockerfiles are found. The nearest wins a tie.
 */
export function chooseWorkingFolder(workspace: Workspace, file: string, builds: readonly Settings[]): WorkingFolder {
  let best = { path: posix.dirname(file), found: 0 };
  for (const [index, folder] of ancestorsOf(file).entries()) {
    if (best.found === builds.length) break;
    // A project inside another may lack some Dockerfiles that the outer one has under the same names.
    if (best.found > 0 && hasDefaultName(file) && filesWithStem(workspace, posix.join(folder, DEFAULT_STEM)).length > 0)
      break;
    const found = builds.filter((settings) => isFoundFrom(workspace, folder, index === 0, settings)).length;
    if (found > best.found) best = { path: folder, found };
  }
  return { path: best.path, isProven: best.found > 0 };
}
