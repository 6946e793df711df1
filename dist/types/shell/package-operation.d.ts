import type { Argument } from './argument';
import type { Command } from './command';
import { type Action, type ManagerName } from './package-managers';
import { type PackageSpec } from './package-specs';
export interface Package extends PackageSpec {
    /** Without its version. Fit to show: as written where it is unknown or private. */
    readonly name: string;
    readonly argument: Argument;
}
/** A call of a package manager. */
export interface PackageOperation {
    readonly manager: ManagerName;
    readonly command: Command;
    readonly action: Action;
    /** The words that ask for the action: `install`, `group install`, `-S`. */
    readonly verb: string;
    /** The last of those words, after which a flag can go. */
    readonly verbArgument: Argument;
    /** Those that an install or a download takes from a repository. */
    readonly packages: readonly Package[];
}
/**
 * Whether the operation surely takes a package from a repository: a variable at the start of an operand may be a path.
 */
export declare function namesPackage({ packages }: PackageOperation): boolean;
export declare function packageOperationOf(command: Command): PackageOperation | undefined;
