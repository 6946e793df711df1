import type { Fixable } from '../../fix/choose-fixes';
import { toPatch } from '../../fix/patch';
import { maskedFile, secretsIn } from '../../rules/secrets/masking';
import type { Host } from '../host';
import { startLinting } from '../lint';
import type { LintOptions } from '../options';
import type { LintResult } from '../result';
import { toResult } from '../results/to-result';
import { fixInPasses } from './fix-passes';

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

/** What `fix` would change, safe fixes by default. Nothing is written. */
export async function diff(host: Host, options: LintOptions): Promise<Diff> {
  const { run, verdict, judge } = await startLinting(host, options);
  const mayFix = (finding: Fixable): boolean => {
    const obstacle = obstacleTo(finding);
    const file = run.project.toDisplayPath(finding.file.path);
    if (obstacle)
      run.warnings.add(`The patch leaves out fixes for ${file}: ${obstacle}. Without --diff, they are made.`);
    return obstacle === undefined;
  };
  const { changes } = await fixInPasses(run, verdict, { safety: options.fix ?? 'safe', judge, mayFix });
  return {
    result: toResult(run, verdict.analysis, verdict.known, 0),
    patch: toPatch(changes, (file) => maskedFile(file).text),
  };
}
