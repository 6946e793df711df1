import { code } from '../../messages/wording';
import { groupBy } from '../../source/group-by';
import { replace } from '../edits';
import { defineRule } from '../rule';

const isLowerCase = (text: string): boolean => text === text.toLowerCase();
const isUpperCase = (text: string): boolean => text === text.toUpperCase();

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

export const fromAsCasing = defineRule({
  id: 'buildkit/FromAsCasing',
  name: 'from-as-casing',
  category: 'maintainability',
  severity: 'style',
  summary: 'Write `AS` in the same letter case as `FROM`.',
  why: 'They are two keywords of one instruction.',
  examples: { bad: 'FROM debian:12 as build', good: 'FROM debian:12 AS build' },
  fixable: 'safe',
  fixTitle: 'Match the case of FROM',

  check({ steps, report }) {
    for (const { keyword, as } of steps('FROM').map(({ instruction }) => instruction)) {
      const wanted = isLowerCase(keyword.text) ? 'as' : 'AS';
      if (as === undefined || as.text === wanted || !(isLowerCase(keyword.text) || isUpperCase(keyword.text))) continue;
      report({
        at: as,
        subject: 'AS',
        message: `Write ${code(wanted)} to match ${code(keyword.text)}.`,
        fix: replace(as, wanted),
      });
    }
  },
});

export const stageNameCasing = defineRule({
  id: 'buildkit/StageNameCasing',
  name: 'stage-name-casing',
  category: 'maintainability',
  severity: 'style',
  summary: 'Write stage names in lower case.',
  why: 'Docker stores the name in lower case, and `FROM` finds the stage only under that spelling.',
  examples: { bad: 'FROM debian:12 AS Build', good: 'FROM debian:12 AS build' },
  fixable: 'safe',
  fixTitle: 'Write the stage name in lower case',

  check({ steps, stages, report }) {
    // Docker finds the stage under either spelling, but Buildah does not, so the fix renames its uses too.
    const uses = stages.flatMap(({ from, imports }) => [
      ...imports.map(({ name }) => name),
      ...(from ? [from.instruction.image] : []),
    ]);
    const usesOf = groupBy(
      uses.filter((use) => use.isVerbatim()),
      ({ text }) => text,
    );
    for (const { name } of steps('FROM').map(({ instruction }) => instruction)) {
      if (name === undefined || isLowerCase(name.text) || name.text.includes('$')) continue;
      const wanted = name.text.toLowerCase();
      report({
        at: name,
        subject: 'stage name',
        message: `Name the stage ${code(wanted)}: Docker knows it only in lower case.`,
        fix: [name, ...(usesOf.get(name.text) ?? [])].map((word) => replace(word, wanted)),
      });
    }
  },
});
