import { code } from '../../../messages/wording';
import { findBare } from '../../../shell/analysis/bare-text';
import { defineRule } from '../../rule';
import { IN_BASH } from '../examples';
import { spanInside } from '../script-edits';
import { expansionName, programAt } from '../subjects';

export const literalBrace = defineRule({
  id: 'shellcheck/SC1083',
  name: 'literal-brace',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Quote a brace that is meant as text.',
  why: 'A brace that neither groups commands nor expands is passed on as it is. Often a `$` or a `;` is missing.',
  examples: { bad: 'ARG NAME\nRUN mkdir /srv/{NAME}', good: 'ARG NAME\nRUN mkdir "/srv/${NAME}"' },

  check({ checkedScripts, report }) {
    for (const { script } of checkedScripts) {
      for (const { node, match } of findBare(script, /(?<!\\)\{(?!\})|(?<![\\{])\}/)) {
        report({
          at: spanInside(script, node, match.index, 1),
          subject: programAt(script, node),
          message: `Quote this ${code(match[0])} if it is text. Otherwise a \`$\`, a \`;\` or a space is missing.`,
        });
      }
    }
  },
});

export const indexWithoutBraces = defineRule({
  id: 'shellcheck/SC1087',
  name: 'index-without-braces',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'error',
  summary: 'Put braces around a variable that `[` follows.',
  why: '`$list[1]` is the first element followed by the text `[1]`. Where the brackets hold no index, the finding is only `info`.',
  examples: {
    bad: `${IN_BASH}RUN list=(a b) && echo "$list[1]"`,
    good: `${IN_BASH}RUN list=(a b) && echo "\${list[1]}"`,
  },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const node of script.all('SimpleExpansion')) {
        const following = script.sourceOf(node).text.slice(node.end, node.end + 8);
        if (!following.startsWith('[') || !/^\$[A-Za-z_]/.test(node.text)) continue;
        const name = node.text.slice(1);
        report({
          at: script.spanOf(node),
          subject: expansionName(node),
          message: `Write ${code(`\${${name}[…]}`)} for an element, or ${code(`\${${name}}[…]`)} if the brackets are text.`,
          isMinor: !/^\[(?:\d+\]|[@*$])/.test(following),
        });
      }
    }
  },
});
