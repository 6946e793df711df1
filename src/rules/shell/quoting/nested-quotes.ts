import { code } from '../../../messages/wording';
import { isBackticked, joinedWordsIn } from '../../../shell/analysis/places';
import { isExpansion, triplesOf } from '../../../shell/analysis/words';
import type { Script } from '../../../shell/script';
import { memoize } from '../../../source/memoize';
import { defineRule } from '../../rule';
import { expansionSubject, programAt } from '../subjects';

/** In `${name+…}` and in a regular expression, quotes are switched on and off on purpose. */
const triplesIn = memoize((script: Script) =>
  joinedWordsIn(script)
    .filter((word) => !['Default', 'TestBinary'].includes(script.parentOf(word)?.type ?? ''))
    .flatMap(triplesOf),
);

export const nestedSingleQuotes = defineRule({
  id: 'shellcheck/SC2026',
  name: 'nested-single-quotes',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Do not nest single quotes.',
  why: 'The inner quote ends the string, so the word stands outside it and the quotes around it vanish.',
  examples: { bad: "RUN echo 'mode = 'fast';' > app.conf", good: 'RUN echo "mode = \'fast\';" > app.conf' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const [before, middle, after] of triplesIn(script)) {
        if (before.type !== 'SingleQuoted' || after.type !== 'SingleQuoted' || !/^[A-Za-z\d]+$/.test(middle.text))
          continue;
        report({
          at: script.spanOf(middle),
          subject: programAt(script, middle),
          message: 'Put the whole string in double quotes: the single quotes around this word vanish.',
        });
      }
    }
  },
});

export const nestedDoubleQuotes = defineRule({
  id: 'shellcheck/SC2140',
  name: 'nested-double-quotes',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Escape double quotes inside double quotes.',
  why: 'The inner quote ends the string, so the quotes vanish, and a JSON or config file is written without them.',
  examples: { bad: 'RUN echo "{ "debug": true }" > app.json', good: 'RUN echo \'{ "debug": true }\' > app.json' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const [before, middle, after] of triplesIn(script)) {
        if (before.type !== 'DoubleQuoted' || middle.type !== 'Literal' || after.type !== 'DoubleQuoted') continue;
        const joinsExpansions = isExpansion(before.parts.at(-1)) && isExpansion(after.parts[0]);
        if (joinsExpansions || ['', '=', ':', '/'].includes(middle.value)) continue;
        report({
          at: script.spanOf(middle),
          subject: programAt(script, middle),
          message: 'Write `\\"` if the quotes around this text should stay: as it is, they end and restart the string.',
          isMinor: !/^\w/.test(middle.text),
        });
      }
    }
  },
});

export const unquotedByQuotes = defineRule({
  id: 'shellcheck/SC2027',
  name: 'unquoted-by-quotes',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Do not put quotes around a variable that is inside quotes already.',
  why: 'They end the string and start another, which leaves the variable between them unquoted.',
  examples: { bad: 'ARG NAME\nRUN echo "Built "$NAME" today"', good: 'ARG NAME\nRUN echo "Built $NAME today"' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const [before, middle, after] of triplesIn(script)) {
        if (before.type !== 'DoubleQuoted' || after.type !== 'DoubleQuoted') continue;
        if (!isExpansion(middle) || middle.type === 'ArithmeticExpansion' || isBackticked(middle)) continue;
        report({
          at: script.spanOf(middle),
          subject: expansionSubject(script, middle),
          message: `Remove or escape the quotes next to ${code(middle.text)}: they leave it unquoted.`,
        });
      }
    }
  },
});
