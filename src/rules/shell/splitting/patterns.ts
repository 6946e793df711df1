import { code } from '../../../messages/wording';
import { unquotedParameters, unquotedSubstitutions } from '../../../shell/analysis/places';
import { wordCountOfOutput } from '../../../shell/analysis/word-count';
import { isExpansion, isGlob, isParameter, partsOf } from '../../../shell/analysis/words';
import type { Word } from '../../../shell/nodes';
import { memoize } from '../../../source/memoize';
import { defineRule } from '../../rule';
import { wordCountAt } from '../environment';
import { doubleQuote } from '../script-edits';
import { expansionName } from '../subjects';

const hasGlob = memoize((word: Word) => partsOf(word).some(isGlob));

export const variableInLoopGlob = defineRule({
  id: 'shellcheck/SC2231',
  name: 'quote-in-loop-glob',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'info',
  fixable: 'unsafe',
  fixTitle: 'Quote the expansion',
  summary: 'Quote the variables in a pattern that a loop runs over.',
  why: 'A space in the value cuts the pattern in two, and neither half matches the files.',
  examples: {
    bad: 'ARG PATCHES\nRUN for file in $PATCHES/*.diff; do git apply "$file"; done',
    good: 'ARG PATCHES\nRUN for file in "$PATCHES"/*.diff; do git apply "$file"; done',
  },

  check({ parsedScripts, report }) {
    for (const { script, run } of parsedScripts) {
      for (const { node, word, role } of [...unquotedParameters(script), ...unquotedSubstitutions(script)]) {
        if (role !== 'loop' || !hasGlob(word)) continue;
        const count = isParameter(node) ? wordCountAt(run, node) : wordCountOfOutput(node);
        if (count === 'word') continue;
        report({
          at: script.spanOf(node),
          subject: expansionName(node),
          message:
            count === 'words'
              ? `Quote ${code(node.text)}, unless it is meant to give several patterns.`
              : `Quote ${code(node.text)}, and leave only the wildcards bare: a space in it would cut the pattern.`,
          fix: count === 'words' ? undefined : doubleQuote(script, node),
        });
      }
    }
  },
});

export const expansionInTrim = defineRule({
  id: 'shellcheck/SC2295',
  name: 'quote-in-trim',
  category: 'reliability',
  severity: 'style',
  hadolintSeverity: 'info',
  fixable: 'unsafe',
  fixTitle: 'Quote the text to remove',
  summary: 'Quote the text that `${name#…}` or `${name%…}` removes.',
  why: 'Outer quotes do not reach it, so `*`, `?` and `[` in its value act as wildcards.',
  examples: { bad: 'ARG FILE ROOT\nRUN echo "${FILE#$ROOT}"', good: 'ARG FILE ROOT\nRUN echo "${FILE#"$ROOT"}"' },

  check({ parsedScripts, report }) {
    for (const { script, run } of parsedScripts) {
      for (const part of script.all('Remove').flatMap(({ operand }) => partsOf(operand))) {
        if (!isExpansion(part)) continue;
        const mayBePattern = isParameter(part) && wordCountAt(run, part) === 'words';
        report({
          at: script.spanOf(part),
          subject: expansionName(part),
          message: `Give ${code(part.text)} quotes of its own${mayBePattern ? ', unless it is meant' : ', or it is matched'} as a pattern.`,
          fix: mayBePattern ? undefined : doubleQuote(script, part),
        });
      }
    }
  },
});
