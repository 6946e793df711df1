import type { Workspace } from './workspace';
/** The files of a project as they were at an older commit. */
export interface Revision {
    readonly workspace: Workspace;
    /** Its files. */
    readonly paths: readonly string[];
}
/** What a run asks of a git repository. */
export interface Git {
    /**
     * The paths that may be those of build files: in the work tree, or in the next commit. Quicker than a walk through
     * the folders. Undefined if git cannot say.
     */
    listBuildFiles(where: 'disk' | 'staged'): Promise<readonly string[] | undefined>;
    /**
     * The commit at which HEAD and `ref` part, and the old path of each file that was renamed since, by its new path.
     * Files that git does not track come from `present`. Rejects with a `UserError` that says what to fetch.
     */
    openMergeBase(ref: string, present: Workspace, isLikelyRead: (path: string) => boolean): Promise<Revision & {
        readonly renames: ReadonlyMap<string, string>;
    }>;
}
/** The place where a run works, on a disk or in memory. A workspace path is relative to its root, with `/`. */
export interface Project {
    /** The files as they are saved. */
    readonly files: Workspace;
    /** The working directory, as a workspace path. */
    readonly cwd: string;
    /** Whether all below the root belongs to it. Otherwise the root may be a home folder, and is not searched unasked. */
    readonly isRepository: boolean;
    readonly git?: Git | undefined;
    /** A path as the user typed it, as a workspace path. */
    toWorkspacePath(typed: string): string;
    /** A workspace path as reports show it: relative to the working directory. */
    toDisplayPath(path: string): string;
    /** The patterns of `--exclude` in the syntax of a `.gitignore` in the working directory. */
    toExcludePatterns(typed: readonly string[]): readonly string[];
    /** Writes all of the content or nothing. Throws a `UserError`. */
    writeFile(path: string, content: Uint8Array | string): void;
    /** Loads a JavaScript module, and gives its exports. */
    importModule(path: string): Promise<object>;
}
