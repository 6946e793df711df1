import type { BuildFile } from '../../discovery/build-files';
import { isForeignKind } from '../../invocations/sources';
import * as posix from '../../source/posix-path';
import { loadSource } from '../../workspace/load-source';
import { ancestorsOf } from '../../workspace/paths';
import { varFilesOf } from '../options';
import type { LintRun } from '../run';

/** A CR with more text right after it. One at the very end of a line or a file changes nothing. */
const BARE_CR = /\r[^\r\n]/;

/** Bake and Compose do not take a CR alone for the end of a line, and neither do we. An editor does, so say so. */
export function warnOfBareReturns(run: LintRun, buildFiles: readonly BuildFile[]): void {
  const { options, project, workspace, warnings } = run;
  const paths = buildFiles.filter(({ kind }) => !isForeignKind(kind)).map(({ path }) => path);
  const hclFiles = paths.filter((path) => /\.hcl$/i.test(path));
  const dotEnvFiles = paths.flatMap(ancestorsOf).map((folder) => posix.join(folder, '.env'));
  const varFiles = varFilesOf(options).map((typed) => project.toWorkspacePath(typed));
  for (const path of new Set([...hclFiles, ...dotEnvFiles, ...varFiles])) {
    const loaded = loadSource(workspace, path);
    if (loaded.kind !== 'text' || !BARE_CR.test(loaded.file.text)) continue;
    const file = project.toDisplayPath(path);
    warnings.add(
      `${file} has lines that end in CR alone, which Docker reads as one line. Save it with LF or CRLF line ends.`,
    );
  }
}
