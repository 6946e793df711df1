/**
 * One piece of a compiled pattern. Globs, `.gitignore` and `.dockerignore` differ only in how they are read into these.
 */
export type Wildcard = {
    readonly kind: 'text';
    readonly text: string;
} | {
    readonly kind: 'character';
    readonly accepts: (character: string) => boolean;
}
/** Any text up to the next `/`. */
 | {
    readonly kind: 'name';
}
/** Nothing, or any text that ends in `/`. */
 | {
    readonly kind: 'folders';
} | {
    readonly kind: 'anything';
}
/** A whole number in this range. */
 | {
    readonly kind: 'number';
    readonly low: number;
    readonly high: number;
} | {
    readonly kind: 'either';
    readonly choices: readonly (readonly Wildcard[])[];
};
export declare const ANY_CHARACTER: Wildcard;
/** Adds literal text, joined to the text before it. */
export declare function pushText(wildcards: Wildcard[], text: string): void;
/**
 * Whether the wildcards cover the whole path. The patterns come from the repository, and as regular expressions a few
 * stars would take minutes. This follows all the ways to match at once, and never goes back.
 */
export declare function matchesWhole(wildcards: readonly Wildcard[], path: string): boolean;
