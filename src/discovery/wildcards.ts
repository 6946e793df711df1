/**
 * One piece of a compiled pattern. Globs, `.gitignore` and `.dockerignore` differ only in how they are read into these.
 */
export type Wildcard =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'character'; readonly accepts: (character: string) => boolean }
  /** Any text up to the next `/`. */
  | { readonly kind: 'name' }
  /** Nothing, or any text that ends in `/`. */
  | { readonly kind: 'folders' }
  | { readonly kind: 'anything' }
  /** A whole number in this range. */
  | { readonly kind: 'number'; readonly low: number; readonly high: number }
  | { readonly kind: 'either'; readonly choices: readonly (readonly Wildcard[])[] };

export const ANY_CHARACTER: Wildcard = { kind: 'character', accepts: (character) => character !== '/' };

/** Adds literal text, joined to the text before it. */
export function pushText(wildcards: Wildcard[], text: string): void {
  const last = wildcards.at(-1);
  if (last?.kind === 'text') wildcards[wildcards.length - 1] = { kind: 'text', text: last.text + text };
  else wildcards.push({ kind: 'text', text });
}

function afterName(path: string, starts: readonly number[]): number[] {
  const ends: number[] = [];
  let end = -1;
  for (const start of starts) {
    if (start <= end) continue;
    for (end = start; end < path.length && path[end] !== '/'; end++) ends.push(end);
    ends.push(end);
  }
  return ends;
}

function afterCharacter(path: string, start: number, accepts: (character: string) => boolean): number[] {
  const codePoint = path.codePointAt(start);
  if (codePoint === undefined) return [];
  const character = String.fromCodePoint(codePoint);
  return accepts(character) ? [start + character.length] : [];
}

function afterNumber(path: string, start: number, low: number, high: number): number[] {
  const written = /^(?:0|-?[1-9]\d*)/.exec(path.slice(start))?.[0] ?? '';
  const lengths = Array.from({ length: written.length }, (_, index) => index + 1);
  const isInRange = (number: number): boolean => number >= low && number <= high;
  return lengths.filter((length) => isInRange(Number(written.slice(0, length)))).map((length) => start + length);
}

function offsetsFrom(path: string, [first = 0]: readonly number[]): number[] {
  return Array.from({ length: path.length - first + 1 }, (_, index) => first + index);
}

function ascending(offsets: readonly number[]): number[] {
  return [...new Set(offsets)].sort((left, right) => left - right);
}

function step(wildcard: Wildcard, path: string, starts: readonly number[]): readonly number[] {
  switch (wildcard.kind) {
    case 'text':
      return starts.filter((at) => path.startsWith(wildcard.text, at)).map((at) => at + wildcard.text.length);
    case 'character':
      return starts.flatMap((at) => afterCharacter(path, at, wildcard.accepts));
    case 'name':
      return afterName(path, starts);
    case 'folders':
      return ascending([...starts, ...offsetsFrom(path, starts).filter((at) => path[at - 1] === '/')]);
    case 'anything':
      return offsetsFrom(path, starts);
    case 'number':
      return ascending(starts.flatMap((at) => afterNumber(path, at, wildcard.low, wildcard.high)));
    case 'either':
      return ascending(wildcard.choices.flatMap((choice) => advance(choice, path, starts)));
  }
}

/** Every offset of `path`, in order, where the wildcards can end if they begin at one of `starts`. */
function advance(wildcards: readonly Wildcard[], path: string, starts: readonly number[]): readonly number[] {
  let offsets = starts;
  for (const wildcard of wildcards) {
    if (offsets.length === 0) break;
    offsets = step(wildcard, path, offsets);
  }
  return offsets;
}

/**
 * Whether the wildcards cover the whole path. The patterns come from the repository, and as regular expressions a few
 * stars would take minutes. This follows all the ways to match at once, and never goes back.
 */
export function matchesWhole(wildcards: readonly Wildcard[], path: string): boolean {
  const [first] = wildcards;
  const last = wildcards.at(-1);
  if (first?.kind === 'text' && !path.startsWith(first.text)) return false;
  if (last?.kind === 'text' && !path.endsWith(last.text)) return false;
  return advance(wildcards, path, [0]).at(-1) === path.length;
}
