import { endedParts } from '../../image/profiles/end-of-life';
import { withdrawalOf } from '../../image/profiles/withdrawn';
import { code, listed } from '../../messages/wording';
import { originOfTag } from '../images/tag-origin';
import { usedImages } from '../images/used-images';
import { defineRule } from '../rule';
import { failuresByBase } from './archived-release';

export const endOfLifeImage = defineRule({
  id: 'dockerlint/end-of-life-image',
  name: 'end-of-life-image',
  category: 'security',
  severity: 'warning',
  summary: 'Move to a base image that still gets security updates.',
  why: 'After its end of life, nobody mends the holes that are found in an operating system or a runtime. That is judged at the date of dockerlint’s own tables, and not by the clock. It is only `info` in a stage that does not end up in the image, and where `archived-release` already reports the same image.',
  examples: { bad: 'FROM node:18', good: 'FROM node:24' },

  check(build) {
    const { model, stages, image: contents, policy, report } = build;
    for (const { step, word, image, name } of usedImages(stages)) {
      const { stage } = step;
      if (step !== stage?.from || image.isPrivate || withdrawalOf(image)) continue;
      const { base } = contents.after(stage);
      const ended = endedParts(base.profile, policy.endOfLifeDay);
      // A base that the project builds has the finding in its own Dockerfile.
      if (ended.length === 0 || contents.source.builtBase?.(stage.base)) continue;
      const parts = listed(ended.map(({ title, date }) => `${title} (ended ${date.slice(0, 7)})`));
      report({
        at: word,
        subject: name,
        cause: originOfTag(build, step, word),
        message: `${code(base.name)} no longer gets security updates for ${parts}. Move to a newer tag.`,
        isMinor: !model.shipped.has(stage) || failuresByBase(build).has(base),
      });
    }
  },
});
