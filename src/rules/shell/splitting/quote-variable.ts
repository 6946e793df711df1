import { code } from '../../../messages/wording';
import type { CheckedScript } from '../../../model/checked-scripts';
import { callAround, commandAround } from '../../../shell/analysis/calls';
import { type Unquoted, unquotedParameters } from '../../../shell/analysis/places';
import type { WordCount } from '../../../shell/analysis/word-count';
import { fallbackOperatorOf, isList, nameOf, type Parameter } from '../../../shell/analysis/words';
import { defineRule, type Report } from '../../rule';
import { splitsOnlyByDockerfile, wordCountAt } from '../environment';
import { doubleQuote } from '../script-edits';
import { expansionSubject, listedExpansions } from '../subjects';
import { isInTest, isSplit, isSwitchTest, needsOneWord, standsForList, toleratesSplitting } from './intent';

const LIST_NAME =
  /(?:args?|arguments|cmd|command|deps|dependencies|extensions|extras?|features|files|flags?|libs|list|modules|options?|opts?|packages|params|pkgs|plugins|targets|tools)$/i;
const ONE_WORD_NAME =
  /(?:arch|architecture|branch|checksum|commit|gid|group|hash|jobs|major|minor|os|platform|port|ref|release|repo|rev|revision|sha\d*|sum|tag|uid|_id|url|user|username|ver|version)(?:_|\d*$)/i;

function isCandidate(checked: CheckedScript, use: Unquoted<Parameter>): boolean {
  const { node, isWholeWord } = use;
  const operator = fallbackOperatorOf(node);
  if (!isSplit(checked, use) || isList(node) || operator?.endsWith('+')) return false;
  // `: ${NAME:=default}` is there for its side effect.
  if (operator?.endsWith('=') && callAround(checked.script, node)?.name === ':') return false;
  return !(isWholeWord && nameOf(node) === '*');
}

/** A list by its value or its name, or an optional argument. */
function isMeantToSplit({ script }: CheckedScript, use: Unquoted<Parameter>, count: WordCount): boolean {
  return !needsOneWord(script, use) && (count === 'words' || count === 'empty' || LIST_NAME.test(nameOf(use.node)));
}

function adviceFor(checked: CheckedScript, use: Unquoted<Parameter>, count: WordCount): Omit<Report, 'at' | 'subject'> {
  const { script } = checked;
  const { node } = use;
  const written = code(node.text);
  if (isMeantToSplit(checked, use, count) || standsForList(script, use))
    return { message: `Quote ${written}, unless it is meant to give several arguments or none.`, isMinor: true };
  const isLikelyWord = count === 'likely-word' || (count === 'unknown' && ONE_WORD_NAME.test(nameOf(node)));
  const risk = isInTest(script, use)
    ? 'the test breaks if it is empty or holds a space'
    : 'a space or `*` in it would split or expand';
  return {
    message: `Quote ${written}: ${risk}.`,
    group: script.spanOf(commandAround(script, node) ?? node),
    isMinor: isLikelyWord || (count !== 'words' && isSwitchTest(script, use)) || toleratesSplitting(checked, use),
    // Even inside a longer word, a value that is written as several words may be meant so.
    fix: count === 'words' && !use.isWholeWord ? undefined : doubleQuote(script, node),
  };
}

export const quoteVariable = defineRule({
  id: 'shellcheck/SC2086',
  name: 'quote-variable',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'info',
  fixable: 'unsafe',
  summary: 'Put a variable in double quotes.',
  why:
    'The shell splits an unquoted value at spaces, expands `*` in it, and drops it if it is empty. A value that is ' +
    'known to be one word is not reported, nor is a list in an ARG or ENV. Where harm is unlikely, as with a ' +
    'version number, the finding is only `info`.',
  examples: { bad: 'ARG APP_HOME\nRUN mkdir -p $APP_HOME', good: 'ARG APP_HOME\nRUN mkdir -p "$APP_HOME"' },
  fold: (subjects) => `Quote ${listedExpansions(subjects)}: a space or \`*\` in them would split or expand.`,

  check({ parsedScripts, report }) {
    for (const checked of parsedScripts) {
      const { script, run } = checked;
      for (const use of unquotedParameters(script)) {
        const { node } = use;
        const count = wordCountAt(run, node);
        if (count === 'word' || !isCandidate(checked, use)) continue;
        // Nothing, inside a longer word, changes nothing.
        if (count === 'empty' && !use.isWholeWord) continue;
        if (splitsOnlyByDockerfile(run, node) && isMeantToSplit(checked, use, count)) continue;
        report({
          at: script.spanOf(node),
          subject: expansionSubject(script, node),
          ...adviceFor(checked, use, count),
        });
      }
    }
  },
});
