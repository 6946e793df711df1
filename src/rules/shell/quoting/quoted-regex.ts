import { partsOf, textOfPart } from '../../../shell/analysis/words';
import { defineRule } from '../../rule';
import { IN_BASH } from '../examples';

export const quotedRegex = defineRule({
  id: 'shellcheck/SC2076',
  name: 'quoted-regex',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Leave the regular expression after `=~` unquoted.',
  why: 'Bash matches what is in quotes as plain text.',
  examples: {
    bad: `${IN_BASH}RUN [[ "$(uname -m)" =~ "arm|aarch" ]]`,
    good: `${IN_BASH}RUN [[ "$(uname -m)" =~ arm|aarch ]]`,
  },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { operator, right } of script.all('TestBinary')) {
        const [part, ...others] = partsOf(right);
        if (operator !== '=~' || others.length > 0) continue;
        if (part?.type !== 'SingleQuoted' && part?.type !== 'DoubleQuoted') continue;
        const text = textOfPart(part);
        if (!/[[\]*.+()|]/.test(text)) continue;
        report({
          at: script.spanOf(right),
          subject: '=~',
          message: 'Remove the quotes to match a regular expression: with them it is plain text.',
          // As in "3.12", where a plain dot is just what is meant.
          isMinor: !/[[\]*+()|]/.test(text),
        });
      }
    }
  },
});
