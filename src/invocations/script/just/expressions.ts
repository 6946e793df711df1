import { UNKNOWN_MARK } from '../../../source/value';

const STRING = String.raw`"[^"\\]*"|'[^']*'`;
const TERM = new RegExp(
  String.raw`\s*(?:(${STRING})|env(?:_var_or_default)?\(\s*(?:${STRING})\s*,\s*(${STRING})\s*\)|([\w-]+(?:\(\))?))\s*([+/]|$)`,
  'y',
);

/**
 * The value of an expression that joins strings, variables and `env("NAME", "default")` with `+` or `/`. Any other is
 * unknown. `lookup` is also asked for functions without arguments, such as `justfile_directory()`.
 */
export function evaluate(expression: string, lookup: (name: string) => string): string {
  const term = new RegExp(TERM);
  let result = '';
  for (;;) {
    const [whole, text, fallback, name, operator] = term.exec(expression) ?? [];
    if (whole === undefined) return UNKNOWN_MARK;
    // An empty default is there for the caller to fill.
    if (fallback !== undefined) result += fallback.slice(1, -1) || UNKNOWN_MARK;
    else result += text?.slice(1, -1) ?? lookup(name ?? '');
    if (operator === '') return result;
    if (operator === '/') result += '/';
  }
}
