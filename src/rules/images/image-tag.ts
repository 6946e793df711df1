import { isKnownImage } from '../../image/profiles/lookup';
import { unavailabilityOf } from '../../image/profiles/unavailable';
import { code } from '../../messages/wording';
import { shippedSteps, startOf } from '../../model/image';
import { withAncestors } from '../../model/lineage';
import type { Stage } from '../../model/model';
import { SYSTEM_MANAGERS } from '../breakages/system-operations';
import { unavailableIn } from '../breakages/unavailable-package';
import type { DockerfileContext } from '../context';
import { followsUpstream } from '../follows-upstream';
import { defineRule, type Report } from '../rule';
import { isBuiltNearby, looksLocal } from './local-image';
import { originOfTag } from './tag-origin';
import { hasOnlyLatest, hasVersionInName, isDistroless, lacksLatest } from './unversioned-tags';
import { type UsedImage, usedImages } from './used-images';

/** Their commands hardly change from one release to the next. */
const TOOLBOXES = /^(?:alpine|busybox)$/;

/** The stage is not in the image. Or a build stops short of the last stage and starts nothing, so it is after some files. */
function isHelper({ model }: DockerfileContext, stage: Stage | undefined): boolean {
  if (stage === undefined || model.target === undefined) return false;
  if (!model.shipped.has(stage)) return true;
  const isInLast = [...withAncestors(model.stages.slice(-1))].includes(stage);
  return !isInLast && startOf(shippedSteps(model)).length === 0;
}

/**
 * A package that the stage installs, and that the release behind the tag has dropped. If it is sure that no other source
 * has it, `unavailable-package` says so instead.
 */
function droppedPackageIn(build: DockerfileContext, stage: Stage | undefined): string | undefined {
  if (stage === undefined) return undefined;
  const { profile } = build.image.after(stage).base;
  const dropped = build.installs
    .by(...SYSTEM_MANAGERS)
    .flatMap(({ run, packages }) => (run.step.stage === stage ? packages : []))
    .find(({ name }) => unavailabilityOf(profile, name));
  const isReported = (): boolean => unavailableIn(build).some(({ call }) => call.launch.step?.stage === stage);
  return dropped && !isReported() ? dropped.name : undefined;
}

function isHarmless(build: DockerfileContext, { step, image }: UsedImage): boolean {
  if (looksLocal(image) || isBuiltNearby(build, image) || build.image.source.builtBase?.({ kind: 'image', image }))
    return true;
  if (TOOLBOXES.test(image.name) && isHelper(build, step.stage)) return true;
  // Only of the images in our tables is it known that `latest` is still there.
  return isKnownImage(image) && followsUpstream(build);
}

function reportOn(build: DockerfileContext, used: UsedImage, circumstance: string): Report {
  const { step, word, image, name } = used;
  const about = { at: word, subject: name, cause: originOfTag(build, step, word) };
  if (lacksLatest(image))
    return { ...about, message: `Give ${code(name)} a version tag: it has no \`latest\`, so it cannot be pulled.` };
  if (hasVersionInName(image) || hasOnlyLatest(image)) {
    const reason = hasOnlyLatest(image) ? 'it has no version tags' : 'its name fixes the version, but not the updates';
    return { ...about, message: `Pin ${code(name)} with a digest if builds must repeat: ${reason}.`, isMinor: true };
  }
  const dropped = step.instruction.kind === 'FROM' ? droppedPackageIn(build, step.stage) : undefined;
  if (dropped !== undefined)
    return {
      ...about,
      message: `Give ${code(name)} a version tag: its newest release no longer has ${code(dropped)}.`,
    };
  const remedy = isDistroless(image)
    ? `Write ${code(`${name}-debian13`)}, or another release`
    : `Give ${code(name)} a version tag`;
  return {
    ...about,
    message: `${remedy}: ${isDistroless(image) ? 'without one' : circumstance}, each build may get another image.`,
    isMinor: isHarmless(build, used),
  };
}

export const untaggedImage = defineRule({
  id: 'hadolint/DL3006',
  name: 'untagged-image',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Give each image a tag or a digest.',
  why: 'With neither, Docker pulls `latest`, which can be a new major version on any day. The finding is only `info` for an image that is built locally, for one with its version in its name, like `ubi9/ubi-micro`, for `alpine` or `busybox` in a helper stage, and for a well-known image in a file such as `nightly.Dockerfile` or in a large collection of images that package other people’s programs.',
  examples: { bad: 'FROM debian', good: 'FROM debian:12' },

  check(build) {
    for (const used of usedImages(build.stages)) {
      const { tag, digest } = used.image;
      if (tag === undefined && digest === undefined && !used.isBareImport)
        build.report(reportOn(build, used, 'without one'));
    }
  },
});

export const latestTag = defineRule({
  id: 'hadolint/DL3007',
  name: 'latest-tag',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Use a version tag in place of `latest`.',
  why: '`latest` can be a new major version on any day. With a digest beside it, it is pinned. The finding is only `info` in the same cases as that of DL3006.',
  examples: { bad: 'FROM debian:latest', good: 'FROM debian:12' },

  check(build) {
    for (const used of usedImages(build.stages)) {
      const { tag, digest } = used.image;
      if (tag === 'latest' && digest === undefined) build.report(reportOn(build, used, 'with `latest`'));
    }
  },
});
