import { answerFor } from '../../image/registry/job-answers';
import { code } from '../../messages/wording';
import { UNKNOWN_MARK } from '../../source/value';
import { insertAfter } from '../edits';
import { defineRule } from '../rule';
import { isLiteralImage, usedImages } from './used-images';

export const pinDigest = defineRule({
  id: 'dockerlint/pin-digest',
  name: 'pin-digest',
  category: 'security',
  severity: 'off',
  summary: 'Pin every image to its digest.',
  why: 'A tag can be moved to other content; a digest cannot. Keep the tag before it, for readers and for update tools. With `--online`, the fix adds the digest that the tag has now, which covers all its platforms.',
  examples: {
    bad: 'FROM debian:12',
    good: 'FROM debian:12@sha256:2c26b46b68ffc68ff99b453c1d30413413422d706483bfa0f98a5e886266e7ae',
  },
  fixable: 'safe',
  fixTitle: 'Add the tag’s present digest',
  online: 'fix',

  check({ stages, registryAnswers, report }) {
    for (const { word, image, name } of usedImages(stages)) {
      // A variable at the end may bring the digest along.
      if (image.digest !== undefined || image.tag?.endsWith(UNKNOWN_MARK)) continue;
      const answer = answerFor(registryAnswers, image);
      const digest = answer?.kind === 'found' ? answer.digest : undefined;
      report({
        at: word,
        subject: name,
        message: `Pin ${code(name)} with \`@${digest ?? 'sha256:…'}\`: a tag can be moved.`,
        // After a variable, the digest would hold whatever value a build gives it.
        fix: digest !== undefined && isLiteralImage(word) ? insertAfter(word, `@${digest}`) : undefined,
      });
    }
  },
});
