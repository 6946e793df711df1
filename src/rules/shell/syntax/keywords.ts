import { code } from '../../../messages/wording';
import { callsIn } from '../../../shell/analysis/calls';
import type { NodeOf } from '../../../shell/nodes';
import type { Script } from '../../../shell/script';
import { defineRule } from '../../rule';
import { rewrite, spanInside } from '../script-edits';

const KEYWORD = /^(?:case|do|done|elif|else|esac|fi|for|if|then|until|while)$/;

export const keywordAsArgument = defineRule({
  id: 'shellcheck/SC1010',
  name: 'keyword-as-argument',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Put a `;` before `then`, `do`, `done`, `fi` and `esac`.',
  why:
    'Docker joins continued lines, so without `;` the keyword is an argument of the command before it. In a script ' +
    'that parses all the same, the finding is only `info`.',
  examples: {
    bad: 'RUN if [ -f Makefile ] \\\n    then make; fi',
    good: 'RUN if [ -f Makefile ]; \\\n    then make; fi',
  },

  check({ checkedScripts, report }) {
    for (const { script } of checkedScripts) {
      for (const word of callsIn(script).flatMap(({ args }) => args)) {
        if (!/^(?:do|done|esac|fi|then)$/.test(word.text)) continue;
        report({
          at: script.spanOf(word),
          subject: word.text,
          message: `Put a \`;\` before ${code(word.text)}, or quote it if it is an argument.`,
          isMinor: script.errors.length === 0,
        });
      }
    }
  },
});

export const keywordCase = defineRule({
  id: 'shellcheck/SC1081',
  name: 'keyword-case',
  category: 'reliability',
  severity: 'error',
  hadolintSeverity: 'error',
  fixable: 'unsafe',
  fixTitle: 'Write the keyword in lower case',
  summary: 'Write the shell’s keywords in lower case.',
  why: 'Unlike Docker’s instructions, they are case-sensitive: `IF` is looked up as a program.',
  examples: { bad: 'RUN IF [ -f Makefile ]; then make; fi', good: 'RUN if [ -f Makefile ]; then make; fi' },

  check({ checkedScripts, report }) {
    for (const { script } of checkedScripts) {
      for (const { program } of callsIn(script)) {
        const keyword = program.text.toLowerCase();
        if (keyword === program.text || !KEYWORD.test(keyword)) continue;
        const message = `Write ${code(keyword)}: the shell’s keywords are in lower case.`;
        report({ at: script.spanOf(program), subject: keyword, message, fix: rewrite(script, program, keyword) });
      }
    }
  },
});

/** The `if` that follows `else` after a single space. Lines that Docker has joined have more. */
function ifAfterElse(script: Script, { else: branch }: NodeOf<'If'>): NodeOf<'If'> | undefined {
  const inner = branch?.commands[0]?.command;
  if (inner?.type !== 'If') return undefined;
  const source = script.sourceOf(inner);
  const start = inner.pos - 'else '.length;
  return source.text.startsWith('else if', start) && source.isVerbatim(start, inner.pos + 1) ? inner : undefined;
}

export const elseIf = defineRule({
  id: 'shellcheck/SC1075',
  name: 'else-if',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'error',
  summary: 'Write `elif` in place of `else if`.',
  why: '`else if` opens a second `if`, which needs a `fi` of its own. If it has one, the finding is only `info`.',
  examples: {
    bad: 'RUN if [ -f a ]; then make a; else if [ -f b ]; then make b; fi',
    good: 'RUN if [ -f a ]; then make a; elif [ -f b ]; then make b; fi',
  },

  check({ checkedScripts, report }) {
    for (const { script } of checkedScripts) {
      for (const inner of script.all('If').flatMap((outer) => ifAfterElse(script, outer) ?? [])) {
        report({
          at: spanInside(script, inner, -'else '.length, 'else if'.length),
          subject: 'else if',
          message: 'Write `elif`: `else if` needs a second `fi`.',
          isMinor: script.errors.length === 0,
        });
      }
    }
  },
});
