import type { Instruction, Word } from '../../dockerfile/nodes';
import { code } from '../../messages/wording';
import { isStep } from '../../model/model';
import type { SourceFile } from '../../source/source-file';
import { type Edit, remove } from '../edits';
import { defineRule } from '../rule';
import { exposedPorts } from './exposed-ports';

/** There is no edit if it would remove a comment, or leave one above the wrong instruction. */
function removal(file: SourceFile, instruction: Instruction<'EXPOSE'>, word: Word, index: number): Edit | undefined {
  const [before, after] = [instruction.ports[index - 1], instruction.ports[index + 1]];
  let { start, end } = word.span;
  if (before) start = before.span.end;
  else if (after) end = after.span.start;
  else if (instruction.comments.length > 0) return undefined;
  else start = file.lineSpan(file.lineAt(instruction.span.start) - 1).end;
  return file.slice({ start, end }).includes('#') ? undefined : remove({ start, end });
}

export const duplicatePort = defineRule({
  id: 'dockerlint/duplicate-port',
  name: 'duplicate-port',
  category: 'maintainability',
  severity: 'info',
  summary: 'Expose each port once in a stage.',
  why: 'The second time adds nothing, and is often a typo for another port or protocol. `80` and `80/tcp` are the same.',
  examples: { bad: 'EXPOSE 53 53/tcp', good: 'EXPOSE 53 53/udp' },
  fixable: 'safe',
  fixTitle: 'Remove the repeated port',

  check({ stages, dockerfile: { file }, report }) {
    for (const { steps } of stages) {
      const seen = new Map<string, Word>();
      for (const step of steps.filter((each) => isStep(each, 'EXPOSE')).filter(({ isTrigger }) => !isTrigger)) {
        const indexes = new Map(step.instruction.ports.map((word, index) => [word, index]));
        // Two variables that agree in this build may differ in the next.
        for (const { word, ports, protocol } of exposedPorts(step).filter(({ isLiteral }) => isLiteral)) {
          const subject = `${ports}/${protocol.toLowerCase() || 'tcp'}`;
          const first = seen.get(subject) ?? word;
          seen.set(subject, first);
          if (first === word) continue;
          report({
            at: word,
            subject,
            message: `Remove ${code(word.text)}: line ${file.lineAt(first.span.start)} exposes it already.`,
            fix: removal(file, step.instruction, word, indexes.get(word) ?? 0),
          });
        }
      }
    }
  },
});
