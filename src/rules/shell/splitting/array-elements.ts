import { code } from '../../../messages/wording';
import { unquotedParameters, unquotedSubstitutions } from '../../../shell/analysis/places';
import { fallbackOperatorOf } from '../../../shell/analysis/words';
import { defineRule } from '../../rule';
import { wordCountAt } from '../environment';
import { IN_BASH } from '../examples';
import { expansionName } from '../subjects';

export const variableInArray = defineRule({
  id: 'shellcheck/SC2206',
  name: 'split-variable-into-array',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Quote a variable in an array, or split it with `read -a`.',
  why: 'An unquoted value is not only split: each word of it is also matched against the files in the folder.',
  examples: {
    bad: `${IN_BASH}ARG TAGS\nRUN tags=($TAGS) && echo "\${tags[0]}"`,
    good: `${IN_BASH}ARG TAGS\nRUN read -ra tags <<< "$TAGS" && echo "\${tags[0]}"`,
  },

  check({ parsedScripts, report }) {
    for (const { script, run } of parsedScripts) {
      for (const { node, role } of unquotedParameters(script)) {
        if (role !== 'array' || fallbackOperatorOf(node)?.endsWith('+') || wordCountAt(run, node) === 'word') continue;
        report({
          at: script.spanOf(node),
          subject: expansionName(node),
          message: `Quote ${code(node.text)} for one element, or split it with \`read -ra\`, which expands no \`*\`.`,
        });
      }
    }
  },
});

export const outputInArray = defineRule({
  id: 'shellcheck/SC2207',
  name: 'split-output-into-array',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Fill an array from a command with `mapfile`.',
  why: 'Unquoted output is split at spaces as well as at line breaks, and each word is matched against files.',
  examples: {
    bad: `${IN_BASH}RUN files=($(git ls-files)) && wc "\${files[@]}"`,
    good: `${IN_BASH}RUN mapfile -t files < <(git ls-files) && wc "\${files[@]}"`,
  },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { node, role } of unquotedSubstitutions(script)) {
        if (role !== 'array') continue;
        report({
          at: script.spanOf(node),
          subject: expansionName(node),
          message: 'Read the output with `mapfile -t`: this splits it at every space, and expands `*` in it.',
        });
      }
    }
  },
});
