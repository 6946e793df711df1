// The section names of an `.editorconfig`: https://spec.editorconfig.org/#glob-expressions
// Unlike in git's globs, `**` crosses folders wherever it stands, braces nest, and `{1..3}` is a range of numbers.
import { parseGlob } from '../discovery/glob';
import { matchesWhole, pushText, type Wildcard } from '../discovery/wildcards';

/** The specification lets a reader skip longer names. This also bounds the nesting. */
const MAX_LENGTH = 1024;
const TOKEN = /\\.|(?<=^|\/)\*\*\/|\*\*|\[!?[^\]/]+\]|./gsu;

/** What stands between the commas of the braces that open at `start`, and where they close. */
function bracesAt(tokens: readonly string[], start: number): { choices: string[][]; end: number } | undefined {
  const choices: string[][] = [[]];
  let depth = 0;
  for (let end = start + 1; end < tokens.length; end++) {
    const token = tokens[end] ?? '';
    if (token === '}' && depth-- === 0) return { choices, end };
    if (token === '{') depth++;
    if (token === ',' && depth === 0) choices.push([]);
    else choices.at(-1)?.push(token);
  }
  return undefined;
}

function numberIn(range: string): Wildcard | undefined {
  const [, low, high] = /^([+-]?\d+)\.\.([+-]?\d+)$/.exec(range)?.map(Number) ?? [];
  return low === undefined || high === undefined ? undefined : { kind: 'number', low, high };
}

/** Braces with neither a comma nor a range stand for themselves. */
function wildcardOfBraces(choices: readonly (readonly string[])[]): Wildcard | undefined {
  return choices.length > 1 ? { kind: 'either', choices: choices.map(wildcardsOf) } : numberIn(choices.flat().join(''));
}

function wildcardsOf(tokens: readonly string[]): Wildcard[] {
  const wildcards: Wildcard[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] ?? '';
    const braces = token === '{' ? bracesAt(tokens, index) : undefined;
    const wildcard = braces && wildcardOfBraces(braces.choices);
    if (braces && wildcard) {
      wildcards.push(wildcard);
      index = braces.end;
    } else if (/^([*?]|\[.)/.test(token)) wildcards.push(...parseGlob(token, 'git'));
    else pushText(wildcards, token.replace(/^\\(?=.)/s, ''));
  }
  return wildcards;
}

/** Tests a path from the folder of the `.editorconfig`. A name with no `/` matches in any folder below it. */
export function sectionMatcher(name: string): (path: string) => boolean {
  if (name.length > MAX_LENGTH) return () => false;
  const glob = name.includes('/') ? name.replace(/^\//, '') : `**/${name}`;
  const wildcards = wildcardsOf(glob.match(TOKEN) ?? []);
  return (path) => matchesWhole(wildcards, path);
}
