import { isForbiddenTrigger } from '../../dockerfile/instruction';
import { defineRule } from '../rule';

export const instructionBeforeFrom = defineRule({
  id: 'hadolint/DL3061',
  name: 'instruction-before-from',
  category: 'reliability',
  severity: 'error',
  hadolintSeverity: 'error',
  summary: 'Put nothing but `ARG` and comments before the first `FROM`.',
  why: 'Every other instruction needs a stage to work in, so Docker refuses the file.',
  examples: { bad: 'LABEL team=shop\nFROM debian:12', good: 'FROM debian:12\nLABEL team=shop' },
  twins: ['syntax/missing-from'],

  check({ dockerfile: { instructions, problems }, report }) {
    if (instructions.every(({ kind }) => kind === 'ARG')) return;
    for (const { kind, span, subject, message } of problems)
      if (kind === 'missing-from') report({ at: span, subject, message });
  },
});

export const forbiddenTrigger = defineRule({
  id: 'hadolint/DL3043',
  name: 'forbidden-trigger',
  category: 'reliability',
  severity: 'error',
  hadolintSeverity: 'error',
  summary: 'Do not put `FROM`, `MAINTAINER` or `ONBUILD` after `ONBUILD`.',
  why: 'Docker refuses these three as triggers.',
  examples: { bad: 'ONBUILD FROM alpine:3.20', good: 'ONBUILD COPY . /src' },
  twins: ['syntax/invalid-arguments'],

  check({ steps, report }) {
    for (const { instruction, isTrigger } of steps('ONBUILD')) {
      const { keyword } = instruction.trigger;
      if (isTrigger || !isForbiddenTrigger(keyword)) continue;
      const message = `Remove this line: Docker does not allow ${keyword.text.toUpperCase()} after ONBUILD.`;
      report({ at: keyword, subject: 'ONBUILD', message, failsEveryBuild: true });
    }
  },
});
