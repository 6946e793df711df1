import type { ImageReference } from '../../dockerfile/image-reference';
/** What an image sets for its containers, and for the builds that start from it. */
export interface ImageConfig {
    /** Such as `linux/arm/v7`. */
    readonly platform: string;
    /** Empty for root. */
    readonly user: string;
    readonly workdir: string;
    readonly env: ReadonlyMap<string, string>;
    readonly labels: ReadonlyMap<string, string>;
    /** Empty for the system's default. */
    readonly shell: readonly string[];
    readonly entrypoint: readonly string[];
    readonly command: readonly string[];
    /** As Docker stores it: `['CMD-SHELL', 'curl …']` or `['NONE']`. Empty if there is none. */
    readonly healthcheck: readonly string[];
    /** The instructions after its ONBUILDs. */
    readonly triggers: readonly string[];
    /** The command that made each layer, oldest first. */
    readonly history: readonly string[];
}
export interface ImageQuestion {
    /** Valid, and with no unknown part. */
    readonly image: ImageReference;
    /** Those whose configs are wanted. With none, it is `linux/amd64`, or else the image's first. */
    readonly platforms: readonly string[];
}
export interface FoundImage {
    readonly kind: 'found';
    /** Of the index, if the image has one. */
    readonly digest: string;
    /** Where the tag points now, for a reference that has both a tag and a digest. */
    readonly digestOfTag: string | undefined;
    /** All that it is published for. Undefined if its index does not say. */
    readonly platforms: readonly string[] | undefined;
    readonly configs: readonly ImageConfig[];
}
export type RegistryAnswer = FoundImage
/** `tags` are those that the repository does have, as far as the registry lists them. */
 | {
    readonly kind: 'missing';
    readonly tags: readonly string[];
}
/** The `reason` names the registry, and holds no text that the registry wrote. */
 | {
    readonly kind: 'unanswered';
    readonly reason: string;
};
/** Gives an answer for each question, in their order. It rejects only for a bad option, with a `UserError`. */
export type AskRegistries = (questions: readonly ImageQuestion[]) => Promise<readonly RegistryAnswer[]>;
