import { lintOnce } from '../pipeline/lint';
import type { LintOptions } from '../pipeline/options';
import type { LintResult } from '../pipeline/result';
import { memoryProject, type ProjectFiles } from '../workspace/memory';
import { nodeHost } from './host';

/** Lints files, folders and globs. Rejects with a `UserError` for misuse, or a bad config or baseline. */
export function lint(options: LintOptions = {}): Promise<LintResult> {
  return lintOnce(nodeHost, options);
}

export interface LintTextOptions extends Omit<LintOptions, 'paths' | 'stdin' | 'stdinFilename'> {
  /** The file that the text stands in for. It decides the config, the builds and the baseline entries. */
  readonly filename?: string;
}

/**
 * Lints a Dockerfile that is not on disk, or not saved yet. With `fix`, the result has the fixed text as its source.
 */
export function lintText(
  text: string | Uint8Array,
  { filename, ...options }: LintTextOptions = {},
): Promise<LintResult> {
  return lint({ ...options, paths: ['-'], stdin: text, stdinFilename: filename });
}

/**
 * Lints a project that is given as a map of paths to texts. No file is read or written: with `fix`, the result has the
 * fixed texts as its sources.
 */
export function lintFiles(files: ProjectFiles, options: LintOptions = {}): Promise<LintResult> {
  return lintOnce({ ...nodeHost, openProject: ({ cwd }) => memoryProject(files, cwd) }, options);
}
