import type { ImageReference } from '../dockerfile/image-reference';
import type { BuildModel, Stage } from '../model/model';
import { shown } from '../source/value';
import type { Contents } from './image';
import { profileOf, scratchProfile } from './profiles/lookup';
import { type ImageProfile, UNKNOWN_PROFILE } from './profiles/profile';

/** Tells what is in a base image. A config or a registry can put its own in the place of the written tables. */
export type ProfileLookup = (image: ImageReference) => ImageProfile;

/** What a stage starts from, if it is not built on another stage. */
export function baseContentsOf(
  { dockerfile }: BuildModel,
  { from, base }: Stage,
  profiles: ProfileLookup = profileOf,
): Contents {
  const reference = base.kind === 'image' ? base.image : undefined;
  const isScratch = base.kind === 'scratch';
  const unnamed = isScratch ? scratchProfile() : UNKNOWN_PROFILE;
  const word = from?.instruction.image;
  const name = from && word ? shown(from.expand(word), word.text).replace(/@sha\d+:\w+$/, '') : '';
  const cause = from && word && { file: dockerfile.file, span: word.span, step: from };
  return {
    base: { profile: reference ? profiles(reference) : unnamed, reference, isScratch, name, cause },
    history: undefined,
  };
}
