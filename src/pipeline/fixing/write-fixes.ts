import type { FileChange } from '../../fix/patch';
import { UserError } from '../../messages/user-error';
import { areSameBytes } from '../../source/bytes';
import { encode } from '../../source/encoding';
import type { LintRun } from '../run';

/** Text from stdin has no file to go to. */
export function writeFixes({ project, stdinPath }: LintRun, changes: readonly FileChange[]): void {
  for (const { before, after } of changes) {
    if (after.path === stdinPath) continue;
    const shownAs = project.toDisplayPath(after.path);
    const current = project.files.read(after.path);
    if (current.kind !== 'bytes' || !areSameBytes(current.bytes, encode(before.text, before.encoding)))
      throw new UserError(`Cannot fix ${shownAs}: it changed during the run.`);
    project.writeFile(after.path, encode(after.text, after.encoding));
  }
}
