import { type ImageReference } from '../../dockerfile/image-reference';
import type { ImageProfile } from './profile';
export interface OwnImage {
    /** An image's name, with a tag or for all its tags. `*` stands for any text. */
    readonly pattern: string;
    /** Without a tag or digest of its own, it takes the tag of the image that it describes. */
    readonly like: ImageReference;
    readonly packages: readonly string[];
    readonly programs: readonly string[];
    /** Each has a group of the same name and id. */
    readonly users: ReadonlyMap<string, number>;
    readonly user: string | undefined;
    readonly workdir: string | undefined;
    readonly env: ReadonlyMap<string, string>;
}
type Lookup = (image: ImageReference) => ImageProfile;
/** Of several descriptions that fit an image, the last one holds. */
export declare function withOwnImages(ownImages: readonly OwnImage[], lookup: Lookup): Lookup;
export {};
