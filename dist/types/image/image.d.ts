import type { ImageReference } from '../dockerfile/image-reference';
import type { Lookup } from '../shell/variables';
import type { Change, Effect } from './changes';
import type { Cause } from './fact';
import type { ImageProfile } from './profiles/profile';
/** What a chain of stages starts from. */
export interface Base {
    readonly profile: ImageProfile;
    /** Undefined for `scratch`, and if it is unknown. */
    readonly reference: ImageReference | undefined;
    readonly isScratch: boolean;
    /** For messages: `node:22-slim`. */
    readonly name: string;
    /** The name in FROM. */
    readonly cause: Cause | undefined;
}
/** The latest change, and those before it. Later images share the history of earlier ones. */
export interface History {
    readonly change: Change;
    readonly earlier: History | undefined;
}
/** What is on an image's disk. */
export interface Contents {
    readonly base: Base;
    readonly history: History | undefined;
}
export interface RunningUser {
    /** A name or a number, without the group. Undefined if it is unknown. */
    readonly name: string | undefined;
    /** The USER, or else the base image. */
    readonly cause: Cause | undefined;
}
/** The disk, and the surroundings of a command that runs on it. */
export interface Image extends Contents {
    readonly user: RunningUser;
    /** Absolute, unless it starts with `UNKNOWN_MARK`. */
    readonly workdir: string;
    /** ARG, ENV, the script's own variables and those of the base image. */
    readonly variable: Lookup;
}
export declare function withEffects<Changed extends Contents>(contents: Changed, effects: readonly Effect[], cause: Cause, isCertain?: boolean): Changed;
/** The latest first. Changes past the limit count as one that may have done anything, which keeps the work linear. */
export declare function changesOf({ history }: Contents): Change[];
/** The latest change that `matches`. */
export declare function lastChange(contents: Contents, matches: (change: Change) => boolean): Change | undefined;
/** Whether the text of a step that has changed something matches. It stands in for settings that the model does not follow. */
export declare function wasMentioned(contents: Contents, pattern: RegExp): boolean;
