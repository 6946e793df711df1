import { callsTo } from '../../../shell/analysis/calls';
import { insertAfter } from '../../edits';
import { defineRule } from '../../rule';
import { programAt } from '../subjects';

export const readWithoutRaw = defineRule({
  id: 'shellcheck/SC2162',
  name: 'read-without-r',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'info',
  fixable: 'unsafe',
  fixTitle: 'Add `-r`',
  summary: 'Give `read` the flag `-r`.',
  why: 'Without it, `read` removes backslashes and joins a line that ends in one to the next.',
  examples: { bad: 'RUN read name < names && echo "$name"', good: 'RUN read -r name < names && echo "$name"' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const call of callsTo(script, 'read')) {
        const onlyPolls = call.texts.some((text, index) => text === '-t' && call.texts[index + 1] === '0');
        if (onlyPolls || call.hasFlag('-r')) continue;
        report({
          at: script.spanOf(call.program),
          subject: programAt(script, call.program),
          message: 'Add `-r`, or `read` removes backslashes.',
          fix: insertAfter(script.spanOf(call.program), ' -r'),
        });
      }
    }
  },
});
