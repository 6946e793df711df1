import { code } from '../../messages/wording';
import { defineRule, type Report } from '../rule';
import { looksLocal } from './local-image';
import { type UsedImage, usedImages } from './used-images';

function reportOn({ word, image, name }: UsedImage, circumstance: string): Report {
  return {
    at: word,
    subject: name,
    message: `Give ${code(name)} a version tag: ${circumstance}, each build may get another image.`,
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
  why: 'With neither, Docker pulls `latest`, which can be a new major version on any day. For what looks like a locally built image, the finding is only `info`.',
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
  why: '`latest` can be a new major version on any day. With a digest beside it, it is pinned.',
  examples: { bad: 'FROM debian:latest', good: 'FROM debian:12' },

  check({ stages, report }) {
    for (const used of usedImages(stages)) {
      const { tag, digest } = used.image;
      if (tag === 'latest' && digest === undefined) report(reportOn(used, 'with `latest`'));
    }
  },
});
