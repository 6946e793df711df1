import type { Invocation } from '../invocations/invocation';
import { type Origin, type Stage, type Step } from '../model/model';
import type { Command } from '../shell/command';
import type { Workspace } from '../workspace/workspace';
import { type BaseSource } from './base';
import { type Image } from './image';
import { type Call, type Launch } from './launch';
export interface ImageSource extends BaseSource {
    readonly invocation: Invocation;
    readonly workspace: Workspace;
}
export declare class ImageModel {
    #private;
    readonly source: ImageSource;
    constructor(source: ImageSource);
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
    /** The stage, context or image that a COPY reads. Undefined for the main context. */
    originOf(step: Step): Origin | undefined;
}
