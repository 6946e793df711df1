import type { LintOptions } from '../pipeline/options';
import type { LintResult } from '../pipeline/result';
import { type ProjectFiles } from '../workspace/memory';
/** Lints files, folders and globs. Rejects with a `UserError` for misuse, or a bad config or baseline. */
export declare function lint(options?: LintOptions): Promise<LintResult>;
export interface LintTextOptions extends Omit<LintOptions, 'paths' | 'stdin' | 'stdinFilename'> {
    /** The file that the text stands in for. It decides the config, the builds and the baseline entries. */
    readonly filename?: string;
}
/**
 * Lints a Dockerfile that is not on disk, or not saved yet. With `fix`, the result has the fixed text as its source.
 */
export declare function lintText(text: string | Uint8Array, { filename, ...options }?: LintTextOptions): Promise<LintResult>;
/**
 * Lints a project that is given as a map of paths to texts. No file is read or written: with `fix`, the result has the
 * fixed texts as its sources.
 */
export declare function lintFiles(files: ProjectFiles, options?: LintOptions): Promise<LintResult>;
