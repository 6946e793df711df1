import { type Span } from '../source/span';
import { type Value } from '../source/value';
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
/**
 * The ARGs and ENVs in force at one instruction. Scopes never change. Those along one chain of stages share a table and
 * differ by version, so that a scope for every instruction costs no copies.
 */
export declare class Scope {
    private readonly table;
    private readonly version;
    /** Whether a base image may set variables that the file does not show. */
    readonly isOpen: boolean;
    private constructor();
    static empty(isOpen: boolean): Scope;
    /** The declaration in force. */
    get(name: string): Variable | undefined;
    private inherit;
    private own;
    /** Undefined only if the variable is certainly unset. */
    readonly lookup: (name: string) => Value | undefined;
    /** Every declared name. It takes time in proportion to their number, so prefer `get`. */
    names(): string[];
    with(variable: Variable): Scope;
}
