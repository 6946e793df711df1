import { LimitError, LIMITS } from '../../../source/limits';
import { basename, dirname } from '../../../source/posix-path';
import { UNKNOWN_MARK, valueOf } from '../../../source/value';
import { absolutePath, MACHINE_ROOT } from '../../commands/checkout';

export function wordsOf(text: string): string[] {
  return text.split(/\s+/).filter((word) => word !== '');
}

/** What the `%` of a pattern stands for in a word, or undefined if the word does not match. */
export function stemOf(pattern: string, word: string): string | undefined {
  const [before = '', after] = pattern.split('%', 2);
  if (after === undefined) return word === pattern ? '' : undefined;
  const fits = word.length >= before.length + after.length && word.startsWith(before) && word.endsWith(after);
  return fits ? word.slice(before.length, word.length - after.length) : undefined;
}

export function replacePattern(pattern: string, replacement: string, text: string): string {
  return eachWord(text, (word) => {
    const stem = stemOf(pattern, word);
    return stem === undefined ? word : replacement.replace('%', () => stem);
  });
}

/** A replacement multiplies two lengths, so its result is measured before it is put together. */
function checkLength(length: number): void {
  if (length > LIMITS.valueLength)
    throw new LimitError(`A variable expands to more than ${LIMITS.valueLength} characters.`);
}

function substituted(from: string, to: string, text: string): string {
  const parts = text.split(from);
  checkLength((parts.length - 1) * to.length);
  return parts.join(to);
}

function eachWord(text: string, change: (word: string) => string): string {
  let length = 0;
  const changed = wordsOf(text).map((word) => {
    const result = change(word);
    checkLength((length += result.length + 1));
    return result;
  });
  return changed.join(' ');
}

function filtered(patterns: string, text: string, keeps: boolean): string {
  const all = wordsOf(patterns);
  return wordsOf(text)
    .filter((word) => all.some((pattern) => stemOf(pattern, word) !== undefined) === keeps)
    .join(' ');
}

function shellOutput(command: string, folder: string): string {
  if (command.trim() === 'pwd') return folder;
  if (/^\s*git rev-parse --show-toplevel\s*$/.test(command)) return MACHINE_ROOT;
  const path = /^\s*dirname\s+(\S+)\s*$/.exec(command)?.[1];
  return path === undefined ? UNKNOWN_MARK : dirname(path);
}

/** Make's functions of text, on arguments that are wholly known. `folder` is where Make runs. */
export function callFunction(
  name: string,
  [first = '', second = '', third = '']: readonly string[],
  folder: string,
): string {
  switch (name) {
    case 'abspath':
    case 'realpath':
      return eachWord(first, (path) => absolutePath(valueOf(folder), valueOf(path)).shape);
    case 'addprefix':
      return eachWord(second, (word) => first.trim() + word);
    case 'addsuffix':
      return eachWord(second, (word) => word + first.trim());
    case 'basename':
      return eachWord(first, (word) => word.replace(/\.[^./]*$/, ''));
    case 'dir':
      return eachWord(first, (path) => path.slice(0, path.lastIndexOf('/') + 1) || './');
    case 'notdir':
      return eachWord(first, (path) => (path.endsWith('/') ? '' : basename(path)));
    case 'filter':
    case 'filter-out':
      return filtered(first, second, name === 'filter');
    case 'findstring':
      return second.includes(first) ? first : '';
    case 'firstword':
      return wordsOf(first)[0] ?? '';
    case 'lastword':
      return wordsOf(first).at(-1) ?? '';
    case 'word':
      return wordsOf(second)[Number(first) - 1] ?? '';
    case 'patsubst':
      return replacePattern(first.trim(), second.trim(), third);
    case 'shell':
      return shellOutput(first, folder);
    case 'sort':
      return [...new Set(wordsOf(first))].sort().join(' ');
    case 'strip':
      return wordsOf(first).join(' ');
    case 'subst':
      return first === '' ? third + second : substituted(first, second, third);
    default:
      return UNKNOWN_MARK;
  }
}
