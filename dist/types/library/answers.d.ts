import type { Range } from './types';
type Texts = Readonly<Record<string, string>>;
/** What `docker build` would be given. */
export interface Build {
    readonly buildArgs?: Texts | undefined;
    /** The platform to build for, such as `linux/arm64`. It sets `TARGETARCH` and its kin. */
    readonly platform?: string | undefined;
    /**
     * All the ENVs of the base images, or a function that gives them for one image. Without them, a variable that the
     * file gives no value is unknown, since the image may set it.
     */
    readonly parentEnv?: Texts | ((image: string) => Texts | undefined) | undefined;
}
/** Null is a value that cannot be known. */
export type Values = Readonly<Record<string, string | null>>;
export interface ValuesInForce {
    /** An ARG that surely has no value is left out. */
    readonly args: Values;
    readonly env: Values;
    readonly labels: Values;
}
export interface Stage extends ValuesInForce {
    /** From 0, as in `--from=0`. */
    readonly index: number;
    /** In lower case. */
    readonly name: string | null;
    /** What its FROM names: an image, a stage or `scratch`. */
    readonly from: string | null;
    /** The index of the stage that it is built on. */
    readonly parent: number | null;
    /** The indexes of the stages that it is built on, copies from or mounts. */
    readonly needs: readonly number[];
    /** The `--platform` of its FROM, or of the stage that it is built on. */
    readonly platform: string | null;
    readonly range: Range;
}
/** A part is null if it is absent or cannot be known. `reference` is null if any part cannot be known. */
export interface BaseImage {
    /** The index of the stage. */
    readonly stage: number;
    /** With its variables, such as `node:${VERSION}`. */
    readonly written: string;
    /** Such as `ghcr.io/acme/app:1.2`. */
    readonly reference: string | null;
    /** Such as `ghcr.io/acme/app`. */
    readonly name: string | null;
    readonly tag: string | null;
    readonly digest: string | null;
    /** The `--platform` of its FROM. */
    readonly platform: string | null;
}
export {};
