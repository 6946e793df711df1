import type { Word } from '../../dockerfile/nodes';
import type { Step } from '../../model/model';
import { isAbsolutePath } from '../../model/state';

/** Whether the word is certainly a relative path. */
export function isRelativePath({ expand }: Step, word: Word): boolean {
  const value = expand(word);
  // The escape character may have eaten the backslash of a Windows path.
  return value.shape !== '' && !isAbsolutePath(value) && !/^["']?\\/.test(word.text);
}

/** The expanded word. A Windows path keeps its backslashes, which its author means as separators. */
export function pathText({ expand, references }: Step, word: Word): string {
  return word.text.includes('\\') && references(word).length === 0
    ? word.text.replace(/["']/g, '')
    : expand(word).shape;
}

/** On Linux or on Windows. */
export function fileNameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}
