import type { Invocation } from '../invocations/invocation';
import { type Origin, type Stage, type Step } from '../model/model';
import type { Workspace } from '../workspace/workspace';
import { type BaseSource } from './base';
import { type Image } from './image';
import { type Launch } from './launch';
export interface ImageSource extends BaseSource {
    readonly invocation: Invocation;
    readonly workspace: Workspace;
}
/** The stage, context or image that a COPY reads. Undefined for the main context. */
export declare function originOf(step: Step): Origin | undefined;
export declare class FollowedStages {
    #private;
    private readonly source;
    constructor(source: ImageSource);
    /** Undefined for a step that is not followed. */
    before(step: Step): Image | undefined;
    after(stage: Stage): Image;
    isFollowedToEnd(stage: Stage): boolean;
    /** Its RUNs, in a build that is sure to build it or in one that is not. */
    launchesOf(stage: Stage, isBuilt: boolean): readonly Launch[];
}
