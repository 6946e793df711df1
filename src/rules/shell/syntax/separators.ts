import { code } from '../../../messages/wording';
import { callsIn } from '../../../shell/analysis/calls';
import { remove } from '../../edits';
import { defineRule } from '../../rule';
import { programAt } from '../subjects';

export const commentAfterKeyword = defineRule({
  id: 'shellcheck/SC1099',
  name: 'comment-without-space',
  category: 'reliability',
  severity: 'error',
  hadolintSeverity: 'error',
  summary: 'Put a space between a keyword and a comment.',
  why: '`#` starts a comment only at the start of a word, so `do#` is not the keyword `do`.',
  examples: {
    bad: 'RUN <<EOF\nfor name in a b; do# each one\n  mkdir "$name"\ndone\nEOF',
    good: 'RUN <<EOF\nfor name in a b; do # each one\n  mkdir "$name"\ndone\nEOF',
  },

  check({ checkedScripts, report }) {
    for (const { script } of checkedScripts) {
      // The parser may give up before such a word, so it is looked for in the text.
      if (script.errors.length === 0) continue;
      for (const { 0: keyword, index } of script.source.text.matchAll(
        /(?<=[\s;])(?:do|done|else|esac|fi|then)(?=#)/g,
      )) {
        const span = script.source.spanOf(index, index + keyword.length + 1);
        report({ at: span, subject: keyword, message: `Put a space between ${code(keyword)} and \`#\`.` });
      }
    }
  },
});

export const missingSpace = defineRule({
  id: 'shellcheck/SC1035',
  name: 'missing-space',
  category: 'reliability',
  severity: 'error',
  hadolintSeverity: 'error',
  summary: 'Put a space after `[`, `[[` and `!`.',
  why: 'They are words of their own. Joined to the next one, they name a program that does not exist, and the condition is false.',
  examples: { bad: 'RUN if [-f Makefile ]; then make; fi', good: 'RUN if [ -f Makefile ]; then make; fi' },

  check({ checkedScripts, report }) {
    for (const { script } of checkedScripts) {
      for (const { program, args } of callsIn(script)) {
        const isTest = args.at(-1)?.text.endsWith(']') === true && !program.text.endsWith(',');
        const word = program.text === '[' ? args.find(({ text }) => /^!-[a-z]$/.test(text)) : program;
        const opener = word && /^(?:!|\[\[?)/.exec(word.text)?.[0];
        if (word === undefined || opener === undefined || opener === word.text || (opener !== '!' && !isTest)) continue;
        report({
          at: script.spanOf(word),
          subject: opener,
          message: `Put a space after ${code(opener)}: it is a word of its own.`,
        });
      }
    }
  },
});

export const semicolonAfterAmpersand = defineRule({
  id: 'shellcheck/SC1045',
  name: 'semicolon-after-ampersand',
  category: 'reliability',
  severity: 'error',
  hadolintSeverity: 'error',
  fixable: 'unsafe',
  fixTitle: 'Remove the `;`',
  summary: 'Put no `;` after `&`.',
  why: '`&` ends the command already, so the `;` is a syntax error.',
  examples: { bad: 'RUN redis-server &; make check', good: 'RUN redis-server & make check' },

  check({ checkedScripts, report }) {
    for (const { script } of checkedScripts) {
      for (const { background, command } of script.all('Statement')) {
        if (!background) continue;
        const source = script.sourceOf(command);
        const length = /^[ \t]*&[ \t]*;(?!;)/.exec(source.text.slice(command.end))?.[0].length;
        if (length === undefined) continue;
        const span = source.spanOf(command.end + length - 1, command.end + length);
        report({
          at: span,
          subject: programAt(script, command),
          message: 'Remove this `;`: `&` ends the command already.',
          fix: remove(span),
        });
      }
    }
  },
});
