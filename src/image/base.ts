import type { ImageReference } from '../dockerfile/image-reference';
import type { BuildModel, Origin, Stage } from '../model/model';
import { shown } from '../source/value';
import type { Contents } from './image';
import { profileOf, scratchProfile } from './profiles/lookup';
import { type ImageProfile, UNKNOWN_PROFILE } from './profiles/profile';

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
export function baseContentsOf(
  { model, profiles = profileOf, builtBase }: BaseSource,
  { from, base }: Stage,
): Contents {
  const reference = base.kind === 'image' ? base.image : undefined;
  const isScratch = base.kind === 'scratch';
  const unnamed = isScratch ? scratchProfile() : UNKNOWN_PROFILE;
  const word = from?.instruction.image;
  const name = from && word ? shown(from.expand(word), word.text).replace(/@sha\d+:\w+$/, '') : '';
  const cause = from && word && { file: model.dockerfile.file, span: word.span, step: from };
  return {
    base: {
      profile: builtBase?.(base) ?? (reference ? profiles(reference) : unnamed),
      reference,
      isScratch,
      name,
      cause,
    },
    history: undefined,
  };
}
