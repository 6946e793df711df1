/** A line up to its value: indentation, dashes, a key, anchors and tags. */
const BEFORE_VALUE = /( *(?:- +)*)(?:(?:[^\s#'"[{][^\s:]*|"[^"\n]*"|'[^'\n]*') *:[ \t]+)?(?:[&!]\S* +)*/y;
const FLOW_TOKEN = /"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*'|#.*|[[\]{}]|[\s,:]+|[^\s,:[\]{}]+/y;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/**
 * The quoted or bracketed value at `start`, with blanks for its line breaks and comments. Undefined if it never ends.
 */
function joinedValue(text: string, start: number): string | undefined {
  let joined = '';
  let depth = 0;
  do {
    const token = matchAt(FLOW_TOKEN, text, start + joined.length)?.[0];
    if (token === undefined || (/^["']/.test(token) && !/.["']$/s.test(token))) return undefined;
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    joined += token.startsWith('#') ? ' '.repeat(token.length) : token.replace(/\\\r?\n|\\.|[\r\n]/g, blankIfBreak);
  } while (depth > 0);
  return joined;
}

function blankIfBreak(text: string): string {
  return /[\r\n]/.test(text) ? ' '.repeat(text.length) : text;
}

/**
 * Compose accepts quotes and brackets whose later lines are not indented, which the YAML standard forbids.
 * This puts each such value on one line, and moves no offset.
 */
export function joinLooseLines(text: string): string {
  let result = '';
  let blockIndent = Infinity;
  while (result.length < text.length) {
    const start = result.length;
    const [head = '', margin = ''] = matchAt(BEFORE_VALUE, text, start) ?? [];
    const first = text.charAt(start + head.length);
    const isInBlock = head.length - head.trimStart().length > blockIndent || (head.trim() === '' && /\s/.test(first));
    if (!isInBlock) blockIndent = first === '|' || first === '>' ? margin.length - (head === margin ? 2 : 0) : Infinity;
    const value = !isInBlock && /["'[{]/.test(first) ? joinedValue(text, start + head.length) : '';
    if (value === undefined) return result + text.slice(start);
    const valueEnd = start + head.length + value.length;
    result += head + value + text.slice(valueEnd, text.indexOf('\n', valueEnd) + 1 || text.length);
  }
  return result;
}
