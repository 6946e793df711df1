import { code } from '../../messages/wording';
import { declarationsOf } from '../../model/declarations';
import { scriptsIn } from '../../model/runs';
import { replace } from '../edits';
import { defineRule } from '../rule';

/** What follows the `$$`: `{NAME`, `(`, or a bare name. */
const MEANT = /\{[A-Za-z_]\w*\}?|\(|[A-Za-z]\w*/y;

export const doubleDollar = defineRule({
  id: 'dockerlint/double-dollar',
  name: 'double-dollar',
  category: 'reliability',
  severity: 'warning',
  summary: 'Write a variable with one `$`.',
  why: '`$$` stands for a dollar sign in Compose files and Makefiles, but not in a Dockerfile. There the shell replaces it with its process id, so `$$PORT` becomes `1PORT`.',
  examples: { bad: 'ENV PORT=80\nRUN echo "$$PORT" > /etc/port', good: 'ENV PORT=80\nRUN echo "$PORT" > /etc/port' },
  fixable: 'unsafe',
  fixTitle: 'Remove one `$`',

  check({ model, steps, runOf, report }) {
    for (const step of steps('RUN', 'CMD', 'ENTRYPOINT', 'HEALTHCHECK')) {
      if (!model.dockerfile.file.slice(step.instruction.span).includes('$$')) continue;
      for (const script of scriptsIn(runOf(step))) {
        for (const node of script.all('SimpleExpansion').filter((each) => script.textOf(each) === '$$')) {
          MEANT.lastIndex = node.end;
          const meant = MEANT.exec(script.sourceOf(node).text)?.[0];
          // `/tmp/$$x` may well be a file that is named after the process.
          if (meant === undefined || (/^\w$|^\w*[a-z]/.test(meant) && !declarationsOf(model).has(meant))) continue;
          const at = script.spanOf(node);
          report({
            at,
            subject: meant.replace(/[{}]/g, ''),
            message: `Write ${code(`$${meant}`)}: in a Dockerfile, \`$$\` is the shell’s process id.`,
            fix: script.isVerbatim(node) ? replace(at, '$') : undefined,
          });
        }
      }
    }
  },
});
