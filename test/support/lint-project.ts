import { lint } from '../../src/node/lint';
import type { LintOptions } from '../../src/pipeline/options';
import type { LintResult } from '../../src/pipeline/result';
import { type Files, scratchFolder } from './scratch';

/** Lints these files in a scratch folder. */
export function lintProject(files: Files, options: LintOptions = {}) {
  return lint({ cwd: scratchFolder(files), ...options });
}

/** `file:line rule severity` for each finding. */
export function outline({ files }: LintResult) {
  return files.flatMap(({ file, violations }) =>
    violations.map(({ line, rule, severity }) => `${file}:${line} ${rule} ${severity}`),
  );
}

/** The text under each finding. */
export function marked({ files }: LintResult) {
  return files.flatMap(({ violations }) =>
    violations.map(({ snippet, column, endColumn, line, endLine }) =>
      snippet.slice(column - 1, line === endLine ? endColumn - 1 : undefined),
    ),
  );
}
