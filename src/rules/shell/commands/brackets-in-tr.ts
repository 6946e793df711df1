import { callsTo } from '../../../shell/analysis/calls';
import { literalOf, mayBeSeveral } from '../../../shell/analysis/words';
import { defineRule } from '../../rule';
import { programAt } from '../subjects';

export const bracketsInTr = defineRule({
  id: 'shellcheck/SC2021',
  name: 'brackets-in-tr',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Write the sets of tr without brackets.',
  why: 'To tr, the brackets are members of the set, so they are replaced or deleted too.',
  examples: { bad: "RUN tr -d '[a-z]' < version", good: "RUN tr -d 'a-z' < version" },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const word of callsTo(script, 'tr').flatMap(({ args }) => args)) {
        if (!/^\[[^:=*][^*]*\]$/.test(literalOf(word) ?? '') || mayBeSeveral(word)) continue;
        report({
          at: script.spanOf(word),
          subject: programAt(script, word),
          message: 'Remove the outer brackets: tr takes them as characters of the set.',
        });
      }
    }
  },
});
