// Which images of a Dockerfile a registry is asked about.
import {
  familiarName,
  type ImageReference,
  isValidImageReference,
  parseImageReference,
} from '../../dockerfile/image-reference';
import { parseDockerfile } from '../../dockerfile/parse';
import { isKnownImage } from '../../image/profiles/lookup';
import type { ImageQuestion } from '../../image/registry/answer';
import { answerKey } from '../../image/registry/job-answers';
import type { Invocation } from '../../invocations/invocation';
import { settingsOf } from '../../invocations/standalone';
import { buildModel } from '../../model/build-model';
import { pulledPlatforms } from '../../rules/images/stage-platforms';
import { usedImages } from '../../rules/images/used-images';
import { groupBy, uniqueBy } from '../../source/group-by';
import { couldEqual, UNKNOWN_MARK, valueOf } from '../../source/value';
import type { Workspace } from '../../workspace/workspace';
import { loadDockerfile } from '../analysis/dockerfile-source';
import { checkBuildLimits } from '../analysis/lint-dockerfile';
import { settingsKey } from '../analysis/shared-models';
import type { Job } from '../plan/plan';

/** A value from an env file or the environment stays here: a Dockerfile could put a secret into a tag. */
function mayBeSent(image: ImageReference): boolean {
  return !image.isPrivate && !familiarName(image).includes(UNKNOWN_MARK) && isValidImageReference(image);
}

function questionsOf({ invocations }: Job, workspace: Workspace): ImageQuestion[] {
  const loaded = loadDockerfile(invocations[0], workspace);
  if (loaded.kind !== 'text') return [];
  checkBuildLimits(loaded.file, invocations.length);
  const dockerfile = parseDockerfile(loaded.file);
  const uses = uniqueBy(invocations, settingsKey).flatMap((invocation) => {
    const model = buildModel(dockerfile, settingsOf(invocation));
    return usedImages(model.stages)
      .filter(({ image, isBareImport }) => !isBareImport && mayBeSent(image))
      .map(({ image, step: { stage } }) => ({ image, platforms: stage ? pulledPlatforms(model, stage) : [] }));
  });
  return [...groupBy(uses, ({ image }) => answerKey(image)).values()].map((same) => ({
    image: same[0].image,
    platforms: [...new Set(same.flatMap(({ platforms }) => platforms))].sort(),
  }));
}

/** One for each image, with the platforms of all the Dockerfile's builds. */
export function questionsAbout(job: Job, workspace: Workspace): ImageQuestion[] {
  try {
    return questionsOf(job, workspace);
  } catch {
    // The lint meets the same fault, and makes it the file's finding.
    return [];
  }
}

/** A tag with an unknown part, such as `shop/base:${SHA}`, may be any that fits. So may an unknown registry. */
export function builtImageMatcher(builds: readonly Invocation[]): (image: ImageReference) => boolean {
  const tags = builds.flatMap((build) => build.tags.map(parseImageReference));
  const named = tags.filter(({ repository }) => /\w/.test(repository));
  const spelled = (image: ImageReference): string =>
    `${familiarName({ ...image, tag: undefined, digest: undefined })}:${image.tag ?? 'latest'}`;
  // A service whose `image` is `postgres:17` does not make that image for anybody else.
  return (image) =>
    image.digest === undefined &&
    !isKnownImage(image) &&
    named.some((tag) => couldEqual(valueOf(spelled(tag)), spelled(image)));
}
