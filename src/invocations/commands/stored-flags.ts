// A word of unknown value, such as `$(BUILD_ARGS)`, may hold `--file` or `--target`. It is taken to do so only if the
// same file puts that flag in a variable or an array, from where it may reach the command unseen.
import { memoize } from '../../source/memoize';
import type { SourceFile } from '../../source/source-file';
import { wordSet } from '../../source/word-set';

const FILE_FLAG = /(?<![^\s"'=(])(?<!(?:\[|\brm|\btest|!) )(?:-f|--file|--dockerfile)[ \t="']/g;
const TARGET_FLAG = /(?<![^\s"'=(])--target\b/g;

/** How far back from a flag its line is read, and how many flags are. Past either, the flag counts as stored. */
const MAX_LOOK_BACK = 1000;
const MAX_FLAGS = 1000;

/** Commands and Make functions whose arguments may become a value, and the words of a build command itself. */
const PASS_FLAGS_ON = wordSet('addprefix and bud build call echo foreach if or patsubst printf set strip subst');

/** Whether a word names a program, as `readlink` does in `$(readlink -f x)`. The flag is then that program's own. */
function namesProgram(words: readonly string[]): boolean {
  if (words.some((word) => PASS_FLAGS_ON.has(word))) return false;
  return words.some((word, index) => /^[a-z][\w-]*$/.test(word) && !words[index - 1]?.startsWith('-'));
}

/** An expansion that has ended is one word, whatever it holds. */
function withoutExpansions(text: string): string {
  const shorter = text.replace(/\$\([^()]*\)/g, '$');
  return shorter === text ? text : withoutExpansions(shorter);
}

/** `line` ends in front of the flag. */
function isStored(line: string): boolean {
  const before = withoutExpansions(line);
  const opening = Math.max(before.lastIndexOf('='), before.lastIndexOf('('));
  // A line that starts with a flag may be a part of an array.
  if (opening === -1) return /^[ \t]*["']?(?:-|$)/.test(before);
  const words = before
    .slice(opening + 1)
    .replace(/"[^"]*"|'[^']*'/g, '""')
    .split(/\s+/);
  // Except after `$(`, the first word is the rest of a value.
  return !namesProgram(before.startsWith('$(', opening - 1) ? words : words.slice(1));
}

function stores(text: string, flag: RegExp): boolean {
  let count = 0;
  for (const { index } of text.matchAll(flag)) {
    if (++count > MAX_FLAGS) return true;
    const before = text.slice(Math.max(0, index - MAX_LOOK_BACK), index);
    const lineStart = before.lastIndexOf('\n') + 1;
    if ((lineStart === 0 && index > MAX_LOOK_BACK) || isStored(before.slice(lineStart))) return true;
  }
  return false;
}

export const storedFlagsOf = memoize(({ text }: SourceFile) => ({
  file: stores(text, FILE_FLAG),
  target: stores(text, TARGET_FLAG),
}));
