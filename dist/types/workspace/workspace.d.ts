/** `outside` is a path that leaves the project, by `..` or by a symbolic link. It is never opened. */
export type EntryKind = 'file' | 'folder' | 'missing' | 'outside';
export interface FolderEntry {
    readonly name: string;
    readonly kind: 'file' | 'folder' | 'link';
}
export interface ReadFailure {
    readonly kind: 'missing' | 'outside' | 'unreadable' | 'too-large';
    /** A clause such as "permission denied". */
    readonly cause: string;
}
export type ReadResult = {
    readonly kind: 'bytes';
    readonly bytes: Uint8Array;
} | ReadFailure;
/**
 * Read-only access to a project's files: on disk, at a git revision, or in memory.
 * Paths are relative to the project root, normalized, with `/`; the root is `.`. No method throws.
 */
export interface Workspace {
    /** Follows symbolic links. */
    kindOf(path: string): EntryKind;
    /** The path with its symbolic links resolved; unchanged if it is missing or leads outside. */
    realPath(path: string): string;
    /** Sorted by name. Empty if the folder cannot be read. */
    list(folder: string): readonly FolderEntry[];
    read(path: string, maxBytes?: number): ReadResult;
    /**
     * Whether a file has its executable bit. For a file that git tracks, git's mode decides, so that Windows agrees with
     * Linux. Undefined if it is no file, or if nothing tells, as for an untracked file on Windows. Follows symbolic links.
     */
    isExecutable(path: string): boolean | undefined;
}
export declare const MISSING: ReadFailure;
export declare const OUTSIDE: ReadFailure;
export declare function tooLarge(maxBytes: number): ReadFailure;
