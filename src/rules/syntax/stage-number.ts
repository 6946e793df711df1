import { code, counted } from '../../messages/wording';
import { isStageNumber } from '../../model/origins';
import { defineRule } from '../rule';
import { syntaxMetadata } from './dockerfile';

export const unknownStageNumber = defineRule({
  ...syntaxMetadata('unknown-stage-number', {
    summary: 'Copy only from stage numbers that exist.',
    why: 'Stages are numbered from 0, and Docker refuses a number past the last one.',
    examples: {
      bad: 'FROM debian:12\nFROM scratch\nCOPY --from=2 /etc/passwd /etc/',
      good: 'FROM debian:12\nFROM scratch\nCOPY --from=0 /etc/passwd /etc/',
    },
  }),

  check({ stages, report }) {
    const numbered = stages.filter(({ from }) => from !== undefined);
    for (const { step, name, origin } of numbered.flatMap(({ imports }) => imports)) {
      if (step.isTrigger || origin.kind !== 'unknown' || !isStageNumber(name)) continue;
      const message = `There is no stage ${code(name.text)}: the file has ${counted(numbered.length, 'stage')}, numbered from 0.`;
      report({ at: name, subject: name.text, message, failsEveryBuild: true });
    }
  },
});
