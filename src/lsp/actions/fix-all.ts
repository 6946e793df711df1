import type { TextEdit } from 'vscode-languageserver';
import type { FileWork } from '../project/editor-project';
import { editsToMake } from './text-edits';

/** What `--fix` would do to this one file: the safe fixes, of the findings that are not baselined. */
export const fixAll: FileWork<TextEdit[]> = async ({ document, path }, engine, request) => {
  const { changes } = await engine.fix({ ...request, safety: 'safe', mayFix: ({ file }) => file.path === path });
  return changes.flatMap(({ after }) => editsToMake(document, after.text));
};
