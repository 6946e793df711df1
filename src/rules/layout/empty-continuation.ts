import { KEYWORDS } from '../../dockerfile/nodes';
import { remove } from '../edits';
import { defineRule } from '../rule';

const INSTRUCTION_START = new RegExp(`^\\s*(${KEYWORDS.join('|')})\\s`);

export const noEmptyContinuation = defineRule({
  id: 'buildkit/NoEmptyContinuation',
  name: 'empty-continuation',
  category: 'reliability',
  severity: 'warning',
  summary: 'Leave no blank line inside a continued instruction.',
  why: 'Docker skips the blank line and joins the next one, even if that was meant as a new instruction. It has announced that it will refuse such files.',
  examples: { bad: 'RUN mkdir /srv/app \\\n\n    /srv/data', good: 'RUN mkdir /srv/app \\\n    /srv/data' },
  fixable: 'safe',
  fixTitle: 'Remove the blank line',

  check({ dockerfile: { file, instructions }, report }) {
    for (const { keyword, blankLines, span } of instructions) {
      const [first] = blankLines;
      if (first === undefined) continue;
      const nextLines = blankLines.map(({ start }) => file.lineSpan(file.lineAt(start) + 1));
      const swallowed = nextLines.find((line) => INSTRUCTION_START.test(file.slice(line)));
      const continuesNothing = first.start >= span.end;
      let message = 'Remove this blank line, or make it a comment: Docker is going to refuse it inside an instruction.';
      if (continuesNothing) message = 'Remove the continuation before this blank line: nothing follows it.';
      if (swallowed)
        message = `Line ${file.lineAt(swallowed.start)} becomes a part of the instruction above. Remove the continuation before the blank line.`;
      const fix = blankLines.map(({ start }, index) => remove({ start, end: nextLines[index]?.start ?? start }));
      report({
        at: first,
        subject: keyword.text.toUpperCase(),
        message,
        fix: swallowed || continuesNothing ? undefined : fix,
      });
    }
  },
});
