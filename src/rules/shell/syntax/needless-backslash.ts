import { code } from '../../../messages/wording';
import { findBare } from '../../../shell/analysis/bare-text';
import { roleOf } from '../../../shell/analysis/places';
import { defineRule } from '../../rule';
import { spanInside } from '../script-edits';
import { programAt } from '../subjects';

export const needlessBackslash = defineRule({
  id: 'shellcheck/SC1001',
  name: 'needless-backslash',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Quote a backslash that a program should see.',
  why: 'Outside quotes, the shell removes a backslash before an ordinary character.',
  examples: { bad: 'RUN grep -P ^\\d versions', good: "RUN grep -P '^\\d' versions" },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { node, word, match } of findBare(script, /(?<!\\)\\(?![nrt])[\w%/:=^-]/)) {
        // `\curl` is the way around an alias.
        if (node.pos + match.index === word.pos && roleOf(script, word) === 'program') continue;
        report({
          at: spanInside(script, node, match.index, 2),
          subject: programAt(script, node),
          message: `Quote ${code(match[0])}, or remove the backslash: the shell drops it.`,
        });
      }
    }
  },
});
