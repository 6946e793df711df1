// Some images are meant to be rebuilt on whatever is newest, so that a floating tag is no slip in them.
import { baseName } from '../../source/base-name';
import * as posix from '../../source/posix-path';
import { Memo } from '../../workspace/cache/cached-workspace';
import { ancestorsOf } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import type { DockerfileContext } from '../context';
import { copiesOwnCode } from '../own-code';

/** As in `nightly.Dockerfile`. */
const NAMED_FOR_NEWEST = /(?:^|[-_.])(?:canary|devel|latest|nightly)(?:$|[-_.])/i;

/** More images than most products have services. */
const COLLECTION_SIZE = 25;

const knownCollections = new Memo<boolean>();

function isCollection(workspace: Workspace, folder: string): boolean {
  return knownCollections.get(workspace, { key: folder }, (files) => {
    const folders = files.list(folder).filter(({ kind }) => kind === 'folder');
    if (folders.length < COLLECTION_SIZE) return false;
    const images = folders.filter(({ name }) => files.kindOf(posix.join(folder, name, 'Dockerfile')) === 'file');
    return images.length >= COLLECTION_SIZE;
  });
}

/** Its name says so, or it is one of a collection of images that each package somebody else's program. */
export function followsUpstream({ workspace, dockerfile, model }: DockerfileContext): boolean {
  const { path } = dockerfile.file;
  if (NAMED_FOR_NEWEST.test(baseName(path))) return true;
  const [, ...above] = ancestorsOf(path);
  return !copiesOwnCode(model) && above.some((folder) => isCollection(workspace, folder));
}
