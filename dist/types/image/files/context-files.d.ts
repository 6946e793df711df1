import { type IgnorePattern } from '../../discovery/dockerignore';
import type { Workspace } from '../../workspace/workspace';
import { type Cause } from '../fact';
import type { FileFact } from './file';
/** A build context that is a folder of the project. */
export interface ContextFolder {
    readonly workspace: Workspace;
    readonly folder: string;
    readonly ignored: readonly IgnorePattern[];
    /** It is sure to be the context, and to be built as it is checked out. */
    readonly isCertain: boolean;
}
/** `path` is taken from the root of the context, which is `.`. `cause` is the COPY that asks. */
export declare function contextFileAt(context: ContextFolder, path: string, cause: Cause): FileFact;
