import { type Value } from '../source/value';
/** A variable's value, or undefined if neither the script nor the Dockerfile sets it. */
export type Lookup = (name: string) => Value | undefined;
export declare const EMPTY: Value;
/** The variables of a script as it runs. Keeps their history, so that a snapshot costs nothing. */
export declare class Variables {
    #private;
    private readonly inherited;
    constructor(inherited: Lookup);
    /** What `$name` gives now. */
    expand(name: string): Value;
    set(name: string, value: Value | undefined): void;
    /** From here on, code that is not followed may have set any variable. */
    noteUnseenCode(): void;
    snapshot(): Lookup;
    /** Runs a part that may be skipped: what it changes is unknown afterwards. */
    perhaps(run: () => void): void;
    /** Runs a subshell: what it changes is lost afterwards. */
    isolated(run: () => void): void;
}
