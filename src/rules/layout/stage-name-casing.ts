import { code } from '../../messages/wording';
import { groupBy } from '../../source/group-by';
import { replace } from '../edits';
import { defineRule } from '../rule';
import { isLowerCase } from './letter-case';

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
