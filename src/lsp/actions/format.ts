import type { TextEdit } from 'vscode-languageserver';
import { formatFile } from '../../format/format';
import { formatOptionsFor } from '../../pipeline/format-options';
import type { LintRun } from '../../pipeline/run';
import { SourceFile } from '../../source/source-file';
import { isDockerfile } from '../project/builds';
import type { ProjectFile } from '../project/editor-project';
import { editsToMake } from './text-edits';

/** What `dockerlint fmt` would do. The editor's own tab size is not used, or the two would undo each other. */
export async function formatDocument(run: LintRun, file: ProjectFile): Promise<TextEdit[] | undefined> {
  if (!isDockerfile(file)) return undefined;
  const { document, path } = file;
  const formatted = formatFile(new SourceFile(path, document.source.text), await formatOptionsFor(run, path));
  return formatted.kind === 'formatted' ? editsToMake(document, formatted.text) : undefined;
}
