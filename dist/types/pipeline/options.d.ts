import type { FailLevel, Preset } from '../config/settings';
import type { FixSafety } from '../rules/metadata';
/** What to lint and how. Each option is the flag of the same name; paths are relative to `cwd`. */
export interface LintOptions {
    readonly cwd?: string;
    /** The project root if no ancestor of `cwd` has `.git`. Default: `cwd`. */
    readonly fallbackRoot?: string;
    /** Files, folders and globs. `-` stands for `stdin`. Default: `.`. */
    readonly paths?: readonly string[];
    readonly stdin?: Uint8Array | string;
    readonly stdinFilename?: string;
    readonly exclude?: readonly string[];
    readonly filter?: boolean;
    readonly allowEmpty?: boolean;
    /** A file, or false for none. Default: the nearest one of each file. */
    readonly config?: string | false;
    readonly preset?: Preset;
    readonly select?: readonly string[];
    readonly extendSelect?: readonly string[];
    readonly ignore?: readonly string[];
    readonly failLevel?: FailLevel;
    /** False turns inline directives off. */
    readonly directives?: boolean;
    readonly plugins?: readonly string[];
    /** A real ShellCheck, to use in place of the built-in checks. */
    readonly shellcheck?: string;
    readonly context?: string;
    /** Null is a value that is unknown. */
    readonly buildArgs?: Readonly<Record<string, string | null>>;
    readonly buildTarget?: string;
    readonly platforms?: readonly string[];
    /** Bake or Compose files to merge in this order. No other build file is read. */
    readonly files?: readonly string[];
    /** Each is a `PATTERN.KEY=VALUE` of `--set`. */
    readonly overrides?: readonly string[];
    readonly targets?: readonly string[];
    readonly services?: readonly string[];
    readonly profiles?: readonly string[];
    readonly variables?: Readonly<Record<string, string>>;
    readonly varFiles?: readonly string[];
    /** An older name of `varFiles`. */
    readonly envFiles?: readonly string[];
    readonly useEnv?: boolean;
    readonly standalone?: boolean;
    /** Asks registries about the images that the Dockerfiles use. No config can set this, nor the next two. */
    readonly online?: boolean;
    /** Hosts that may be asked besides the well-known ones. `http://` before one allows plain HTTP. */
    readonly registries?: readonly string[];
    /** The URL of a registry that is asked in place of the well-known ones. */
    readonly registryMirror?: string;
    /** A built image to lint in place of any files: a reference, an OCI layout or a `docker save` archive. */
    readonly image?: string;
    /** A file, or false for none. Default: `.dockerlint-baseline.jsonl` at the project root, if it exists. */
    readonly baseline?: string | false;
    readonly failOnStale?: boolean;
    /** A git revision, or the changes since one, to report only what is new. */
    readonly since?: string | BaseRevision;
    /** The least safe kind of fix to write. */
    readonly fix?: FixSafety;
    /** An `AbortSignal`. The run looks at it between files, and rejects with its reason. */
    readonly signal?: {
        throwIfAborted(): void;
    };
    readonly onProgress?: (done: number, total: number) => void;
}
export declare function varFilesOf({ envFiles, varFiles }: LintOptions): string[];
/** An older state of the project, given as its difference from the files on disk. Paths are from the project root. */
export interface BaseRevision {
    /** The old content of each changed or removed file; null for a file that did not exist. */
    readonly files: ReadonlyMap<string, Uint8Array | null>;
    /** The old path of each renamed file, by its new path. */
    readonly renames: ReadonlyMap<string, string>;
}
