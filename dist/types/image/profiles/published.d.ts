import type { FoundImage } from '../registry/answer';
export interface PublishedFacts {
    readonly isWindows: boolean | undefined;
    readonly user: string | undefined;
    readonly workdir: string | undefined;
    /** A value that is in doubt, or that may be a secret, is `UNKNOWN_MARK`. */
    readonly env: ReadonlyMap<string, string>;
    /** No other variable is set. */
    readonly hasAllVariables: boolean;
    /** Empty for the system's default. */
    readonly shell: readonly string[] | undefined;
    readonly entrypoint: readonly string[] | undefined;
    readonly hasHealthcheck: boolean;
    /** A trigger runs a command or adds files. */
    readonly hasFileTriggers: boolean;
    readonly platforms: readonly string[] | undefined;
}
export declare const publishedFactsOf: (key: FoundImage) => PublishedFacts | undefined;
