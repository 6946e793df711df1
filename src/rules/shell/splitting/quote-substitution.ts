import { code } from '../../../messages/wording';
import { callOf, commandAround, stagesInside } from '../../../shell/analysis/calls';
import { unquotedSubstitutions } from '../../../shell/analysis/places';
import { wordCountOfOutput } from '../../../shell/analysis/word-count';
import type { ShellNode } from '../../../shell/nodes';
import { defineRule } from '../../rule';
import { expansionSubject, listedExpansions } from '../subjects';
import { isInTest, isSplit, needsOneWord, standsForList, toleratesSplitting } from './intent';
import { quoteWord } from './quote-word';

function startsWith(substitution: ShellNode, ...programs: readonly string[]): boolean {
  return programs.includes(callOf(stagesInside(substitution)[0])?.name ?? '');
}

export const quoteSubstitution = defineRule({
  id: 'shellcheck/SC2046',
  name: 'quote-substitution',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  fixable: 'unsafe',
  fixTitle: 'Quote the substitution',
  summary: 'Put a command substitution in double quotes.',
  why:
    'The shell splits the output at spaces and line breaks, expands `*` in it, and drops it if it is empty. The ' +
    'finding is only `info` where the output is one word, as from `nproc`, or may be meant as a list.',
  examples: { bad: 'RUN cd $(cat /etc/app/home) && make', good: 'RUN cd "$(cat /etc/app/home)" && make' },
  fold: (subjects) => `Quote ${listedExpansions(subjects)}, so that their output is not split.`,

  check({ parsedScripts, report }) {
    for (const checked of parsedScripts) {
      const { script, run } = checked;
      for (const use of unquotedSubstitutions(script)) {
        const { node } = use;
        // These two print numbers, for the very purpose of being split.
        if (!isSplit(checked, use) || startsWith(node, 'seq', 'pgrep')) continue;
        const about = { at: script.spanOf(node), subject: expansionSubject(script, node) };
        const count = wordCountOfOutput(node);
        const mayBeList =
          count === 'words' ? !isInTest(script, use) : count !== 'likely-word' && !needsOneWord(script, use);
        if (standsForList(script, use) || mayBeList) {
          const message = `Quote ${code(node.text)}, unless it is meant to give several arguments or none.`;
          report({ ...about, message, isMinor: true });
          continue;
        }
        report({
          ...about,
          message: `Quote ${code(node.text)}, so that its output is always one argument.`,
          group: script.spanOf(commandAround(script, node) ?? node),
          isMinor: count === 'likely-word' || toleratesSplitting(checked, use),
          fix: quoteWord(run, use),
        });
      }
    }
  },
});
