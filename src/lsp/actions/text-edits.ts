import { diffLines } from 'diff';
import type { TextEdit } from 'vscode-languageserver';
import type { Edit } from '../../rules/edits';
import { emptySpanAt, type OpenDocument } from '../open-document';

export function toTextEdit(document: OpenDocument, { span, text }: Edit): TextEdit {
  return { range: document.rangeOf(span), newText: document.source.withOwnLineEndings(text, span.start) };
}

/** Replaces only the lines that differ, so that the cursor and the editor's marks stay where they are. */
export function editsToMake(document: OpenDocument, newText: string): TextEdit[] {
  const edits: Edit[] = [];
  let offset = 0;
  for (const { value, added, removed } of diffLines(document.source.text, newText)) {
    const start = offset;
    if (!added) offset += value.length;
    if (!added && !removed) continue;
    const earlier = (edits.at(-1)?.span.end === start ? edits.pop() : undefined) ?? {
      span: emptySpanAt(start),
      text: '',
    };
    edits.push({ span: { start: earlier.span.start, end: offset }, text: earlier.text + (added ? value : '') });
  }
  return edits.map(({ span, text }) => ({ range: document.rangeOf(span), newText: text }));
}
