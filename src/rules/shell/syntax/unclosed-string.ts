import { joinedWordsIn } from '../../../shell/analysis/places';
import { partsOf } from '../../../shell/analysis/words';
import { defineRule } from '../../rule';
import { spanInside } from '../script-edits';
import { programAt } from '../subjects';

export const unclosedString = defineRule({
  id: 'shellcheck/SC1078',
  name: 'suspect-closing-quote',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Close a double-quoted string on the line where it should end.',
  why: 'A string that runs over several lines and ends right before a word was most likely closed by the opening quote of the next.',
  examples: {
    bad: 'RUN <<EOF\necho "first\necho "second\nEOF',
    good: 'RUN <<EOF\necho "first"\necho "second"\nEOF',
  },

  check({ checkedScripts, report }) {
    for (const { script } of checkedScripts) {
      for (const parts of joinedWordsIn(script).map(partsOf)) {
        const open = parts.find(
          (part, index) =>
            part.type === 'DoubleQuoted' && part.text.includes('\n') && /^[\w$%]/.test(parts[index + 1]?.text ?? ''),
        );
        if (open === undefined) continue;
        const message = 'Check that this string is closed: it runs on to a quote that looks like the start of another.';
        report({ at: spanInside(script, open, 0, 1), subject: programAt(script, open), message });
      }
    }
  },
});
