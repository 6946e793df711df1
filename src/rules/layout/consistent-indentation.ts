import { isTerminated } from '../../dockerfile/heredocs';
import type { Heredoc, Instruction } from '../../dockerfile/nodes';
import type { SourceFile } from '../../source/source-file';
import { type Edit, insertBefore, replace } from '../edits';
import { leadSpanOf } from '../formatting';
import { defineRule } from '../rule';

/**
 * Heredocs that indenting would change: `<<-` also strips tabs that the body already has, a tab after a line that ends
 * in `\` is not stripped, and older builders miss an indented `#!`.
 */
const MUST_STAY = /^\t|\\$|^#!/m;

function indentHeredoc(file: SourceFile, heredoc: Heredoc): Edit[] {
  const { opener, body, terminator, stripsTabs } = heredoc;
  if (stripsTabs || !isTerminated(heredoc) || MUST_STAY.test(body.text)) return [];
  const start = opener.text.indexOf('<<');
  const end = opener.text.length - opener.text.slice(start + 2).trimStart().length;
  const first = file.lineAt(body.span.start);
  const lines = Array.from({ length: file.lineAt(terminator.start) - first + 1 }, (_, offset) =>
    file.lineSpan(first + offset),
  );
  return [
    replace(opener.spanOf(start, end), '<<-'),
    ...lines.filter((line) => line.end > line.start).map((line) => insertBefore(line, '\t')),
  ];
}

function adviceFor({ kind }: Instruction, wanted: string, hasSeveralStages: boolean): string {
  if (wanted !== '') return 'Indent this instruction with one tab, so that the stages stand out.';
  if (!hasSeveralStages) return 'Remove the indentation: the file has only one stage.';
  return `Remove the indentation: ${kind === 'FROM' ? 'FROM opens a stage' : 'this stands before the first stage'}.`;
}

export const consistentIndentation = defineRule({
  id: 'dockerlint/consistent-indentation',
  name: 'consistent-indentation',
  category: 'maintainability',
  severity: 'off',
  summary:
    'Indent the instructions of each stage with one tab if there are several stages, and not at all if there is one.',
  why: 'The stages then stand out. The fix also indents a heredoc and turns its `<<` into `<<-`, where that keeps its content. Continued lines are left as they are.',
  examples: {
    bad: 'FROM golang:1.25 AS build\nRUN go build -o /app\nFROM debian:12\nCOPY --from=build /app /app',
    good: 'FROM golang:1.25 AS build\n\tRUN go build -o /app\nFROM debian:12\n\tCOPY --from=build /app /app',
  },
  fixable: 'safe',
  fixTitle: 'Correct the indentation',

  check({ stages, model, dockerfile: { file }, report }) {
    const hasSeveralStages = stages.filter(({ from }) => from).length > 1;
    for (const { instruction, stage, isTrigger } of model.steps) {
      if (isTrigger || instruction.kind === 'UNPARSED') continue;
      const indentation = leadSpanOf(file, instruction.span);
      const wanted = hasSeveralStages && stage !== undefined && instruction.kind !== 'FROM' ? '\t' : '';
      if (file.slice(indentation) === wanted) continue;
      const heredocs = wanted === '' ? [] : instruction.heredocs;
      report({
        at: instruction.keyword,
        subject: instruction.kind,
        message: adviceFor(instruction, wanted, hasSeveralStages),
        fix: [replace(indentation, wanted), ...heredocs.flatMap((heredoc) => indentHeredoc(file, heredoc))],
      });
    }
  },
});
