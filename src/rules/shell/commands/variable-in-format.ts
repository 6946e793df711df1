import { callsTo } from '../../../shell/analysis/calls';
import { flatPartsOf, isExpansion } from '../../../shell/analysis/words';
import { defineRule } from '../../rule';
import { expansionName } from '../subjects';

export const variableInFormat = defineRule({
  id: 'shellcheck/SC2059',
  name: 'variable-in-format',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Keep variables out of the format of printf.',
  why: 'A `%` or a backslash in the value is read as part of the format.',
  examples: {
    bad: 'ARG URL\nRUN printf "url=$URL\\n" > app.conf',
    good: 'ARG URL\nRUN printf \'url=%s\\n\' "$URL" > app.conf',
  },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { args, texts } of callsTo(script, 'printf')) {
        const index = texts.findIndex((text, at) => !/^-(?:-$|v)/.test(text) && texts[at - 1] !== '-v');
        const expansion = flatPartsOf(args[index]).find(isExpansion);
        // With a `%` of its own, the format is built on purpose.
        if (expansion === undefined || texts[index]?.includes('%')) continue;
        report({
          at: script.spanOf(expansion),
          subject: expansionName(expansion),
          message: 'Write `%s` here and pass the value as an argument: a `%` or `\\` in it would be read as format.',
        });
      }
    }
  },
});
