import { flagOf } from '../../dockerfile/nodes';
import { code } from '../../messages/wording';
import * as posix from '../../source/posix-path';
import { UNKNOWN_MARK } from '../../source/value';
import { defineRule } from '../rule';

export const copyOutsideContext = defineRule({
  id: 'dockerlint/copy-outside-context',
  name: 'copy-outside-context',
  category: 'reliability',
  severity: 'warning',
  summary: 'Copy only from inside the build context.',
  why: 'Sources start at the root of the context, not at the Dockerfile, and `..` cannot leave it. BuildKit drops the `..`, so the build fails or takes another file.',
  examples: { bad: 'COPY ../shared/settings.json /etc/app/', good: 'COPY shared/settings.json /etc/app/' },

  check({ steps, report }) {
    for (const { instruction, expand } of steps('COPY', 'ADD')) {
      if (flagOf(instruction, 'from')) continue;
      for (const source of instruction.sources) {
        const { shape, isPrivate } = expand(source);
        const path = posix.normalize(shape.replaceAll('\\', '/'));
        if (!/^\.\.(\/|$)/.test(path)) continue;
        const isShown = !isPrivate && !shape.includes(UNKNOWN_MARK);
        const inside = posix.resolve('/', isShown ? path : source.text).slice(1) || '.';
        report({
          at: source,
          subject: inside,
          message: `\`..\` cannot leave the build context, so Docker reads ${code(inside)} inside it. Write the path from the context’s root, and widen the context if need be.`,
        });
      }
    }
  },
});
