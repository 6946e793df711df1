import { code } from '../../../messages/wording';
import { callsTo } from '../../../shell/analysis/calls';
import { defineRule } from '../../rule';

export const andOrInTest = defineRule({
  id: 'shellcheck/SC2166',
  name: 'and-or-in-test',
  category: 'reliability',
  severity: 'style',
  hadolintSeverity: 'warning',
  summary: 'Join tests with `&&` and `||`, not with `-a` and `-o`.',
  why: 'With more than four arguments, `[` may take a value such as `!` or `(` for an operator.',
  examples: { bad: 'RUN [ -f a -o -f b ]', good: 'RUN [ -f a ] || [ -f b ]' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { args, texts } of callsTo(script, '[')) {
        args.forEach((word, index) => {
          const followsOperand = !['!', '(', '=', '!=', '-a', '-o', undefined].includes(texts[index - 1]);
          if ((word.text !== '-a' && word.text !== '-o') || !followsOperand) return;
          const message = `Write ${code(`[ … ] ${word.text === '-a' ? '&&' : '||'} [ … ]`)}: ${code(word.text)} is ambiguous.`;
          report({ at: script.spanOf(word), subject: word.text, message });
        });
      }
    }
  },
});
