import { code } from '../../messages/wording';
import { replace } from '../edits';
import { defineRule } from '../rule';
import { isLowerCase, isUpperCase } from './letter-case';

export const consistentInstructionCasing = defineRule({
  id: 'buildkit/ConsistentInstructionCasing',
  name: 'instruction-casing',
  category: 'maintainability',
  severity: 'style',
  summary: 'Write all instructions in the same letter case.',
  why: 'Instructions stand out from their arguments only if they all look alike. The majority decides; a tie goes to upper case.',
  examples: { bad: 'FROM debian:12\nworkdir /srv', good: 'FROM debian:12\nWORKDIR /srv' },
  fixable: 'safe',
  fixTitle: 'Match the case of the other instructions',

  check({ dockerfile, report }) {
    const keywords = dockerfile.instructions.filter(({ kind }) => kind !== 'UNPARSED').map(({ keyword }) => keyword);
    const count = (hasCase: (text: string) => boolean): number => keywords.filter(({ text }) => hasCase(text)).length;
    const prefersLowerCase = count(isLowerCase) > count(isUpperCase);
    for (const keyword of keywords) {
      const wanted = prefersLowerCase ? keyword.text.toLowerCase() : keyword.text.toUpperCase();
      if (keyword.text === wanted) continue;
      report({
        at: keyword,
        subject: keyword.text.toUpperCase(),
        message: `Write ${code(wanted)} in ${prefersLowerCase ? 'lower' : 'upper'} case, as in the rest of the file.`,
        fix: replace(keyword, wanted),
      });
    }
  },
});
