// Quotes, escapes and `${…}` in a word, as BuildKit's lexer reads them:
// https://github.com/moby/buildkit/blob/master/frontend/dockerfile/shell/lex.go
import { code } from '../messages/wording';
import { LimitError, LIMITS } from '../source/limits';
import type { EscapeCharacter } from './nodes';

export interface TextPart {
  readonly kind: 'text';
  readonly text: string;
  /** Quoted or escaped, so that its blanks do not split words. */
  readonly isQuoted: boolean;
}

export type Modifier =
  | { readonly operator: '-' | '+' | '?'; readonly emptyIsUnset: boolean; readonly operand: readonly TemplatePart[] }
  | { readonly operator: '#' | '%'; readonly isLongest: boolean; readonly operand: readonly TemplatePart[] }
  | {
      readonly operator: '/';
      readonly isGlobal: boolean;
      readonly operand: readonly TemplatePart[];
      readonly replacement: readonly TemplatePart[];
    };

export interface VariablePart {
  readonly kind: 'variable';
  readonly name: string;
  readonly modifier: Modifier | undefined;
  readonly isQuoted: boolean;
  /** Offsets in the word, with the `$` and the braces. */
  readonly start: number;
  readonly end: number;
}

export type TemplatePart = TextPart | VariablePart;

export interface TemplateFault {
  readonly start: number;
  readonly message: string;
}

/** A word, parsed by BuildKit's rules for quotes, escapes and `$`. With a fault, it holds the parts before it. */
export interface Template {
  readonly parts: readonly TemplatePart[];
  readonly fault: TemplateFault | undefined;
}

export interface TemplateSyntax {
  readonly escape: EscapeCharacter;
  /** In a heredoc's body, quotes are plain text. */
  readonly hasQuotes: boolean;
}

