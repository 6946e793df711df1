import type { Stage, Step } from '../model/model';
import type { Command } from '../shell/command';
import { FollowedStages, type ImageSource } from './followed-stages';
import type { Image } from './image';
import type { Call, Launch } from './launch';
export declare class ImageModel {
    #private;
    readonly source: ImageSource;
    private readonly followed;
    constructor(source: ImageSource, followed?: FollowedStages);
    /** Every RUN, in order. Triggers and Windows stages are not followed. */
    get runs(): readonly Launch[];
    /** The commands of those. */
    get calls(): Iterable<Call>;
    /** What a container of the target starts with, and its health check. A Compose service has a say in both. */
    get starts(): readonly Launch[];
    callOf(command: Command): Call | undefined;
    /** Undefined for a step that is not followed. */
    before(step: Step): Image | undefined;
    after(stage: Stage): Image;
    /**
     * The stages that become images. A declared build has only its target. In a Dockerfile on its own, a stage that no
     * other one uses is there for `--target`.
     */
    get imageStages(): readonly Stage[];
    /** Whether this build is sure to build the stage. */
    isBuilt(stage: Stage | undefined): boolean;
}
