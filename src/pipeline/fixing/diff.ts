import type { Fixable } from '../../fix/choose-fixes';
import { toPatch } from '../../fix/patch';
import { UserError } from '../../messages/user-error';
import { maskedFile, secretsIn } from '../../rules/secrets/masking';
import { Engine } from '../engine';
import type { Host } from '../host';
import type { LintOptions } from '../options';
import type { LintResult } from '../result';
import { toResult } from '../results/to-result';
import type { LintRun } from '../run';

export interface Diff {
  /** Of the files as they are. */
  readonly result: LintResult;
  readonly patch: Uint8Array;
}

/** `git apply` needs each changed line and the one after it as they are, and a secret must not be printed. */
function obstacleTo({ file, fix }: Fixable): string | undefined {
  if (file.encoding.charset.startsWith('utf16')) return 'it is in UTF-16';
  const isBesideSecret = fix.edits.some(({ span }) => {
    const { start } = file.lineSpan(file.lineAt(span.start));
    const { end } = file.lineSpan(file.lineAt(span.end) + 1);
    return secretsIn(file, { start, end }, 1).length > 0;
  });
  return isBesideSecret ? 'they would show a secret' : undefined;
}

function fitsInPatch(finding: Fixable, { project, warnings }: LintRun): boolean {
  const obstacle = obstacleTo(finding);
  const file = project.toDisplayPath(finding.file.path);
  if (obstacle) warnings.add(`The patch leaves out fixes for ${file}: ${obstacle}. Without --diff, they are made.`);
  return obstacle === undefined;
}

/** What `fix` would change, safe fixes by default. Nothing is written. */
export async function diff(host: Host, options: LintOptions): Promise<Diff> {
  if (options.image !== undefined) throw new UserError('--image lints no files, so it cannot be used with --diff.');
  const engine = new Engine(host, options, 'fixes');
  const { run, before, changes } = await engine.fix({ safety: options.fix ?? 'safe', mayFix: fitsInPatch });
  return {
    result: toResult(run, before.analysis, before.known, 0),
    patch: toPatch(changes, (file) => maskedFile(file).text),
  };
}
