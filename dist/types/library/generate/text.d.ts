/** A variable for Docker to fill in. Make one with `variable`. */
export interface Variable {
    readonly variable: string;
    readonly fallback?: string | undefined;
}
/** A string stays text, whatever it holds. A list is joined: `['/opt/bin:', variable('PATH')]`. */
export type Text = string | Variable | readonly (string | Variable)[];
/** `${name}`, or `${name:-fallback}`. */
export declare function variable(name: string, fallback?: string): Variable;
