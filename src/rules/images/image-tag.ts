import { code } from '../../messages/wording';
import type { DockerfileContext } from '../context';
import { defineRule, type Report } from '../rule';
import { isBuiltNearby, looksLocal } from './local-image';
import { originOfTag } from './tag-origin';
import { hasOnlyLatest, hasVersionInName, isDistroless } from './unversioned-tags';
import { type UsedImage, usedImages } from './used-images';

/** Their commands hardly change from one release to the next. */
const TOOLBOXES = /^(?:alpine|busybox)$/;

/** The project builds the image itself, or uses it only to run a few commands on the way to another. */
function isHarmless(build: DockerfileContext, { step, image }: UsedImage): boolean {
  const { model, image: contents } = build;
  if (looksLocal(image) || isBuiltNearby(build, image) || contents.source.builtBase?.({ kind: 'image', image }))
    return true;
  const { stage } = step;
  return TOOLBOXES.test(image.name) && stage !== undefined && model.target !== undefined && !model.shipped.has(stage);
}

function reportOn(build: DockerfileContext, used: UsedImage, circumstance: string): Report {
  const { step, word, image, name } = used;
  const about = { at: word, subject: name, cause: originOfTag(build, step, word) };
  if (hasVersionInName(image) || hasOnlyLatest(image)) {
    const reason = hasOnlyLatest(image) ? 'it has no version tags' : 'its name fixes the version, but not the updates';
    return { ...about, message: `Pin ${code(name)} with a digest if builds must repeat: ${reason}.`, isMinor: true };
  }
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
  why: 'With neither, Docker pulls `latest`, which can be a new major version on any day. The finding is only `info` for an image that is built locally, for one with its version in its name, like `ubi9/ubi-micro`, and for `alpine` or `busybox` in a helper stage.',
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
  why: '`latest` can be a new major version on any day. With a digest beside it, it is pinned. The finding is only `info` for an image that is built locally, for one with its version in its name, and for `alpine` or `busybox` in a helper stage.',
  examples: { bad: 'FROM debian:latest', good: 'FROM debian:12' },

  check(build) {
    for (const used of usedImages(build.stages)) {
      const { tag, digest } = used.image;
      if (tag === 'latest' && digest === undefined) build.report(reportOn(build, used, 'with `latest`'));
    }
  },
});
