import type { Wildcard } from '../discovery/wildcards';
import type { Stage } from '../model/model';
import type { Cause } from './fact';
import type { ContextFolder } from './files/context-files';
import type { Contents, History } from './image';
/** Where copied files come from. */
export type Source = {
    readonly kind: 'context';
    readonly context: ContextFolder;
    readonly path: string;
}
/** Another stage, or without `stage` the image itself, as it was then. */
 | {
    readonly kind: 'image';
    readonly contents: Contents;
    readonly path: string;
    readonly stage?: Stage;
};
/** The files of a language's tools. One language's tools do not install another's. */
export type Ecosystem = 'node' | 'python' | 'other';
export type FileChange = 
/** A folder and those above it, where they are missing. */
{
    readonly kind: 'folder';
    readonly path: string;
    readonly owner: string | undefined;
}
/** One file. Without a `mode`, one that is there keeps its owner and mode. */
 | {
    readonly kind: 'write';
    readonly path: string;
    readonly owner: string | undefined;
    readonly mode?: number | 'unknown';
    readonly text?: string;
    /** What the file held stays in it. */
    readonly isAppend?: boolean;
}
/** The source's path becomes `path`. With `only`, just the files in it that have such a name are copied. */
 | {
    readonly kind: 'copy';
    readonly path: string;
    readonly source: Source;
    readonly only?: readonly Wildcard[];
    readonly owner: string | undefined;
    readonly mode?: string | undefined;
}
/** Anything at or below the path may have been added or replaced. With `only`, just files that have such a name. */
 | {
    readonly kind: 'unpack';
    readonly path: string;
    readonly only?: readonly Wildcard[];
} | {
    readonly kind: 'remove';
    readonly path: string;
} | {
    readonly kind: 'edit';
    readonly path: string;
} | {
    readonly kind: 'chmod';
    readonly path: string;
    readonly mode: string;
    readonly isRecursive: boolean;
} | {
    readonly kind: 'chown';
    readonly path: string;
    readonly owner: string | undefined;
    readonly isRecursive: boolean;
}
/** A mount ends, and the path is again as it was `before`. */
 | {
    readonly kind: 'unmount';
    readonly path: string;
    readonly before: History | undefined;
    readonly isCache: boolean;
};
export type AccountKind = 'user' | 'group';
type Kind = FileChange
/** A script, or a program that the tables do not know. It may have done anything. */
 | {
    readonly kind: 'anything';
}
/** System packages. A name is undefined if it is unknown. `bundle` is the name that `apk add --virtual` gives them. */
 | {
    readonly kind: 'install';
    readonly names: readonly (string | undefined)[];
    readonly withRecommends: boolean;
    readonly bundle?: string | undefined;
} | {
    readonly kind: 'uninstall';
    readonly names: readonly string[];
}
/** A language's tool adds libraries, or builds the project. It adds files, and leaves the project's own as they are. */
 | {
    readonly kind: 'libraries' | 'build';
    readonly ecosystem: Ecosystem;
    readonly workdir: string;
} | {
    readonly kind: 'account';
    readonly account: AccountKind;
    readonly name: string | undefined;
    readonly id: number | undefined;
}
/** A user or a group is deleted, renamed or given another id. */
 | {
    readonly kind: 'account-edit';
};
/** `isCertain` is false if the command may or may not have this effect. */
export type Effect = Kind & {
    readonly isCertain?: boolean;
};
/** An effect in its place in a build. In a branch that may not be taken, it is not certain. */
export type Change = Kind & {
    readonly cause: Cause;
    readonly isCertain: boolean;
};
export declare const ANYTHING: Effect;
export {};
