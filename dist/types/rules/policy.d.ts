import type { OwnImage } from '../image/profiles/own-images';
export declare const LABEL_TYPES: readonly ["text", "url", "email", "hash", "rfc3339", "semver", "spdx"];
export type LabelType = (typeof LABEL_TYPES)[number];
/** Settings that several rules share. */
export interface Policy {
    /** Labels that an image must have, and what each one holds. */
    readonly labelSchema: ReadonlyMap<string, LabelType>;
    /** Whether labels outside the schema are forbidden. */
    readonly strictLabels: boolean;
    /** Empty allows every registry. */
    readonly trustedRegistries: readonly string[];
    /** Under an older ruleset, the day at which ends of life are judged. Default: that of the tables. */
    readonly endOfLifeDay?: string | undefined;
    /** The base images that the config describes. */
    readonly ownImages: readonly OwnImage[];
}
export declare const NO_POLICY: Policy;
