import { LIMITS, type Quota } from '../../../source/limits';
import type { MappedText } from '../../../source/mapped-text';
import { UNKNOWN_MARK } from '../../../source/value';
import { filled } from '../../commands/fill';
import { callFunction, replacePattern, wordsOf } from './functions';

/** What `$(…)` is expanded against. */
export interface Expansion {
  /** A variable's text, which is expanded in turn. Undefined if the Makefile does not set it. */
  readonly lookup: (name: string) => string | undefined;
  /** Where Make runs, on the machine. */
  readonly folder: string;
  readonly quota: Quota;
  readonly depth: number;
}

/** The text as the value of a variable that is not expanded again. */
export function escaped(text: string): string {
  return text.replaceAll('$', () => '$$');
}

export function withVariables(expansion: Expansion, variables: ReadonlyMap<string, string>): Expansion {
  return { ...expansion, lookup: (name) => variables.get(name) ?? expansion.lookup(name) };
}

/** Splits at a character where it stands outside all brackets. */
export function splitOutsideBrackets(text: string, separator: string): string[] {
  const parts: string[] = [];
  let [start, depth] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if ('({'.includes(character)) depth++;
    else if (')}'.includes(character)) depth = Math.max(0, depth - 1);
    else if (character === separator && depth === 0) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)];
}

/** Where each `$x`, `$(…)` and `${…}` starts and ends. */
function* referencesIn(text: string): Generator<readonly [number, number]> {
  for (let start = text.indexOf('$'); start !== -1;) {
    const opening = text.charAt(start + 1);
    const closing = { '(': ')', '{': '}' }[opening];
    let end = start + 2;
    for (let depth = closing ? 1 : 0; depth > 0 && end < text.length; end++) {
      if (text[end] === opening) depth++;
      else if (text[end] === closing) depth--;
    }
    yield [start, Math.min(end, text.length)];
    start = text.indexOf('$', end);
  }
}

function variable(name: string, expansion: Expansion): string {
  return expand(expansion.lookup(name) ?? UNKNOWN_MARK, expansion);
}

function isUnset(text: string, { lookup }: Expansion): boolean {
  const name = /^\$[({](\w+)[)}]$/.exec(text.trim())?.[1];
  return name !== undefined && lookup(name) === undefined;
}

function call(name: string, written: readonly string[], expansion: Expansion): string {
  const argument = (index: number): string => expand(written[index] ?? '', expansion);
  switch (name) {
    case 'error':
    case 'info':
    case 'warning':
      return '';
    case 'if': {
      const condition = argument(0).trim();
      return condition.includes(UNKNOWN_MARK) ? UNKNOWN_MARK : argument(condition === '' ? 2 : 1);
    }
    case 'or': {
      // `$(or $(NAME),default)` is taken as `NAME ?= default` is.
      const values = written.flatMap((text, index) => (isUnset(text, expansion) ? [] : argument(index).trim()));
      return values.find((value) => value !== '') ?? UNKNOWN_MARK;
    }
    case 'call': {
      const parameters = new Map(written.map((_, index) => [String(index), escaped(argument(index))]));
      return variable(argument(0).trim(), withVariables(expansion, parameters));
    }
    case 'foreach': {
      const body = written.slice(2).join(',');
      const each = (word: string): Expansion =>
        withVariables(expansion, new Map([[argument(0).trim(), escaped(word)]]));
      return wordsOf(argument(1))
        .map((word) => expand(body, each(word)))
        .join(' ');
    }
    default: {
      const values = written.map((_, index) => argument(index));
      const isKnown = !values.some((value) => value.includes(UNKNOWN_MARK));
      // These take the product of the lengths of two arguments.
      if (/^(?:add|filter|patsubst|subst)/.test(name))
        expansion.quota.spend(values.reduce((product, { length }) => product * (1 + length / 64), 1) / 4);
      return isKnown ? callFunction(name, values, expansion.folder) : UNKNOWN_MARK;
    }
  }
}

function reference(text: string, outer: Expansion): string {
  outer.quota.spend(1 + text.length / 64);
  if (text === '$$') return '$';
  if (outer.depth >= LIMITS.includeDepth) return UNKNOWN_MARK;
  const expansion = { ...outer, depth: outer.depth + 1 };
  const inner = text.length > 2 ? text.slice(2, -1) : text.slice(1);
  const [head, name] = /^([a-z-]+)\s+/.exec(inner) ?? [];
  if (head && name)
    return call(name, splitOutsideBrackets(inner.slice(head.length).replaceAll('\\\n', ' '), ','), expansion);

  const expanded = expand(inner, expansion);
  const [, base, from = '', to = ''] = /^([^:=]*):([^=]*)=(.*)$/s.exec(expanded) ?? [];
  if (base === undefined) return variable(expanded, expansion);
  const value = variable(base, expansion);
  if (value.includes(UNKNOWN_MARK)) return UNKNOWN_MARK;
  return from.includes('%') ? replacePattern(from, to, value) : replacePattern(`%${from}`, `%${to}`, value);
}

export function expand(text: string, expansion: Expansion): string {
  let result = '';
  let done = 0;
  for (const [start, end] of referencesIn(text)) {
    result += text.slice(done, start) + reference(text.slice(start, end), expansion);
    done = end;
  }
  expansion.quota.spend((result.length + text.length) / 256);
  return result + text.slice(done);
}

/** The same, with positions: a value stands where its `$(…)` does. */
export function expandMapped(written: MappedText, expansion: Expansion): MappedText {
  expansion.quota.spend(1 / 2 + written.text.length / 256);
  const fillings = [...referencesIn(written.text)].map(([start, end]) => ({
    start,
    end,
    value: reference(written.text.slice(start, end), expansion),
  }));
  return filled(written, fillings);
}
