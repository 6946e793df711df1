import { familiarName } from '../../dockerfile/image-reference';
import { servesPlatform } from '../../image/registry/platforms';
import { code, listed } from '../../messages/wording';
import { shown, valueOf } from '../../source/value';
import { defineRule } from '../rule';
import { pulledPlatforms } from './stage-platforms';
import { usedImages } from './used-images';

export const invalidBaseImagePlatform = defineRule({
  id: 'buildkit/InvalidBaseImagePlatform',
  name: 'base-image-platform',
  category: 'reliability',
  severity: 'warning',
  summary: 'Use a base image that is published for each platform of the build.',
  why: 'Otherwise Docker finds no image to pull, or takes one whose programs do not run there. Without `--online`, only a few images are known to lack a platform. A build that names no platform is not checked.',
  examples: { bad: 'FROM --platform=linux/arm64 mysql:5.7', good: 'FROM --platform=linux/arm64 mysql:8.4' },

  check({ model, stages, image: contents, report }) {
    for (const { step, word, image, name } of usedImages(stages)) {
      const { stage } = step;
      if (step !== stage?.from || !contents.isBuilt(stage)) continue;
      const wanted = pulledPlatforms(model, stage);
      // The platforms of an image that the project builds are those of its build.
      if (wanted.length === 0 || contents.source.builtBase?.(stage.base)) continue;
      const published = contents.after(stage).base.profile.platforms;
      const lacking = wanted.filter((platform) => published?.every((each) => !servesPlatform(each, platform)));
      if (published === undefined || lacking.length === 0) continue;
      const written = shown(valueOf(familiarName({ ...image, digest: undefined }), image.isPrivate), word.text);
      report({
        at: word,
        subject: name,
        message: `${code(written)} is not published for ${listed(lacking, 'or')}, only for ${listed([...new Set(published)])}. Use another image, or build for another platform.`,
      });
    }
  },
});
