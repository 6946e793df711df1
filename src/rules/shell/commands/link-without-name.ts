import { code } from '../../../messages/wording';
import { callsTo } from '../../../shell/analysis/calls';
import { mayBeSeveral } from '../../../shell/analysis/words';
import { defineRule } from '../../rule';
import { programAt } from '../subjects';

export const linkWithoutName = defineRule({
  id: 'shellcheck/SC2226',
  name: 'link-without-name',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Tell ln where to put the link.',
  why: 'With one path, the link is made in the working folder. Often the second path was forgotten.',
  examples: { bad: 'RUN ln -s /opt/app/bin/app', good: 'RUN ln -s /opt/app/bin/app /usr/local/bin/' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const call of callsTo(script, 'ln')) {
        const [target, ...others] = call.operands;
        if (target === undefined || others.length > 0 || mayBeSeveral(target)) continue;
        if (call.hasFlag('-t', '--target-directory')) continue;
        report({
          at: script.spanOf(target),
          subject: programAt(script, target),
          message: `Add the place of the link to ${code(target.text)}, or \`.\` for the working folder.`,
        });
      }
    }
  },
});
