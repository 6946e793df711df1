// The answers that one Dockerfile is linted with, and how they reach the model and the profiles.
import { familiarName, type ImageReference } from '../../dockerfile/image-reference';
import type { ProfileLookup } from '../base';
import { UNKNOWN_PROFILE } from '../profiles/profile';
import { type PublishedFacts, publishedFactsOf } from '../profiles/published';
import type { RegistryAnswer } from './answer';

/** By `answerKey`. It is empty without `--online`. */
export type RegistryAnswers = ReadonlyMap<string, RegistryAnswer>;

/** A tag of `latest` counts beside a digest, since the two are compared. */
export function answerKey(image: ImageReference): string {
  return `${familiarName(image)} ${image.tag ?? (image.digest === undefined ? 'latest' : '')}`;
}

/** A private value, as from an env file, is never sent anywhere, so nothing is known of an image that holds one. */
export function answerFor(answers: RegistryAnswers | undefined, image: ImageReference): RegistryAnswer | undefined {
  return image.isPrivate || !answers?.size ? undefined : answers.get(answerKey(image));
}

export function publishedIn(answers: RegistryAnswers | undefined, image: ImageReference): PublishedFacts | undefined {
  const answer = answerFor(answers, image);
  return answer?.kind === 'found' ? publishedFactsOf(answer) : undefined;
}

/** What a registry tells takes the place of that part of the profile. */
export function withRegistryAnswers(answers: RegistryAnswers, lookup: ProfileLookup): ProfileLookup {
  return (image) => {
    const published = publishedIn(answers, image);
    if (published === undefined) return lookup(image);
    const { user, workdir, env, entrypoint, platforms } = published;
    // A SHELL of its own may read start-up files, which can add anything.
    const mayHaveMore = published.hasFileTriggers || published.shell?.length !== 0;
    return { ...(mayHaveMore ? UNKNOWN_PROFILE : lookup(image)), user, workdir, env, entrypoint, platforms };
  };
}
