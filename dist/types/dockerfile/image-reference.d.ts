import { type Value } from '../source/value';
/** Any part may hold `UNKNOWN_MARK`. */
export interface ImageReference {
    /** As written, without tag and digest: `node`, `ghcr.io/acme/app`. */
    readonly name: string;
    /** Undefined for Docker Hub by default. */
    readonly registry: string | undefined;
    /** Without the registry, and without Docker Hub's `library/`. */
    readonly repository: string;
    /** An unknown end of the name may hide a tag, so the tag is then unknown, not absent. */
    readonly tag: string | undefined;
    readonly digest: string | undefined;
    readonly isPrivate: boolean;
}
export declare function parseImageReference({ shape, isPrivate }: Value): ImageReference;
export declare function isDockerHub(registry: string | undefined): boolean;
export declare function isDigest(text: string): boolean;
/** For a reference with no unknown part. */
export declare function isValidImageReference({ registry, repository, tag, digest }: ImageReference): boolean;
/** The shortest way to write the reference, which is how BuildKit matches it with a named context. */
export declare function familiarName({ registry, repository, tag, digest }: ImageReference): string;
