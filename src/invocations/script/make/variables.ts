import type { Location } from '../../../source/source-file';
import { UNKNOWN_MARK } from '../../../source/value';
import { escaped, expand, type Expansion } from './expand';

export interface Assignment {
  readonly name: string;
  /** `=`, `:=`, `::=`, `?=`, `+=` or `!=`. */
  readonly operator: string;
  readonly text: string;
  readonly isExported: boolean;
  readonly at: Location;
}

const ASSIGNMENT = /^((?:(?:export|override|private)\s+)*)([^\s:=#?+!]+)\s*(:{0,3}=|[?+!]=)\s*(.*)$/s;

/** `line` has its continuations joined and no comment. */
export function parseAssignment(line: string, at: Location): Assignment | undefined {
  const [, modifiers = '', name, operator = '', text = ''] = ASSIGNMENT.exec(line) ?? [];
  return name === undefined ? undefined : { name, operator, text, isExported: modifiers.includes('export'), at };
}

/** The variables of a Makefile, or those of one target on top of them. */
export class MakeVariables {
  readonly exported: Set<string>;
  readonly expansion: Expansion;
  readonly #texts = new Map<string, string>();
  readonly #places = new Map<string, Location>();

  constructor(
    base: Expansion,
    private readonly parent?: MakeVariables,
  ) {
    this.expansion = { ...base, lookup: (name) => this.#texts.get(name) ?? base.lookup(name) };
    this.exported = new Set(parent?.exported);
    base.quota.spend(this.exported.size / 16);
  }

  readonly definitionOf = (name: string): Location | undefined =>
    this.#places.get(name) ?? this.parent?.definitionOf(name);

  get names(): Iterable<string> {
    return this.#texts.keys();
  }

  /** `isSure` is false in a conditional that may or may not hold. */
  assign({ name, operator, text, isExported, at }: Assignment, isSure: boolean): void {
    const before = this.expansion.lookup(name);
    if (isExported) this.exported.add(name);
    if (operator === '?=' && before !== undefined) return;
    // An empty default is there for the caller to fill.
    const isKnown = isSure && operator !== '!=' && !(operator === '?=' && text === '');
    const given = isKnown ? text : UNKNOWN_MARK;
    const value = operator.startsWith(':') ? escaped(expand(given, this.expansion)) : given;
    this.#texts.set(name, operator === '+=' && before ? `${before} ${value}` : value);
    this.expansion.quota.spend((before?.length ?? 0) / 1024);
    const first = operator === '+=' ? this.#places.get(name) : undefined;
    const goesOn = first?.file === at.file && first.span.start < at.span.start;
    this.#places.set(name, goesOn ? { file: at.file, span: { start: first.span.start, end: at.span.end } } : at);
  }
}
