import { MAX_PORT, parsePort, portRange } from '../../dockerfile/port';
import { code } from '../../messages/wording';
import type { Value } from '../../source/value';
import { defineRule } from '../rule';

function isTooHigh({ shape }: Value): boolean {
  return portRange(parsePort(shape).ports)?.some((port) => port > MAX_PORT) ?? false;
}

export const portOutOfRange = defineRule({
  id: 'hadolint/DL3011',
  name: 'port-out-of-range',
  category: 'reliability',
  severity: 'error',
  hadolintSeverity: 'error',
  summary: `Expose only ports up to ${MAX_PORT}.`,
  why: 'A port number has 16 bits, and the build stops at a higher one.',
  examples: { bad: 'ARG PORT=80800\nEXPOSE $PORT', good: 'ARG PORT=8080\nEXPOSE $PORT' },
  twins: ['syntax/invalid-value'],

  check({ steps, report }) {
    for (const step of steps('EXPOSE')) {
      for (const word of step.instruction.ports.filter((port) => step.expandWords(port).some(isTooHigh))) {
        report({
          at: word,
          subject: word.text,
          message: `Use a port up to ${MAX_PORT}: ${code(word.text)} is out of range.`,
        });
      }
    }
  },
});
