import { callsTo } from '../../../shell/analysis/calls';
import { shapeOf } from '../../../shell/analysis/words';
import { defineRule } from '../../rule';
import { IN_BASH } from '../examples';
import { programAt } from '../subjects';

const ESCAPE = /\\(?:[abefnrtv\\']|[0-7]|x[\da-fA-F])/;

export const escapeInEcho = defineRule({
  id: 'shellcheck/SC2028',
  name: 'escape-in-echo',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Print escapes such as `\\n` with printf.',
  why: 'The `echo` of Bash and BusyBox prints them as they are. That of dash expands them, and is not reported.',
  examples: { bad: `${IN_BASH}RUN echo "a\\nb" > list`, good: `${IN_BASH}RUN printf 'a\\nb\\n' > list` },

  check({ parsedScripts, report }) {
    for (const { script, dialect } of parsedScripts) {
      if (dialect === 'dash') continue;
      for (const { args, texts } of callsTo(script, 'echo')) {
        if (texts.some((text) => /^-[nE]*e[neE]*$/.test(text))) continue;
        const word = args.find((each) => !each.text.startsWith("$'") && ESCAPE.test(shapeOf(each)));
        if (word === undefined) continue;
        const verb = dialect === 'sh' ? 'may print' : 'prints';
        report({
          at: script.spanOf(word),
          subject: programAt(script, word),
          message: `Use \`printf\` to expand escapes such as \`\\n\`: this \`echo\` ${verb} them as text.`,
        });
      }
    }
  },
});
