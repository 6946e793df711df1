import { code } from '../../../messages/wording';
import { callAround, callsIn, callsTo } from '../../../shell/analysis/calls';
import { isDeclared } from '../../../shell/analysis/places';
import { isGlob, partsOf } from '../../../shell/analysis/words';
import type { CommandArgument, ShellNode } from '../../../shell/nodes';
import type { Script } from '../../../shell/script';
import { type Edit, insertBefore } from '../../edits';
import { defineRule } from '../../rule';
import { doubleQuote } from '../script-edits';
import { programAt } from '../subjects';

const FIND_PATTERN = /^-i?(?:l?name|path|regex|wholename)$/;
/** To them, `./a` and `a` are the same. */
const TAKES_ANY_PATH: ReadonlySet<string> = new Set(['chgrp', 'chmod', 'chown', 'cp', 'mv', 'rm']);

/** Only a word without quotes and escapes means the same between quotes. */
function quoteWhole(script: Script, word: ShellNode | undefined): Edit[] | undefined {
  return word?.type === 'Word' && !/["'`\\{~]/.test(word.text) ? doubleQuote(script, word) : undefined;
}

function startsWithWildcard(word: CommandArgument): boolean {
  const [first] = partsOf(word);
  return first?.type === 'Glob' && first.kind !== 'bracket';
}

export const globAsOption = defineRule({
  id: 'shellcheck/SC2035',
  name: 'glob-as-option',
  category: 'reliability',
  severity: 'style',
  hadolintSeverity: 'info',
  fixable: 'unsafe',
  fixTitle: 'Start the pattern with `./`',
  summary: 'Start a pattern with `./`.',
  why: 'A file whose name starts with a dash would be read as an option.',
  examples: { bad: 'RUN rm *.tar.gz', good: 'RUN rm ./*.tar.gz' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { name, args, texts } of callsIn(script)) {
        if (['[', 'echo', 'printf'].includes(name)) continue;
        const end = texts.findIndex((text) => text === '--' || text.startsWith(':::'));
        for (const word of (end === -1 ? args : args.slice(0, end)).filter(startsWithWildcard)) {
          report({
            at: script.spanOf(word),
            subject: programAt(script, word),
            message: `Write ${code(`./${word.text}`)}, so that no file name is taken for an option.`,
            fix: TAKES_ANY_PATH.has(name) ? insertBefore(script.spanOf(word), './') : undefined,
          });
        }
      }
    }
  },
});

export const unquotedFindPattern = defineRule({
  id: 'shellcheck/SC2061',
  name: 'quote-find-pattern',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  fixable: 'unsafe',
  fixTitle: 'Quote the pattern',
  summary: 'Quote the pattern that find gets.',
  why: 'If a file in the working folder matches, the shell puts its name there, and find looks for that name alone.',
  examples: { bad: 'RUN find /app -name *.pyc -delete', good: "RUN find /app -name '*.pyc' -delete" },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { args, texts } of callsTo(script, 'find')) {
        args.forEach((word, index) => {
          const test = texts[index - 1] ?? '';
          if (!FIND_PATTERN.test(test) || !partsOf(word).some(isGlob)) return;
          report({
            at: script.spanOf(word),
            subject: `find ${test}`,
            message: `Quote ${code(word.text)}, or the shell may expand it before find sees it.`,
            fix: quoteWhole(script, word),
          });
        });
      }
    }
  },
});

export const wordInBrackets = defineRule({
  id: 'shellcheck/SC2102',
  name: 'word-in-brackets',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Quote brackets that are not meant as a pattern.',
  why: 'To the shell, `[standard]` matches one of those letters. A repeated character shows that a word or a number was meant.',
  examples: { bad: 'RUN pip install uvicorn[standard]', good: "RUN pip install 'uvicorn[standard]'" },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const glob of script.all('Glob')) {
        if (glob.kind !== 'bracket' || /[$`]|\[:/.test(glob.text)) continue;
        const members = glob.text.slice(1, -1).replace(/^[!^]|-/g, '');
        if (new Set(members).size === members.length) continue;
        const owner = script.ancestorsOf(glob)[1];
        const isArithmetic = owner?.type === 'TestBinary' && owner.operator.startsWith('-');
        if (isArithmetic || owner?.type === 'TestUnary' || callAround(script, glob)?.name === 'read') continue;
        report({
          at: script.spanOf(glob),
          subject: programAt(script, glob),
          message: `Quote ${code(glob.text)} if it is text: as a pattern it matches one character.`,
        });
      }
    }
  },
});

export const globInAssignment = defineRule({
  id: 'shellcheck/SC2125',
  name: 'glob-in-assignment',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Do not expect wildcards or braces to expand in an assignment.',
  why: 'The variable gets the pattern itself. It expands later only where the variable is unquoted, and braces never do.',
  examples: { bad: 'RUN jar=target/*.jar && cp "$jar" /app', good: 'RUN cp target/*.jar /app' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const assignment of script.all('Assignment')) {
        const { name, value } = assignment;
        if (value.type !== 'Word' || isDeclared(script, assignment)) continue;
        if (!partsOf(value).some((part) => isGlob(part) || part.type === 'BraceExpansion')) continue;
        report({
          at: script.spanOf(value),
          subject: name,
          message: `Quote the value if ${code(name)} should hold the pattern itself: an assignment does not expand it.`,
        });
      }
    }
  },
});
