// The paths that a step needs and that are not there. Two rules share them, by the reason.
import type { Absence } from '../../image/fact';
import { fileAt } from '../../image/files/file-at';
import { isExactPath } from '../../image/files/path-patterns';
import { originOf } from '../../image/followed-stages';
import type { Contents } from '../../image/image';
import type { Call } from '../../image/launch';
import { type NeededPath, neededPathsOf } from '../../image/needed-paths';
import { placedProgram } from '../../image/programs';
import type { Stage } from '../../model/model';
import { memoize } from '../../source/memoize';
import * as posix from '../../source/posix-path';
import type { DockerfileContext } from '../context';
import type { Located } from '../edits';

export interface AbsentPath {
  readonly at: Located;
  readonly path: string;
  readonly role: NeededPath['role'];
  readonly absence: Absence;
  readonly contents: Contents;
}

function isInFolderAbove(contents: Contents, path: string): boolean {
  const folder = posix.dirname(path);
  if (folder === '/') return false;
  const above = posix.join(posix.dirname(folder), posix.basename(path));
  return fileAt(contents, above).answer === 'yes' || isInFolderAbove(contents, above);
}

/** The first one only: the command stops there, and the others mostly have the same cause. */
export const absentPathOf = memoize((call: Call): AbsentPath | undefined => {
  const { image, command } = call;
  for (const { path, argument, role } of neededPathsOf(call)) {
    const absence = fileAt(image, path);
    if (absence.answer !== 'no' || (role === 'project' && isInFolderAbove(image, path))) continue;
    // A shell also looks for a script on the PATH.
    const isSearched = /^(?:bash|source|\.)$/.test(command.name) && !argument.text.includes('/');
    if (!isSearched || placedProgram(image, argument.text).answer === 'no')
      return { at: argument, path, role, absence, contents: image };
  }
  return undefined;
});

export interface AbsentSource extends AbsentPath {
  readonly stage: Stage;
  readonly isSure: boolean;
}

/** What `COPY --from` takes from a stage that lacks it. */
export function absentSourcesOf({ steps, image }: DockerfileContext): AbsentSource[] {
  return steps('COPY').flatMap((step) => {
    const origin = originOf(step);
    if (
      origin?.kind !== 'stage' ||
      // BuildKit refuses a copy from a later stage before it looks for any path.
      origin.stage.index >= (step.stage?.index ?? 0) ||
      image.before(step) === undefined ||
      image.before(origin.stage.steps[0] ?? step) === undefined
    )
      return [];
    if (step.instruction.flags.some(({ name }) => name === 'parents')) return [];
    const contents = image.after(origin.stage);
    return step.instruction.sources.flatMap((word): AbsentSource[] => {
      const { exact, isPrivate } = step.expand(word);
      const path = exact === undefined || isPrivate ? undefined : posix.resolve(exact);
      const absence = path !== undefined && isExactPath(path) ? fileAt(contents, path) : undefined;
      if (path === undefined || absence?.answer !== 'no') return [];
      return [
        { at: word, path, role: 'operand', absence, contents, stage: origin.stage, isSure: image.isBuilt(step.stage) },
      ];
    });
  });
}
