/** What an operand of an install asks for. */
export interface PackageSpec {
    readonly name: string;
    /** `unknown` if the version may hide in an unknown part of the text. */
    readonly pinning: 'pinned' | 'unpinned' | 'unknown';
}
/** Gives undefined for what is not a package from a repository: a file, a directory, a group, a removal. */
export type SpecReader = (text: string) => PackageSpec | undefined;
/** A final `-` asks for a removal, and a lone digit is the level of `-q 2`. */
export declare const readDebSpec: SpecReader;
export declare const readApkSpec: SpecReader;
/** A version follows a dash, as in `jq-1.7`, or a comparison. `java-17-openjdk` is all name. */
export declare const readRpmSpec: SpecReader;
export declare const readRpmModuleSpec: SpecReader;
export declare const readZypperSpec: SpecReader;
export declare const readPacmanSpec: SpecReader;
export declare const readGemSpec: SpecReader;
export declare const readPipSpec: SpecReader;
export declare const readNpmSpec: SpecReader;
/** Only a path that starts with a host, or has a version, is fetched: the rest is the module's own code. */
export declare const readGoSpec: SpecReader;
