import { SourceFile } from '../source/source-file';
import { type FormatOptions } from './options';
export type Formatted = {
    readonly kind: 'formatted';
    readonly text: string;
}
/** The file is for another frontend than Docker's, which has a grammar of its own. */
 | {
    readonly kind: 'foreign';
} | {
    readonly kind: 'refused';
    readonly line: number;
    readonly reason: string;
};
/** The new text, or why there is none. */
export declare function formatFile(file: SourceFile, options?: FormatOptions): Formatted;
/** Lays a Dockerfile out, and never changes what Docker would do. A text with a syntax error comes back as it is. */
export declare function format(text: string, options?: FormatOptions): string;
