import { diffArrays } from 'diff';
import { latin1Bytes, textOfCodes, utf8Bytes } from '../source/bytes';
import { encode } from '../source/encoding';
import type { SourceFile } from '../source/source-file';

const CONTEXT_LINES = 3;

export interface FileChange {
  readonly before: SourceFile;
  readonly after: SourceFile;
}

/** The file's text with its secrets masked, line for line. */
export type Mask = (file: SourceFile) => string;

interface Row {
  readonly mark: ' ' | '-' | '+';
  /** With its line ending. Each character stands for a byte. */
  readonly text: string;
  readonly isMasked: boolean;
  /** How many lines of each side come before it. */
  readonly oldIndex: number;
  readonly newIndex: number;
}

/** `git apply` compares bytes, so a byte order mark and Latin-1 text must stay as they are. */
function byteLines(text: string, { encoding }: SourceFile): string[] {
  const bytes = textOfCodes(encode(text, encoding));
  return bytes.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function markOf(isAdded: boolean, isRemoved: boolean): Row['mark'] {
  if (isAdded) return '+';
  return isRemoved ? '-' : ' ';
}

function rowsOf({ before, after }: FileChange, mask: Mask): Row[] {
  const [oldShown, newShown] = [byteLines(mask(before), before), byteLines(mask(after), after)];
  let [oldIndex, newIndex] = [0, 0];
  return diffArrays(byteLines(before.text, before), byteLines(after.text, after)).flatMap(({ added, removed, value }) =>
    value.map((line): Row => {
      const text = (added ? newShown[newIndex] : oldShown[oldIndex]) ?? '';
      const row = { mark: markOf(added, removed), text, isMasked: text !== line, oldIndex, newIndex };
      if (!added) oldIndex++;
      if (!removed) newIndex++;
      return row;
    }),
  );
}

/** The changed rows with their context. The context stops short of a masked line, which git would not find. */
function hunksOf(rows: readonly Row[]): Row[][] {
  const shown = new Set<number>();
  rows.forEach(({ mark }, index) => {
    if (mark === ' ') return;
    shown.add(index);
    for (const direction of [-1, 1]) {
      for (let distance = 1; distance <= CONTEXT_LINES; distance++) {
        if (rows[index + direction * distance]?.isMasked !== false) break;
        shown.add(index + direction * distance);
      }
    }
  });
  const hunks: Row[][] = [];
  rows.forEach((row, index) => {
    if (!shown.has(index)) return;
    if (shown.has(index - 1)) hunks.at(-1)?.push(row);
    else hunks.push([row]);
  });
  return hunks;
}

function hunkText(rows: readonly Row[]): string {
  const range = (index: number, otherSide: Row['mark']): string => {
    const count = rows.filter(({ mark }) => mark !== otherSide).length;
    return `${count === 0 ? index : index + 1},${count}`;
  };
  const lines = rows.map(
    ({ mark, text }) => mark + (text.endsWith('\n') ? text : `${text}\n\\ No newline at end of file\n`),
  );
  return `@@ -${range(rows[0]?.oldIndex ?? 0, '+')} +${range(rows[0]?.newIndex ?? 0, '-')} @@\n${lines.join('')}`;
}

/** Git quotes a name with unusual bytes, and writes those in octal. */
function quoted(name: string): string {
  const bytes = textOfCodes(utf8Bytes(name));
  const escaped = bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped === bytes ? name : `"${escaped}"`;
}

function filePatch(change: FileChange, mask: Mask): string {
  const { path } = change.before;
  const [oldName, newName] = [quoted(`a/${path}`), quoted(`b/${path}`)];
  // A tab tells `patch` where a name with a space ends.
  const end = path.includes(' ') ? '\t\n' : '\n';
  const hunks = hunksOf(rowsOf(change, mask)).map(hunkText);
  return `diff --git ${oldName} ${newName}\n--- ${oldName}${end}+++ ${newName}${end}${hunks.join('')}`;
}

/** A patch for `git apply`, with paths from the project root. */
export function toPatch(changes: readonly FileChange[], mask: Mask): Uint8Array {
  return latin1Bytes(changes.map((change) => filePatch(change, mask)).join(''));
}
