import type { Stage } from '../../model/model';
import type { Cause, Fact } from '../fact';
import type { Contents } from '../image';
/** What is known of a path that is there. Undefined stands for unknown. */
export interface ImageFile {
    readonly kind: 'file' | 'folder' | undefined;
    /** A name or a number. */
    readonly owner: string | undefined;
    readonly mode: number | undefined;
    /** Where to read it, if nothing has changed it since: a workspace path, or the text of a heredoc. */
    readonly content?: {
        readonly path: string;
    } | {
        readonly text: string;
    } | undefined;
    /** The stage that it was last copied from, as that stage ended, and its path there. */
    readonly copiedFrom?: {
        readonly stage: Stage;
        readonly contents: Contents;
        readonly path: string;
    } | undefined;
    /** What put it there. */
    readonly cause: Cause | undefined;
}
export type FileFact = Fact<ImageFile>;
/** Something is there, and no more is known. */
export declare function someFile(cause: Cause | undefined, kind?: ImageFile['kind']): {
    readonly answer: 'yes';
} & ImageFile;
