import { code } from '../../messages/wording';
import { declarationsIn } from '../../model/declarations';
import { PROXY_ARGS } from '../../model/predefined';
import { defineRule } from '../rule';

export const redefinedProxyArg = defineRule({
  id: 'dockerlint/redefined-proxy-arg',
  name: 'redefined-proxy-arg',
  category: 'security',
  severity: 'info',
  summary: 'Leave the proxy args undeclared.',
  why: 'Docker passes `HTTP_PROXY` and its like to every `RUN`, and keeps them out of the cache key and the image’s history. An `ARG` in a stage puts them into both, with any password in the address.',
  examples: { bad: 'ARG HTTP_PROXY\nRUN make', good: 'RUN make' },

  check({ steps, report }) {
    for (const { step, key } of steps('ARG').flatMap(declarationsIn)) {
      if (step.stage === undefined || !PROXY_ARGS.includes(key.text)) continue;
      report({
        at: key,
        subject: key.text,
        message: `Remove this ARG: RUN gets ${code(key.text)} from \`--build-arg\` without it, and the ARG records the value in the image’s history.`,
      });
    }
  },
});
