import { familiarName, type ImageReference } from '../../dockerfile/image-reference';
import { answerFor } from '../../image/registry/job-answers';
import { nearestTag } from '../../image/registry/nearest-tag';
import { code } from '../../messages/wording';
import { defineRule } from '../rule';
import { looksLocal } from './local-image';
import { originOfTag } from './tag-origin';
import { usedImages } from './used-images';

function messageFor(image: ImageReference, tags: readonly string[]): string {
  const { name, tag = 'latest', digest } = image;
  if (digest !== undefined) return `The registry has no image of ${code(name)} with this digest. Pin one that it has.`;
  if (tags.length === 0) return `The registry has no ${code(familiarName(image))}. Check its name and its tag.`;
  const nearest = nearestTag(tag, tags);
  const advice =
    nearest === undefined
      ? `Use one that it has, such as ${code(tags.at(-1) ?? '')}`
      : `The nearest is ${code(nearest)}`;
  return `${code(name)} has no tag ${code(tag)}. ${advice}.`;
}

export const unknownImage = defineRule({
  id: 'dockerlint/unknown-image',
  name: 'unknown-image',
  category: 'reliability',
  severity: 'error',
  online: 'findings',
  summary: 'Use an image and a tag that exist.',
  why: 'The registry says that it has no such image, so the build fails with “not found”. It needs `--online`. An image that the repository builds is left alone, and so is one that the registry gives no access to.',
  examples: { bad: 'FROM debian:12-slin', good: 'FROM debian:12-slim' },
  twins: ['dockerlint/withdrawn-image'],

  check(context) {
    const { model, stages, registryAnswers, image: contents, report } = context;
    for (const { step, word, image, name } of usedImages(stages)) {
      const answer = answerFor(registryAnswers, image);
      if (answer?.kind !== 'missing' || (answer.tags.length === 0 && looksLocal(image))) continue;
      // A stage that this build skips is built with other args.
      if (step.stage && !model.needed.has(step.stage) && step.references(word).length > 0) continue;
      report({
        at: word,
        subject: name,
        message: messageFor(image, answer.tags),
        cause: originOfTag(context, step, word),
        isUncertain: !contents.isBuilt(step.stage),
      });
    }
  },
});
