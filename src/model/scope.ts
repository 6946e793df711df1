import { lastIndexStartingBy, type Span } from '../source/span';
import { UNKNOWN, type Value } from '../source/value';

export interface Variable {
  readonly name: string;
  readonly kind: 'arg' | 'env' | 'predefined';
  /** Undefined for an ARG that this build gives no value. */
  readonly value: Value | undefined;
  /** It holds some text whatever the unknown values are, as after `ENV DIR=${DIR:-/app}`. */
  readonly isNeverEmpty?: boolean;
  /** The `name=value` that declares it. Predefined variables have none. */
  readonly span: Span | undefined;
}

interface Table {
  readonly parent: Scope | undefined;
  readonly history: Map<string, { readonly version: number; readonly variable: Variable }[]>;
  /** What `parent` has answered, so that a long chain of tables is not walked again for the same name. */
  readonly inherited: Map<string, Variable | undefined>;
  /** Every name in any table of the same root. */
  readonly declared: Set<string>;
  latest: number;
}

function tableOn(parent: Scope | undefined, declared: Set<string>): Table {
  return { parent, history: new Map(), inherited: new Map(), declared, latest: 0 };
}

/**
 * The ARGs and ENVs in force at one instruction. Scopes never change. Those along one chain of stages share a table and
 * differ by version, so that a scope for every instruction costs no copies.
 */
export class Scope {
  private constructor(
    private readonly table: Table,
    private readonly version: number,
    /** Whether a base image may set variables that the file does not show. */
    readonly isOpen: boolean,
  ) {}

  static empty(isOpen: boolean): Scope {
    return new Scope(tableOn(undefined, new Set()), 0, isOpen);
  }

  /** The declaration in force. */
  get(name: string): Variable | undefined {
    return this.table.declared.has(name) ? (this.own(name) ?? this.inherit(name)) : undefined;
  }

  private inherit(name: string): Variable | undefined {
    let { table } = this;
    let variable: Variable | undefined;
    // A loop, since a chain of stages can be longer than the call stack is deep.
    for (; table.parent && !variable && !table.inherited.has(name); table = table.parent.table)
      variable = table.parent.own(name);
    variable ??= table.inherited.get(name);
    this.table.inherited.set(name, variable);
    return variable;
  }

  private own(name: string): Variable | undefined {
    const entries = this.table.history.get(name);
    return entries?.[lastIndexStartingBy(entries, this.version, ({ version }) => version)]?.variable;
  }

  /** Undefined only if the variable is certainly unset. */
  readonly lookup = (name: string): Value | undefined =>
    this.get(name)?.value ?? (this.isOpen && !this.get(name) ? UNKNOWN : undefined);

  /** Every declared name. It takes time in proportion to their number, so prefer `get`. */
  names(): string[] {
    const chain: Scope[] = [this];
    for (let scope = this.table.parent; scope; scope = scope.table.parent) chain.push(scope);
    const names = chain.reverse().flatMap((scope) => [...scope.table.history.keys()].filter((name) => scope.own(name)));
    return [...new Set(names)];
  }

  with(variable: Variable): Scope {
    const table: Table = this.version === this.table.latest ? this.table : tableOn(this, this.table.declared);
    table.declared.add(variable.name);
    const entry = { version: ++table.latest, variable };
    const entries = table.history.get(variable.name);
    if (entries) entries.push(entry);
    else table.history.set(variable.name, [entry]);
    return new Scope(table, entry.version, this.isOpen);
  }
}
