import type { Change } from '../../image/changes';
import type { ImageFile } from '../../image/files/file';
import { fileAt } from '../../image/files/file-at';
import { looksLikeFile, resolvePath } from '../../image/files/path-patterns';
import { lastChange } from '../../image/image';
import type { Call } from '../../image/launch';
import { installedProgram, placedProgram } from '../../image/programs';
import { memoize } from '../../source/memoize';

function mayPlace(change: Change, name: string): boolean {
  if (change.kind !== 'copy' && change.kind !== 'write') return false;
  return change.path.endsWith(`/${name}`) || (change.kind === 'copy' && !looksLikeFile(change.path));
}

/** The file that the command asks the kernel to run, if the Dockerfile has put it there. */
export const executedFileOf = memoize(({ command: { program }, image, isProgram }: Call): ImageFile | undefined => {
  const name = program.value.isPrivate ? undefined : program.value.exact;
  if (!isProgram || name === undefined) return undefined;
  const isPath = name.includes('/');
  // The search of the PATH passes over a file that cannot run, if the system has another of that name.
  if (
    !isPath &&
    (!lastChange(image, (change) => mayPlace(change, name)) || installedProgram(image, name).answer === 'yes')
  )
    return undefined;
  const file = isPath ? fileAt(image, resolvePath(image.workdir, name)) : placedProgram(image, name);
  return file.answer === 'yes' && file.kind === 'file' ? file : undefined;
});
