import type { Workspace } from '../workspace/workspace';
import type { Declared } from './invocation';
import { type ToolCall } from './tool-call';
/** Files that are merged in this order. */
export interface FileList {
    /** The folder that the tool runs in. Like the files, it is a workspace path. */
    readonly folder: string;
    readonly files: readonly string[];
    /** Each is a `PATTERN.KEY=VALUE`. */
    readonly overrides?: readonly string[] | undefined;
    readonly variables?: Readonly<Record<string, string>> | undefined;
}
export declare function toOverrides(texts?: readonly string[]): Declared[];
/** Compose files alone are run with Compose, unless `needsBake` tells of a flag that only Bake has. */
export declare function callOf({ folder, files, overrides, variables }: FileList, needsBake?: boolean): ToolCall;
/** Bake builds the services of a folder's Compose file even where there is no Bake file. */
export declare function bakeCallsOnCompose(workspace: Workspace, paths: readonly string[]): ToolCall[];
