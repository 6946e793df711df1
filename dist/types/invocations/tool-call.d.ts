import type { Location, SourceFile } from '../source/source-file';
import type { Value } from '../source/value';
import type { BuildKind } from './build-kind';
import type { Declared } from './invocation';
/**
 * A run of Bake or Compose that a workflow, a script, the config or the flags spell out. It says which files belong
 * together, which would otherwise be a guess.
 */
export interface ToolCall {
    /** The source that resolves it. */
    readonly tool: BuildKind;
    /** Where it is written. Flags and the config have no place. */
    readonly at: Location | undefined;
    /** The working directory, as a workspace path. */
    readonly folder: string;
    /** Workspace paths, in the order of their `-f` flags. With none, the tool takes its default files from `folder`. */
    readonly files: readonly string[];
    /** There are further files, whose paths are unknown or which an earlier step writes. */
    readonly hasUnknownFiles?: boolean;
    /** The targets or services that it asks for. Undefined if one of them is unknown. */
    readonly names: readonly string[] | undefined;
    /** Each `PATTERN.KEY=VALUE` of Bake's `--set`. Compose's `--build-arg A=1` is `*.args.A=1`. */
    readonly overrides: readonly Declared[];
    /** The environment variables that are known to be set for it. */
    readonly variables: ReadonlyMap<string, Value>;
    /** Compose's `--env-file`s, as workspace paths. */
    readonly envFiles?: readonly string[];
    /** Compose's `--project-directory`, as a workspace path. */
    readonly projectFolder?: string;
}
/** A call that builds everything in these files, and sets nothing. */
export declare function plainCall(tool: BuildKind, folder: string, files: readonly string[]): ToolCall;
/**
 * The variables of a call that these files can see. An unknown value is left out: under it, no rule could say more than
 * under the file's own default.
 */
export declare function variablesUsedBy({ variables }: ToolCall, files: Iterable<SourceFile>): Map<string, Value>;