const NAME = /\p{Nd}+|[@*#?$!-]|[\p{L}_][\p{L}\p{Nd}_]*/uy;
const SPECIAL = /[$'"\\`]/;
const SUPPORTED_FORMS = 'Docker knows `:-`, `:+`, `:?`, `#`, `%` and `/`; do anything else inside a RUN.';

class TemplateParser {
  private offset = 0;
  private depth = 0;
  fault: TemplateFault | undefined;

  constructor(
    private readonly text: string,
    private readonly syntax: TemplateSyntax,
  ) {}

  /** Parses up to `stop`, and consumes it. Patterns keep their escapes, which the matcher reads. */
  partsUntil(stop: string, keepsEscapes: boolean, opening: number): TemplatePart[] {
    const parts: TemplatePart[] = [];
    while (this.offset < this.text.length) {
      const character = this.text.charAt(this.offset++);
      if (character === stop) return parts;
      if (character === '$') this.dollar(parts, false, keepsEscapes);
      else if (character === "'" && this.syntax.hasQuotes) this.singleQuoted(parts);
      else if (character === '"' && this.syntax.hasQuotes) this.doubleQuoted(parts, keepsEscapes);
      else if (character !== this.syntax.escape) addText(parts, character, false);
      else addText(parts, (keepsEscapes ? character : '') + this.text.charAt(this.offset++), true);
    }
    if (stop === '}') this.fail(opening, 'Close this `${` with `}`.');
    if (stop === '/') this.fail(opening, 'Docker needs both slashes in a replacement: `${name/pattern/replacement}`.');
    return parts;
  }

  private fail(start: number, message: string): void {
    this.fault ??= { start, message };
    this.offset = this.text.length;
  }

  private accept(character: string): boolean {
    if (this.text[this.offset] !== character) return false;
    this.offset++;
    return true;
  }

  private singleQuoted(parts: TemplatePart[]): void {
    const end = this.text.indexOf("'", this.offset);
    if (end === -1) {
      this.fail(this.offset - 1, 'This single quote is never closed. Close it, or escape it.');
      return;
    }
    addText(parts, this.text.slice(this.offset, end), true);
    this.offset = end + 1;
  }

  private doubleQuoted(parts: TemplatePart[], keepsEscapes: boolean): void {
    const opening = this.offset - 1;
    const { escape } = this.syntax;
    while (this.offset < this.text.length) {
      const character = this.text.charAt(this.offset++);
      const next = this.text.charAt(this.offset);
      if (character === '"') return;
      if (character === '$') {
        this.dollar(parts, true, keepsEscapes);
      } else if (character === escape && (next === '"' || next === '$' || next === escape)) {
        addText(parts, keepsEscapes ? escape + next : next, true);
        this.offset++;
      } else {
        addText(parts, character, true);
      }
    }
    this.fail(opening, 'This double quote is never closed. Close it, or escape it.');
  }

  private name(): string {
    NAME.lastIndex = this.offset;
    const name = NAME.exec(this.text)?.[0] ?? '';
    this.offset += name.length;
    return name;
  }

  private dollar(parts: TemplatePart[], isQuoted: boolean, keepsEscapes: boolean): void {
    const start = this.offset - 1;
    const hasBraces = this.accept('{');
    if (hasBraces && /[{}:]/.test(this.text.charAt(this.offset))) {
      this.fail(start, 'A variable’s name must follow `${`. Escape the `$` if this is meant as text.');
      return;
    }
    const name = this.name();
    if (!hasBraces && name === '') {
      addText(parts, '$', isQuoted || keepsEscapes);
      return;
    }
    if (++this.depth > LIMITS.nesting) throw new LimitError(`Variables are nested more than ${LIMITS.nesting} deep.`);
    const modifier = hasBraces && !this.accept('}') ? this.modifier(start) : undefined;
    this.depth--;
    if (!this.fault) parts.push({ kind: 'variable', name, modifier, isQuoted, start, end: this.offset });
  }

  private modifier(start: number): Modifier | undefined {
    const emptyIsUnset = this.accept(':');
    const operator = this.text.charAt(this.offset++);
    if (operator === '-' || operator === '+' || operator === '?') {
      return { operator, emptyIsUnset, operand: this.partsUntil('}', false, start) };
    }
    if (!emptyIsUnset && (operator === '#' || operator === '%')) {
      return { operator, isLongest: this.accept(operator), operand: this.partsUntil('}', true, start) };
    }
    if (!emptyIsUnset && operator === '/') {
      const isGlobal = this.accept('/');
      return {
        operator,
        isGlobal,
        operand: this.partsUntil('/', true, start),
        replacement: this.partsUntil('}', true, start),
      };
    }
    const written = code((emptyIsUnset ? ':' : '') + operator);
    this.fail(
      start,
      operator === ''
        ? 'Close this `${` with `}`.'
        : `${written} is not allowed after a variable’s name. ${SUPPORTED_FORMS}`,
    );
    return undefined;
  }
}

function addText(parts: TemplatePart[], text: string, isQuoted: boolean): void {
  const last = parts.at(-1);
  if (last?.kind === 'text' && last.isQuoted === isQuoted)
    parts[parts.length - 1] = { ...last, text: last.text + text };
  else parts.push({ kind: 'text', text, isQuoted });
}

export function parseTemplate(text: string, syntax: TemplateSyntax): Template {
  if (!SPECIAL.test(text)) return { parts: [{ kind: 'text', text, isQuoted: false }], fault: undefined };
  const parser = new TemplateParser(text, syntax);
  const parts = parser.partsUntil('', false, 0);
  return { parts, fault: parser.fault };
}

/** Every variable, also those inside another one's modifier, in source order. */
export function variablesOf(parts: readonly TemplatePart[]): VariablePart[] {
  return parts.flatMap((part) => {
    if (part.kind === 'text') return [];
    const { modifier } = part;
    const replacement = modifier?.operator === '/' ? modifier.replacement : [];
    return [part, ...variablesOf(modifier?.operand ?? []), ...variablesOf(replacement)];
  });
}
