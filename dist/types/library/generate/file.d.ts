/** An instruction, a comment or a list of parts. `false`, `null` and `undefined` are skipped, and `''` is a blank line. */
export type Part = string | false | null | undefined | readonly Part[];
export interface FileOptions {
    /** The frontend for a `# syntax=` line, such as `docker/dockerfile:1`. */
    readonly syntax?: string;
}
/** Each line of the text becomes a comment line. */
export declare function comment(text: string): string;
/** Joins instructions and comments into the text of a file, and makes sure that Docker accepts it. */
export declare function dockerfile(parts: readonly Part[], { syntax }?: FileOptions): string;
