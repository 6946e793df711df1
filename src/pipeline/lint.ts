import { Engine } from './engine';
import { writeFixes } from './fixing/write-fixes';
import type { Host } from './host';
import type { LintOptions } from './options';
import type { LintResult } from './result';
import { toResult } from './results/to-result';

/** Lints once. With `fix`, it writes the fixed files to the host's project, and reports what is left. */
export async function lintOnce(host: Host, options: LintOptions): Promise<LintResult> {
  if (options.image !== undefined) return (await import('./online/lint-image')).lintImage(host, options.image, options);
  if (options.fix === undefined) return new Engine(host, options, 'once').lint();
  const { run, after, changes, fixed } = await new Engine(host, options, 'fixes').fix({ safety: options.fix });
  writeFixes(run, changes);
  return toResult(run, after.analysis, after.known, fixed);
}
