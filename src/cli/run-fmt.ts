import { printable } from '../messages/printable';
import { UserError } from '../messages/user-error';
import { counted } from '../messages/wording';
import { nodeHost } from '../node/host';
import { openRun } from '../pipeline/engine';
import { EXIT, failsForNoFiles } from '../pipeline/exit-codes';
import { writeFixes } from '../pipeline/fixing/write-fixes';
import { formatFiles, type FormattedFiles } from '../pipeline/format-files';
import type { LintRun } from '../pipeline/run';
import { logSafe } from '../report/escape';
import { encode } from '../source/encoding';
import { type SharedFlags, toOptions } from './shared-flags';
import { print, printBytes, tell } from './terminal';

export interface FmtFlags extends SharedFlags {
  readonly check?: boolean;
  readonly write?: boolean;
}

function summaryOf({ count, changes, refusals }: FormattedFiles, writes: boolean): string {
  const all = counted(count, 'Dockerfile');
  const refused = refusals.length > 0 ? ` Left ${refusals.length} alone.` : '';
  if (writes) return `Formatted ${changes.length} of ${all}.${refused}`;
  const advice = changes.length > 0 ? ' Run `dockerlint fmt --write`.' : '';
  return `${changes.length} of ${all} would change.${refused}${advice}`;
}

/** Stdout holds only the paths, so that a script can read them. */
async function listChanges({ project }: LintRun, formatted: FormattedFiles, writes: boolean): Promise<void> {
  const paths = formatted.changes.map(({ after }) => logSafe(printable(project.toDisplayPath(after.path))));
  await print(paths.map((path) => `${path}\n`).join(''));
  if (formatted.count > 0) process.stderr.write(`${summaryOf(formatted, writes)}\n`);
}

/** An editor replaces its buffer with the output, so text that was not formatted comes back as it is. */
function printStdin({ stdinPath }: LintRun, { changes }: FormattedFiles, stdin: string | Uint8Array): Promise<void> {
  const file = changes.find(({ after }) => after.path === stdinPath)?.after;
  return printBytes(file ? encode(file.text, file.encoding) : Buffer.from(stdin));
}

export async function runFmt(paths: readonly string[], flags: FmtFlags): Promise<number> {
  const { check = false, write = false } = flags;
  if (!check && !write) throw new UserError('Give `fmt` either --check or --write.');
  const options = await toOptions(paths, flags);
  const run = await openRun(nodeHost, options);
  const formatted = await formatFiles(run);
  const { count, changes, refusals } = formatted;
  for (const warning of run.warnings) tell(`warning: ${warning}`);
  for (const { path, line, reason } of refusals) {
    const place = printable(run.project.toDisplayPath(path)) + (line === undefined ? '' : `:${line}`);
    tell(`${place} is left alone. ${reason}`);
  }
  if (write) writeFixes(run, changes);
  await (write && options.stdin !== undefined
    ? printStdin(run, formatted, options.stdin)
    : listChanges(run, formatted, write));

  if (failsForNoFiles(count, options)) {
    tell('No Dockerfile was found. Pass --allow-empty to accept that.');
    return EXIT.noFiles;
  }
  if (refusals.length > 0) return EXIT.syntax;
  return check && changes.length > 0 ? EXIT.findings : EXIT.clean;
}
