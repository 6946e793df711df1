import { answerFor } from '../../image/registry/job-answers';
import { code } from '../../messages/wording';
import { replace } from '../edits';
import { defineRule } from '../rule';
import { isLiteralImage, usedImages } from './used-images';

export const outdatedDigest = defineRule({
  id: 'dockerlint/outdated-digest',
  name: 'outdated-digest',
  category: 'security',
  severity: 'info',
  online: 'findings',
  summary: 'Update a pinned digest when its tag has moved on.',
  why: 'Docker goes by the digest and ignores the tag, so the build gets none of the fixes that the tag has had since. It needs `--online`.',
  examples: {
    bad: 'FROM debian:12@sha256:2c26b46b68ffc68ff99b453c1d30413413422d706483bfa0f98a5e886266e7ae',
    good: 'FROM debian:12@sha256:fcde2b2edba56bf408601fb721fe9b5c338d10ee429ea04fae5511b68fbf8fb9',
  },
  fixable: 'unsafe',
  fixTitle: 'Pin the tag’s present digest',

  check({ stages, registryAnswers, report }) {
    for (const { word, image, name } of usedImages(stages)) {
      const answer = answerFor(registryAnswers, image);
      if (answer?.kind !== 'found' || answer.digestOfTag === undefined || answer.digestOfTag === answer.digest)
        continue;
      const tagged = `${name}:${image.tag ?? ''}`;
      report({
        at: word,
        subject: name,
        message: `${code(tagged)} has moved on from this digest. It is now ${code(answer.digestOfTag)}.`,
        fix: isLiteralImage(word) ? replace(word, `${tagged}@${answer.digestOfTag}`) : undefined,
      });
    }
  },
});
