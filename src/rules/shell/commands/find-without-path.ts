import { callsTo } from '../../../shell/analysis/calls';
import { defineRule } from '../../rule';
import { programAt } from '../subjects';

export const findWithoutPath = defineRule({
  id: 'shellcheck/SC2185',
  name: 'find-without-path',
  category: 'maintainability',
  severity: 'style',
  hadolintSeverity: 'info',
  summary: 'Tell find where to search.',
  why: 'GNU and BusyBox find search the working folder by default, but POSIX asks for a path, and so does the reader.',
  examples: { bad: 'RUN find -name "*.o" -delete', good: 'RUN find . -name "*.o" -delete' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { program, texts } of callsTo(script, 'find')) {
        const first = texts.find((text) => !/^-(?:[HLP]|O\d)$/.test(text));
        if (first !== undefined && (!first.startsWith('-') || /^--?(?:help|version|D|files0-from)$/.test(first)))
          continue;
        report({
          at: script.spanOf(program),
          subject: programAt(script, program),
          message: 'Name the folder to search, as in `find .`.',
        });
      }
    }
  },
});
