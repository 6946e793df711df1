import { code } from '../../../messages/wording';
import { callsIn } from '../../../shell/analysis/calls';
import { unquotedParameters } from '../../../shell/analysis/places';
import { flatPartsOf, isList } from '../../../shell/analysis/words';
import { defineRule } from '../../rule';
import { doubleQuote, rewrite } from '../script-edits';
import { expansionSubject } from '../subjects';

export const quoteList = defineRule({
  id: 'shellcheck/SC2068',
  name: 'quote-list',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'error',
  fixable: 'unsafe',
  fixTitle: 'Quote the list',
  summary: 'Put `$@` and `${list[@]}` in double quotes.',
  why: 'Only in quotes does each element stay one argument. Without them, elements are split again and empty ones are lost.',
  examples: { bad: 'RUN set -- "my file" other && touch $@', good: 'RUN set -- "my file" other && touch "$@"' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { node, role } of unquotedParameters(script)) {
        if (!isList(node) || (role !== 'argument' && role !== 'program' && role !== 'loop')) continue;
        report({
          at: script.spanOf(node),
          subject: expansionSubject(script, node),
          message: `Quote ${code(node.text)}, or its elements are split again.`,
          fix: doubleQuote(script, node),
        });
      }
    }
  },
});

export const starForList = defineRule({
  id: 'shellcheck/SC2048',
  name: 'star-for-list',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  fixable: 'unsafe',
  fixTitle: 'Write `@` for `*`, in quotes',
  summary: 'Pass arguments on with `"$@"`, not `$*`.',
  why: '`$*` joins the arguments and splits the result, so an argument with a space in it becomes two.',
  examples: { bad: 'RUN set -- "my file" other && touch $*', good: 'RUN set -- "my file" other && touch "$@"' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const { node, role, isWholeWord } of unquotedParameters(script)) {
        if (!isList(node, '*') || !isWholeWord || role === 'declaration') continue;
        const quoted = `"${node.text.replace('*', '@')}"`;
        report({
          at: script.spanOf(node),
          subject: expansionSubject(script, node),
          message: `Write ${code(quoted)}, which keeps each element whole.`,
          fix: role === 'argument' || role === 'loop' ? rewrite(script, node, quoted) : undefined,
        });
      }
    }
  },
});

export const listInString = defineRule({
  id: 'shellcheck/SC2145',
  name: 'list-in-string',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'error',
  summary: 'Do not join other text to `$@` or `${list[@]}`.',
  why: 'The text is joined to the first or last element only, and the word still becomes several arguments.',
  examples: { bad: 'RUN set -- a b && logger "Got $@"', good: 'RUN set -- a b && logger "Got $*"' },

  check({ parsedScripts, report }) {
    for (const { script } of parsedScripts) {
      for (const word of callsIn(script).flatMap(({ args }) => args)) {
        const parts = flatPartsOf(word);
        const list = parts.length > 1 ? parts.find((part) => isList(part)) : undefined;
        if (list === undefined) continue;
        report({
          at: script.spanOf(list),
          subject: expansionSubject(script, list),
          message: `Write ${code(list.text.replace('@', '*'))} for one string, or make ${code(list.text)} a word of its own.`,
        });
      }
    }
  },
});
