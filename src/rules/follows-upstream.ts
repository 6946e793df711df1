// Some images are meant to be rebuilt on whatever is newest, so that a floating tag or a package without a version is no slip in them.
import { flagOf } from '../dockerfile/nodes';
import { isRemoteSource } from '../dockerfile/remote-source';
import { type BuildModel, isStep } from '../model/model';
import { baseName } from '../source/base-name';
import { memoize } from '../source/memoize';
import * as posix from '../source/posix-path';
import { Memo } from '../workspace/cache/cached-workspace';
import { ancestorsOf } from '../workspace/paths';
import type { Workspace } from '../workspace/workspace';
import type { DockerfileContext } from './context';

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

/** The whole context, a folder of sources, a source file, or a package manifest. */
const SOURCES =
  /^(?:\.\/?|\*|(?:.*\/)?(?:app|src)\/?|.*\.(?:[cm]?js|ts|py|rb|go|rs|java|cs|csproj|php)|(?:.*\/)?(?:package\*?\.json|requirements[^/]*\.txt|pyproject\.toml|Gemfile\*?|go\.mod|Cargo\.toml|pom\.xml))$/;

/** Whether a stage copies a program of the project. Without one, an image only packages other people's. */
const copiesOwnCode = memoize(({ steps }: BuildModel): boolean =>
  steps.some(
    (step) =>
      isStep(step, 'COPY', 'ADD') &&
      !flagOf(step.instruction, 'from') &&
      step.instruction.sources.some(({ text }) => SOURCES.test(text) && !isRemoteSource(text)),
  ),
);

/** Its name says so, or it is one of a collection of images that each package somebody else's program. */
export function followsUpstream({ workspace, dockerfile, model }: DockerfileContext): boolean {
  const { path } = dockerfile.file;
  if (NAMED_FOR_NEWEST.test(baseName(path))) return true;
  const [, ...above] = ancestorsOf(path);
  return !copiesOwnCode(model) && above.some((folder) => isCollection(workspace, folder));
}
