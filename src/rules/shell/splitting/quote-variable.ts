import { code } from '../../../messages/wording';
import type { CheckedScript } from '../../../model/checked-scripts';
import { declarationsOf } from '../../../model/declarations';
import { callAround, callsTo, commandAround } from '../../../shell/analysis/calls';
import { type Unquoted, unquotedParameters } from '../../../shell/analysis/places';
import { usageOf } from '../../../shell/analysis/usage';
import type { WordCount } from '../../../shell/analysis/word-count';
import { fallbackOperatorOf, isList, nameOf, type Parameter } from '../../../shell/analysis/words';
import type { Script } from '../../../shell/script';
import { defineRule, type Report } from '../../rule';
import { isOptional } from '../emptiness';
import { splitsOnlyByDockerfile, wordCountAt } from '../environment';
import { expansionSubject, listedExpansions } from '../subjects';
import {
  isComparison,
  isInTest,
  isSplit,
  isSwitchTest,
  mayBeLeftOut,
  needsOneWord,
  standsForList,
  toleratesSplitting,
  unaryOperatorOf,
} from './intent';
import { quoteWord } from './quote-word';

const LIST_NAME =
  /(?:args?|arguments|cmd|command|deps|dependencies|extensions|extras?|features|files|flags?|libs|list|modules|options?|opts?|packages|params|pkgs|plugins|targets|tools)$/i;
const ONE_WORD_NAME =
  /(?:arch|architecture|branch|checksum|codename|commit|cores|count|cpus|gid|group|hash|jobs|major|minor|mirror|nproc|num|os|plat|platform|port|proxy|ref|release|repo|rev|revision|sha\d*|sum|tag|uid|_id|url|user|username|ver|version)(?:_|\d*$)/i;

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

/** An ARG with no default that this build does not pass, so that a plain build leaves it empty. */
function isUnfilledArg({ run, model }: CheckedScript, node: Parameter): boolean {
  const name = nameOf(node);
  return run.step.state.variables.get(name)?.kind === 'arg' && !model.settings.args.has(name) && isOptional(run, node);
}

/** The script makes the value itself, and not from the text of a file. For a test or `rm -r`, a mistake still costs too much. */
function isOwnValue({ script }: CheckedScript, use: Unquoted<Parameter>): boolean {
  const call = callAround(script, use.node);
  const isRisky = isInTest(script, use) || (call?.name === 'rm' && call.hasFlag('-r', '-R', '--recursive'));
  const takesInText = callsTo(script, 'cat', 'find', 'ls', 'read').length > 0;
  return !isRisky && !takesInText && usageOf(script).writes.has(nameOf(use.node));
}

/** An ARG whose default is one word. What a build passes in its place is most likely of the same kind. */
function defaultsToWord({ run, model }: CheckedScript, node: Parameter): boolean {
  const variable = run.step.state.variables.get(nameOf(node));
  if (variable?.kind !== 'arg' || usageOf(run.script).writes.has(variable.name)) return false;
  const declared = declarationsOf(model)
    .get(variable.name)
    ?.find(({ span }) => span.start === variable.span?.start);
  return declared?.value !== undefined && /^"?[\w./:][^\s*?[]*$/.test(declared.value.text);
}

function isHarmUnlikely(checked: CheckedScript, use: Unquoted<Parameter>, count: WordCount): boolean {
  const { script } = checked;
  if (toleratesSplitting(checked, use)) return true;
  const operator = unaryOperatorOf(script, use);
  if (count === 'words' || (operator === '-n' && isUnfilledArg(checked, use.node))) return false;
  const seemsWord = (): boolean => ONE_WORD_NAME.test(nameOf(use.node)) || defaultsToWord(checked, use.node);
  const isLikelyWord = count === 'likely-word' || (count === 'unknown' && seemsWord());
  // An empty switch gives the right answer, but `[ = yes ]` prints an error in every plain build.
  const printsError = isComparison(script, use) && isUnfilledArg(checked, use.node);
  return isLikelyWord || isOwnValue(checked, use) || operator === '-z' || (isSwitchTest(script, use) && !printsError);
}

function riskOf(script: Script, use: Unquoted<Parameter>): string {
  const operator = unaryOperatorOf(script, use);
  if (operator === '-z') return 'the test breaks if it holds a space';
  if (operator === '-n') return 'without quotes, `-n` is true even if it is empty';
  return isInTest(script, use)
    ? 'the test breaks if it is empty or holds a space'
    : 'a space or `*` in it would split or expand';
}

function adviceFor(checked: CheckedScript, use: Unquoted<Parameter>, count: WordCount): Omit<Report, 'at' | 'subject'> {
  const { script, run } = checked;
  const { node } = use;
  const written = code(node.text);
  if (isMeantToSplit(checked, use, count) || standsForList(script, use))
    return { message: `Quote ${written}, unless it is meant to give several arguments or none.`, isMinor: true };
  const isMinor = isHarmUnlikely(checked, use, count);
  if (count === 'words')
    return {
      message: `Quote ${written}, unless the spaces or wildcards in its value are meant for the shell.`,
      isMinor,
    };
  if (mayBeLeftOut(script, use) && isOptional(run, node)) {
    const guarded = code(`\${${nameOf(node)}:+"$${nameOf(node)}"}`);
    return {
      message: `Quote ${written} if it is never empty, or else write ${guarded}: ${riskOf(script, use)}.`,
      isMinor,
    };
  }
  return {
    message: `Quote ${written}: ${riskOf(script, use)}.`,
    group: script.spanOf(commandAround(script, node) ?? node),
    isMinor,
    fix: quoteWord(run, use),
  };
}

export const quoteVariable = defineRule({
  id: 'shellcheck/SC2086',
  name: 'quote-variable',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'info',
  fixable: 'unsafe',
  fixTitle: 'Quote the variable',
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
