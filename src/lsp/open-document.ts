import { fileURLToPath } from 'node:url';
import type { Position, Range, TextDocumentContentChangeEvent } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';

const BYTE_ORDER_MARK = '\ufeff';

/** Undefined for what is not on disk, such as a new tab. */
export function diskPathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/**
 * One version of a file that is open in the editor. It never changes, so slow work can hold on to it. Its offsets are
 * those of the engine, which does not count a byte order mark.
 */
export class OpenDocument {
  /** The text as the engine reads it. */
  readonly source: SourceFile;
  /** The text as the editor has it. */
  readonly editorText: TextDocument;
  readonly #markLength: number;

  constructor(
    readonly uri: string,
    readonly languageId: string,
    readonly version: number,
    text: string,
  ) {
    this.editorText = TextDocument.create(uri, languageId, version, text);
    this.#markLength = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
    this.source = new SourceFile(uri, text.slice(this.#markLength));
  }

  edited(changes: TextDocumentContentChangeEvent[], version: number): OpenDocument {
    const copy = TextDocument.create(this.uri, this.languageId, version, this.editorText.getText());
    return new OpenDocument(this.uri, this.languageId, version, TextDocument.update(copy, changes, version).getText());
  }

  offsetAt(position: Position): number {
    return Math.max(0, this.editorText.offsetAt(position) - this.#markLength);
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  rangeOf({ start, end }: Span): Range {
    const positionAt = (offset: number): Position => this.editorText.positionAt(offset + this.#markLength);
    return { start: positionAt(start), end: positionAt(end) };
  }
}

export function emptySpanAt(offset: number): Span {
  return { start: offset, end: offset };
}

/** A cursor right before or after a word is on it. */
export function isAt(offset: number, span: Span | undefined): boolean {
  return span !== undefined && span.start <= offset && offset <= span.end;
}
