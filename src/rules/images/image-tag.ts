import { code } from '../../messages/wording';
import { defineRule, type Report } from '../rule';
import { looksLocal } from './local-image';
import { hasOnlyLatest, hasVersionInName, isDistroless } from './unversioned-tags';
import { type UsedImage, usedImages } from './used-images';

function reportOn({ word, image, name }: UsedImage, circumstance: string): Report {
  const about = { at: word, subject: name };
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
    isMinor: looksLocal(image),
  };
}

export const untaggedImage = defineRule({
  id: 'hadolint/DL3006',
  name: 'untagged-image',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Give each image a tag or a digest.',
  why: 'With neither, Docker pulls `latest`, which can be a new major version on any day. The finding is only `info` for an image that looks locally built, or has its version in its name, like `ubi9/ubi-micro`.',
  examples: { bad: 'FROM debian', good: 'FROM debian:12' },

  check({ stages, report }) {
    for (const used of usedImages(stages)) {
      const { tag, digest } = used.image;
      if (tag === undefined && digest === undefined && !used.isBareImport) report(reportOn(used, 'without one'));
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
  why: '`latest` can be a new major version on any day. With a digest beside it, it is pinned. For an image whose version is in its name, the finding is only `info`.',
  examples: { bad: 'FROM debian:latest', good: 'FROM debian:12' },

  check({ stages, report }) {
    for (const used of usedImages(stages)) {
      const { tag, digest } = used.image;
      if (tag === 'latest' && digest === undefined) report(reportOn(used, 'with `latest`'));
    }
  },
});
