import type { Workspace } from '../workspace/workspace';
import { type Wildcard } from './wildcards';
export interface IgnorePattern {
    /** Cleaned, and without its `!`. */
    readonly text: string;
    readonly isNegated: boolean;
    readonly wildcards: readonly Wildcard[];
}
export interface Dockerignore {
    readonly path: string;
    /** Undefined if the file cannot be read. */
    readonly patterns: readonly IgnorePattern[] | undefined;
}
/** Unlike in git, `**` crosses folders wherever it stands, and only `^` negates a set. */
export declare function parseDockerGlob(glob: string): Wildcard[];
/** Every pattern starts at the root of the context, with or without a leading `/`. */
export declare function parseIgnorePatterns(lines: readonly string[]): IgnorePattern[];
/** The pattern that keeps `path`, taken from the root of the context, out of the build. The last match decides. */
export declare function excludingPattern(patterns: readonly IgnorePattern[], path: string): IgnorePattern | undefined;
export declare function hasNegation(patterns: readonly IgnorePattern[]): boolean;
/** The ignore file of a build. One named after the Dockerfile wins over the context's, even if it is empty. */
export declare function findDockerignore(workspace: Workspace, context: string | undefined, dockerfile: string | undefined): Dockerignore | undefined;
