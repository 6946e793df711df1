import { type ImageReference } from '../../dockerfile/image-reference';
import type { ProfileLookup } from '../base';
import { type PublishedFacts } from '../profiles/published';
import type { RegistryAnswer } from './answer';
/** By `answerKey`. It is empty without `--online`. */
export type RegistryAnswers = ReadonlyMap<string, RegistryAnswer>;
/** A tag of `latest` counts beside a digest, since the two are compared. */
export declare function answerKey(image: ImageReference): string;
/** A private value, as from an env file, is never sent anywhere, so nothing is known of an image that holds one. */
export declare function answerFor(answers: RegistryAnswers | undefined, image: ImageReference): RegistryAnswer | undefined;
export declare function publishedIn(answers: RegistryAnswers | undefined, image: ImageReference): PublishedFacts | undefined;
/** What a registry tells takes the place of that part of the profile. */
export declare function withRegistryAnswers(answers: RegistryAnswers, lookup: ProfileLookup): ProfileLookup;
