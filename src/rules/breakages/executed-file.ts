import type { ImageFile } from '../../image/files/file';
import { fileAt } from '../../image/files/file-at';
import { resolvePath } from '../../image/files/path-patterns';
import type { Call } from '../../image/launch';
import { installedProgram, placedProgram } from '../../image/programs';

/** The file that the command asks the kernel to run, if the Dockerfile has put it there. */
export function executedFileOf({ command: { program }, image, isProgram }: Call): ImageFile | undefined {
  const name = program.value.isPrivate ? undefined : program.value.exact;
  if (!isProgram || name === undefined) return undefined;
  // The search of the PATH passes over a file that cannot run, if the system has another of that name.
  if (!name.includes('/') && installedProgram(image, name).answer === 'yes') return undefined;
  const file = name.includes('/') ? fileAt(image, resolvePath(image.workdir, name)) : placedProgram(image, name);
  return file.answer === 'yes' && file.kind === 'file' ? file : undefined;
}
