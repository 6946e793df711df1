import { callsTo } from '../../../shell/analysis/calls';
import { defineRule } from '../../rule';
import { programAt } from '../subjects';

const STRING_OPERATOR = /^(?::|[<>]=?|index|length|match|substr)$/;

export const exprArithmetic = defineRule({
  id: 'shellcheck/SC2003',
  name: 'expr-arithmetic',
  category: 'maintainability',
  severity: 'style',
  hadolintSeverity: 'style',
  summary: 'Compute with `$((…))` in place of expr.',
  why: 'Every shell can, with no escapes, and `expr` fails when its result is 0.',
  examples: { bad: 'RUN make -j"$(expr "$(nproc)" + 1)"', good: 'RUN make -j"$(($(nproc) + 1))"' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { program, texts } of callsTo(script, 'expr')) {
        if (texts.some((text) => STRING_OPERATOR.test(text))) continue;
        report({
          at: script.spanOf(program),
          subject: programAt(script, program),
          message: 'Write `$((…))` or a test in place of `expr`.',
        });
      }
    }
  },
});
