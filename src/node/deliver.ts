import { resolve } from 'node:path';
import type { LintResult } from '../pipeline/result';
import { type Format, render } from '../report/formats';
import type { RenderOptions } from '../report/options';
import { diskWorkspace } from './disk';
import type { DiskProject } from './disk-project';
import { writeFileAtomically } from './write-file';

export interface ReportFile {
  readonly format: Format;
  /** Relative to the working directory. */
  readonly file: string;
}

/** What the formats need to know of the files on disk. */
export function renderingIn({ root }: DiskProject): RenderOptions {
  const workspace = diskWorkspace(root);
  return { realPath: (path) => workspace.realPath(path) };
}

/** Writes each report in full or not at all, and never in colour. */
export function writeReports(
  cwd: string,
  reports: readonly ReportFile[],
  result: LintResult,
  options: RenderOptions,
): void {
  for (const { format, file } of reports) {
    writeFileAtomically(resolve(cwd, file), render(format, result, { ...options, color: false }), file);
  }
}
