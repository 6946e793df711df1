import { code } from '../../messages/wording';
import { replace } from '../edits';
import { defineRule } from '../rule';
import { isLowerCase, isUpperCase } from './letter-case';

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
