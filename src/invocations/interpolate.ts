import { LimitError, LIMITS } from '../source/limits';
import type { Span } from '../source/span';
import { UNKNOWN, type Value, valueOf } from '../source/value';

/** The value of a variable, or undefined if nothing sets it. */
export type Variables = (name: string) => Value | undefined;

/** A stretch of a template, and what it becomes. */
export interface Piece extends Span {
  /** Undefined for text that stays as it is. */
  readonly value: Value | undefined;
}

export interface Interpolated {
  readonly value: Value;
  readonly pieces: readonly Piece[];
  /** False if Compose refuses one of its `${…}`. That one is unknown. */
  readonly isValid: boolean;
  /** A variable that is set but empty, though `${NAME:?}` forbids that. */
  readonly emptyRequired: string | undefined;
}

const SPECIAL = /[${}]/g;
const REFERENCE = /\$(?:\$|([a-z_]\w*)|\{(?:([a-z_]\w*)(\}|:?[-+?]))?)/iy;

/** What `${NAME<operator>word}` gives: a value, or its word. */
function choose(value: Value | undefined, operator: string): Value | 'word' {
  const isAbsent = value === undefined || (operator.startsWith(':') && value.exact === '');
  if (operator.endsWith('-')) return isAbsent ? 'word' : value;
  if (value === undefined) return UNKNOWN;
  if (operator.endsWith('?')) return isAbsent ? UNKNOWN : value;
  return isAbsent || (operator === ':+' && value.shape === UNKNOWN.shape) ? value : 'word';
}

class TemplateReader {
  readonly pieces: Piece[] = [];
  isValid = true;
  emptyRequired: string | undefined;
  private offset = 0;

  constructor(
    private readonly text: string,
    private readonly variables: Variables,
  ) {}

  /** Reads to the end of the text, or, inside `${`, past the closing brace. Tells whether there was one. */
  readWord(depth: number): boolean {
    if (depth > LIMITS.nesting) throw new LimitError(`Variables are nested more than ${LIMITS.nesting} deep.`);
    let start = this.offset;
    let openBraces = 0;
    for (let found = this.next(SPECIAL); found; found = this.next(SPECIAL)) {
      const { index, 0: character } = found;
      if (character === '{') openBraces++;
      else if (character === '}' && depth > 0 && openBraces-- === 0) {
        this.keep(start, index);
        return true;
      }
      const reference = character === '$' ? this.next(REFERENCE, index) : null;
      if (reference) {
        this.keep(start, index);
        this.readReference(reference, depth);
        start = this.offset;
      }
    }
    this.offset = this.text.length;
    this.keep(start, this.offset);
    return false;
  }

  private readReference(
    { index: start, 0: opening, 1: bare, 2: braced, 3: operator }: RegExpExecArray,
    depth: number,
  ): void {
    const name = bare ?? braced;
    const given = name === undefined ? undefined : this.variables(name);
    let value = opening === '$$' ? valueOf('$') : (given ?? UNKNOWN);
    if (opening.startsWith('${') && operator !== '}') {
      const count = this.pieces.length;
      const { emptyRequired } = this;
      const chosen = this.readWord(depth + 1) && operator !== undefined ? choose(given, operator) : undefined;
      if (chosen === 'word') return;
      this.pieces.length = count;
      // An empty value in an env file is a blank for each machine to fill in.
      const isEmpty = operator === ':?' && given?.exact === '' && !given.isPrivate;
      this.emptyRequired = emptyRequired ?? (isEmpty ? name : undefined);
      this.isValid &&= chosen !== undefined;
      value = chosen ?? UNKNOWN;
    }
    this.pieces.push({ start, end: this.offset, value });
  }

  private next(pattern: RegExp, from: number = this.offset): RegExpExecArray | null {
    pattern.lastIndex = from;
    const found = pattern.exec(this.text);
    if (found) this.offset = pattern.lastIndex;
    return found;
  }

  private keep(start: number, end: number): void {
    if (end > start) this.pieces.push({ start, end, value: undefined });
  }
}

/**
 * Compose's `$NAME`, `${NAME}`, `$$` and the operators `-`, `+` and `?`. An unset variable with no default is unknown.
 */
export function interpolate(template: string, variables: Variables): Interpolated {
  const reader = new TemplateReader(template, variables);
  reader.readWord(0);
  const { pieces, isValid, emptyRequired } = reader;
  let shape = '';
  for (const { start, end, value } of pieces) {
    shape += value?.shape ?? template.slice(start, end);
    if (shape.length > LIMITS.valueLength)
      throw new LimitError(`A value is longer than ${LIMITS.valueLength} characters.`);
  }
  const isPrivate = pieces.some(({ value }) => value?.isPrivate);
  return { value: valueOf(shape, isPrivate), pieces, isValid, emptyRequired };
}
