import { callsTo } from '../../../shell/analysis/calls';
import { defineRule } from '../../rule';
import { rewrite } from '../script-edits';
import { programAt } from '../subjects';

export const obsoleteEgrep = defineRule({
  id: 'shellcheck/SC2196',
  name: 'obsolete-egrep',
  category: 'maintainability',
  severity: 'style',
  hadolintSeverity: 'info',
  fixable: 'safe',
  fixTitle: 'Write `grep -E`',
  summary: 'Write `grep -E` in place of `egrep`.',
  why: '`egrep` is obsolete, and GNU grep warns of it since version 3.8.',
  examples: { bad: 'RUN egrep "^(a|b)" list', good: 'RUN grep -E "^(a|b)" list' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      if (script.all('Function').some(({ name }) => /^e?grep$/.test(name.value))) continue;
      for (const { program } of callsTo(script, 'egrep')) {
        const fix = program.text === 'egrep' ? rewrite(script, program, 'grep -E') : undefined;
        report({
          at: script.spanOf(program),
          subject: programAt(script, program),
          message: 'Write `grep -E`: `egrep` is obsolete.',
          fix,
        });
      }
    }
  },
});
