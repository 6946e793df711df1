import type { Text } from './text';
/** A file whose text stands in the Dockerfile, as a heredoc. */
export interface InlineFile {
    readonly content: string;
}
/** One path, several, or a file's text. For a single path made of several parts, nest the list: `[['a-', variable('B')]]`. */
export type Sources = Exclude<Text, readonly unknown[]> | readonly Text[] | InlineFile;
interface TransferOptions {
    readonly chown?: Text;
    readonly chmod?: Text;
    readonly link?: boolean;
    readonly exclude?: readonly string[];
}
export interface CopyOptions extends TransferOptions {
    /** A stage, an image or a named context. */
    readonly from?: string;
    readonly parents?: boolean;
}
export interface AddOptions extends TransferOptions {
    readonly checksum?: Text;
    readonly keepGitDir?: boolean;
    readonly unpack?: boolean;
}
export declare function copy(sources: Sources, destination: Text, options?: CopyOptions): string;
export declare function add(sources: Sources, destination: Text, options?: AddOptions): string;
export {};
