import type { LintOptions } from './options';

export const EXIT = { clean: 0, findings: 1, failure: 2, noFiles: 3, syntax: 4 } as const;

/** A run over no file at all fails, since that is most often a wrong path. With `--filter`, as in a hook, it is normal. */
export function failsForNoFiles(fileCount: number, { allowEmpty, filter }: LintOptions): boolean {
  return fileCount === 0 && !allowEmpty && !filter;
}
