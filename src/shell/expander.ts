import { MappedText } from '../source/mapped-text';
import { shown, UNKNOWN, UNKNOWN_MARK, type Value, valueOf } from '../source/value';
import type { Argument } from './argument';
import { unescaped } from './escapes';
import { type Piece, splitFields } from './fields';
import type { CommandArgument, NodeOf, Word, WordPart } from './nodes';
import type { Script } from './script';
import { EMPTY, type Variables } from './variables';

/** Characters that variables may still add to a script. Past it they are unknown, which keeps the work linear. */
export interface Allowance {
  remaining: number;
}

const SIMPLE_BRACES = /^\{[\w.+/*-]*(?:,[\w.+/*-]*){1,30}\}$/;

function quoted(text: string): Piece {
  return { value: valueOf(text), splits: false };
}

export function concatenate(values: readonly Value[]): Value {
  const isPrivate = values.some((value) => value.isPrivate);
  return valueOf(values.map(({ shape }) => shape).join(''), isPrivate);
}

/** Turns the words of a script into values, as far as they can be known. */
export class Expander {
  constructor(
    private readonly script: Script,
    private readonly variables: Variables,
    private readonly allowance: Allowance,
    /** The value of an expansion of which the caller knows more than the script tells, such as `$(pwd)`. */
    private readonly knownValueOf?: (part: WordPart) => Value | undefined,
  ) {}

  /** The word where the shell does not split it, as in an assignment. */
  value(word: Word): Value {
    return word.parts ? concatenate(this.#pieces(word.parts, true).map(({ value }) => value)) : valueOf(word.value);
  }

  /** What an assignment leaves in its variable. Arrays are not followed. */
  assigned({ name, value, append, index }: NodeOf<'Assignment'>): Value {
    if (index || value.type === 'ArrayValue') return UNKNOWN;
    return append ? concatenate([this.#variable(name), this.value(value)]) : this.value(value);
  }

  /** The word as one argument, as the target of a redirection is. */
  argument(word: Word): Argument {
    return this.#argument(word, { value: this.value(word), splits: false }, true);
  }

  arguments(word: CommandArgument): Argument[] {
    if (word.type === 'Assignment') {
      const value = concatenate([valueOf(`${word.name}=`), this.assigned(word)]);
      return [this.#argument(word, { value, splits: false }, true)];
    }
    if (!word.parts) return [this.argument(word)];
    const fields = this.#alternatives(word.parts).flatMap(splitFields);
    const isWhole = fields.length === 1 && !word.parts.some(({ type }) => type.endsWith('Expansion'));
    return fields.map((field) => this.#argument(word, field, isWhole));
  }

  /** The text that a shell reads from a word or a heredoc, with its positions. */
  asScript(node: Word | NodeOf<'HereDocBody'> | WordPart): MappedText {
    const written = this.script.sourceOf(node).slice(node.pos, node.end);
    switch (node.type) {
      case 'Word':
      case 'HereDocBody':
      case 'DoubleQuoted':
        if (node.parts) return MappedText.join(node.parts.map((part) => this.asScript(part)));
        return node.type === 'Word' ? unescaped(written, node.value) : written;
      case 'Literal':
        return unescaped(written, node.value);
      case 'SingleQuoted':
        return written.slice(1, Math.max(1, written.text.length - 1));
      default: {
        const { shape, isPrivate } = concatenate(this.#piecesOf(node, true).map(({ value }) => value));
        return MappedText.replacing(written.span, isPrivate ? UNKNOWN_MARK : shape);
      }
    }
  }

  #argument(node: CommandArgument, { value, splits }: Piece, isWhole: boolean): Argument {
    return {
      text: value.shape,
      value,
      shown: shown(value, node.text),
      span: this.script.spanOf(node),
      isOpen: splits,
      isEditable: isWhole && this.script.isVerbatim(node),
      ...(node.type === 'Word' && { asScript: () => this.asScript(node) }),
    };
  }

  /** One list of pieces, or one for each choice in the word's first `{a,b}`. */
  #alternatives(parts: readonly WordPart[]): Piece[][] {
    const at = parts.findIndex(({ type, text }) => type === 'BraceExpansion' && SIMPLE_BRACES.test(text));
    const braces = parts[at];
    if (braces === undefined) return [this.#pieces(parts, false)];
    const before = this.#pieces(parts.slice(0, at), false);
    const after = this.#pieces(parts.slice(at + 1), false);
    const choices = braces.text.slice(1, -1).split(',');
    return choices.map((choice) => [...before, quoted(choice), ...after]);
  }

  #pieces(parts: readonly WordPart[], isQuoted: boolean): Piece[] {
    return parts.flatMap((part) => this.#piecesOf(part, isQuoted));
  }

  #piecesOf(part: WordPart, isQuoted: boolean): Piece[] {
    const known = this.knownValueOf?.(part);
    if (known) return [{ value: known, splits: !isQuoted }];
    switch (part.type) {
      case 'Literal':
      case 'SingleQuoted':
      case 'AnsiCQuoted':
        return [quoted(part.value)];
      case 'Glob':
      case 'ExtendedGlob':
        return [quoted(/[$`]/.test(part.text) ? UNKNOWN_MARK : part.text)];
      case 'DoubleQuoted':
      case 'LocaleString':
        return [quoted(''), ...this.#pieces(part.parts, true)];
      case 'SimpleExpansion':
        return [{ value: this.#variable(part.text.slice(1)), splits: !isQuoted || part.text === '$@' }];
      case 'ParameterExpansion': {
        const isList = part.parameter === '@' || part.index?.text === '@';
        return [{ value: this.#parameter(part), splits: !isQuoted || isList }];
      }
      case 'CommandExpansion':
        // People put comments between backticks, where a line continuation does not end them.
        return [{ value: part.script?.commands.length === 0 ? EMPTY : UNKNOWN, splits: !isQuoted }];
      default:
        return [quoted(UNKNOWN_MARK)];
    }
  }

  #variable(name: string): Value {
    const value = this.variables.expand(name);
    if (value.shape.length > this.allowance.remaining) return UNKNOWN;
    this.allowance.remaining -= value.shape.length;
    return value;
  }

  #parameter({ parameter, prefix, index, operation }: NodeOf<'ParameterExpansion'>): Value {
    if (prefix !== undefined || index !== undefined) return UNKNOWN;
    const value = this.#variable(parameter);
    if (operation === undefined) return value;
    if (operation.type !== 'Default') return UNKNOWN;

    const { operator, operand } = operation;
    if (operator.endsWith('?')) return value.exact === '' ? UNKNOWN : value;
    const isFilled = value.shape.replaceAll(UNKNOWN_MARK, '') !== '';
    // Without the colon, the operator tells empty from unset, and we do not.
    const isEmpty = value.exact === '' && operator.startsWith(':');
    const isAlternative = operator.endsWith('+');
    let result = UNKNOWN;
    if (isFilled) result = isAlternative ? this.value(operand) : value;
    else if (isEmpty) result = isAlternative ? EMPTY : this.value(operand);
    if (operator.endsWith('=')) this.variables.set(parameter, result);
    return result;
  }
}
