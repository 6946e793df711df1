import { familiarName } from '../../dockerfile/image-reference';
import { withdrawalOf } from '../../image/profiles/withdrawn';
import { code } from '../../messages/wording';
import { shown, valueOf } from '../../source/value';
import { usedImages } from '../images/used-images';
import { defineRule } from '../rule';

export const withdrawnImage = defineRule({
  id: 'dockerlint/withdrawn-image',
  name: 'withdrawn-image',
  category: 'reliability',
  severity: 'error',
  summary: 'Replace an image that can no longer be pulled.',
  why: 'Its owner has deleted the image or the tag. The build works only on machines that still have a copy, and fails with “not found” on any other.',
  examples: { bad: 'FROM openjdk:17-jdk-slim', good: 'FROM eclipse-temurin:17-jdk' },

  check({ stages, image: contents, report }) {
    for (const { step, word, image, name, isBareImport } of usedImages(stages)) {
      const withdrawal = isBareImport ? undefined : withdrawalOf(image);
      if (!withdrawal || contents.source.builtBase?.({ kind: 'image', image })) continue;
      const written = shown(valueOf(familiarName(image), image.isPrivate), word.text);
      const successor = image.isPrivate ? withdrawal.successor.replace(/:.*/, '') : withdrawal.successor;
      report({
        at: word,
        subject: name,
        message: `${code(written)} can no longer be pulled: it was deleted from Docker Hub ${withdrawal.when}. Use ${code(successor)} instead.`,
        isUncertain: !contents.isBuilt(step.stage),
      });
    }
  },
});
