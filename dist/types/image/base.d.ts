import type { ImageReference } from '../dockerfile/image-reference';
import type { BuildModel, Origin, Stage } from '../model/model';
import type { Contents } from './image';
import { type ImageProfile } from './profiles/profile';
/** Tells what is in a base image. A config or a registry can put its own in the place of the written tables. */
export type ProfileLookup = (image: ImageReference) => ImageProfile;
export interface BaseSource {
    readonly model: BuildModel;
    /** The written tables, if it is not given. */
    readonly profiles?: ProfileLookup | undefined;
    /** The profile of a base that the project's build files provide, such as the image of another of its builds. */
    readonly builtBase?: ((origin: Origin) => ImageProfile | undefined) | undefined;
}
/** What a stage starts from, if it is not built on another stage. */
export declare function baseContentsOf({ model, profiles, builtBase }: BaseSource, { from, base }: Stage): Contents;
