import { code } from '../../../messages/wording';
import { stagesOf } from '../../../shell/analysis/calls';
import { redirectsOf } from '../../../shell/analysis/redirects';
import { statementListsIn } from '../../../shell/analysis/status-use';
import type { ShellNode, Word } from '../../../shell/nodes';
import { defineRule } from '../../rule';

function appendedTo(statement: ShellNode): Word | undefined {
  if (statement.type !== 'Statement') return undefined;
  return redirectsOf(stagesOf(statement.command).at(-1)).find(({ operator }) => operator === '>>')?.target;
}

export const repeatedAppend = defineRule({
  id: 'shellcheck/SC2129',
  name: 'repeated-append',
  category: 'maintainability',
  severity: 'style',
  hadolintSeverity: 'style',
  summary: 'Group commands that append to one file.',
  why: 'The file is then named once, so that a typo cannot send one line elsewhere.',
  examples: {
    bad: 'RUN date >> /info; uname >> /info; id >> /info',
    good: 'RUN { date; uname; id; } >> /info',
  },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const statements of statementListsIn(script)) {
        const files = statements.map(appendedTo);
        files.forEach((file, index) => {
          const isSame = (offset: number): boolean => files[index + offset]?.text === file?.text;
          if (file === undefined || isSame(-1) || !isSame(1) || !isSame(2)) return;
          report({
            at: script.spanOf(file),
            subject: file.text,
            message: `Write ${code(`{ …; …; } >> ${file.text}`)}, with the file once.`,
          });
        });
      }
    }
  },
});
