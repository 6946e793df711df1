import { codePointOf } from '../../../messages/invisible';
import { findBare } from '../../../shell/analysis/bare-text';
import { replace } from '../../edits';
import { defineRule } from '../../rule';
import { spanInside } from '../script-edits';
import { programAt } from '../subjects';

export const unicodeSpace = defineRule({
  id: 'shellcheck/SC1018',
  name: 'unicode-space',
  category: 'reliability',
  severity: 'error',
  hadolintSeverity: 'error',
  fixable: 'unsafe',
  fixTitle: 'Replace the special space',
  twins: ['dockerlint/invisible-character'],
  summary: 'Separate words with plain spaces.',
  why: 'A no-break or zero-width space, as pasted from a web page, is part of the word to the shell.',
  examples: { bad: 'RUN make\u00a0install', good: 'RUN make install' },

  check({ checkedScripts, report }) {
    for (const { script } of checkedScripts) {
      for (const { node, match } of findBare(script, /[\u00a0\u2007\u202f]+|\u200b+/)) {
        const span = spanInside(script, node, match.index, match[0].length);
        const isZeroWidth = match[0].startsWith('\u200b');
        report({
          at: span,
          subject: codePointOf(match[0]),
          message: `${isZeroWidth ? 'Remove this zero-width' : 'Retype this no-break'} space: the shell takes it as part of the word.`,
          fix: replace(span, isZeroWidth ? '' : ' '),
        });
      }
    }
  },
});

export const accentForBacktick = defineRule({
  id: 'shellcheck/SC1077',
  name: 'accent-for-backtick',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'error',
  summary: 'Write `$(…)` in place of acute accents.',
  why: 'The accent `´` looks like a backtick, but is plain text to the shell.',
  examples: { bad: 'RUN make -j´nproc´', good: 'RUN make -j"$(nproc)"' },

  check({ checkedScripts, report }) {
    for (const { script } of checkedScripts) {
      for (const { node, match } of findBare(script, /´/)) {
        const span = spanInside(script, node, match.index, 1);
        report({
          at: span,
          subject: programAt(script, node),
          message: 'Write `$(…)`: this is an accent, not a backtick.',
        });
      }
    }
  },
});
