import type { InstructionKind } from '../../dockerfile/nodes';
import { trailingCommentOf } from '../../dockerfile/trailing-comment';
import { insertBefore, remove } from '../edits';
import { leadOf } from '../formatting';
import { defineRule } from '../rule';

const OUTCOMES: Readonly<Partial<Record<InstructionKind, string>>> = {
  ADD: 'its words are taken for more paths',
  COPY: 'its words are taken for more paths',
  ENV: 'it becomes a part of the value',
  USER: 'it becomes a part of the user’s name',
  VOLUME: 'each of its words becomes a volume',
  WORKDIR: 'it becomes a part of the folder’s name',
};

/** With the others the build goes on, and the harm shows later, if at all. */
const FAILS: readonly InstructionKind[] = ['ADD', 'COPY', 'USER'];

export const trailingComment = defineRule({
  id: 'dockerlint/trailing-comment',
  name: 'trailing-comment',
  category: 'reliability',
  severity: 'error',
  summary: 'Put a comment on a line of its own.',
  why: 'In a Dockerfile, `#` starts a comment only at the start of a line. After `RUN` the shell drops it, but other instructions read it as arguments.',
  examples: { bad: 'WORKDIR /srv # the app lives here', good: '# the app lives here\nWORKDIR /srv' },
  fixable: 'unsafe',
  fixTitle: 'Move the comment above the instruction',

  check({ dockerfile: { file }, steps, image, report }) {
    for (const { instruction, stage, isTrigger } of steps('ADD', 'COPY', 'ENV', 'USER', 'VOLUME', 'WORKDIR')) {
      const comment = trailingCommentOf(instruction);
      if (!comment) continue;
      const { kind, span } = instruction;
      const start = span.start + file.slice({ start: span.start, end: comment.span.start }).trimEnd().length;
      const isMovable = !isTrigger && comment.isVerbatim() && file.lineAt(start) === file.lineAt(span.end);
      report({
        at: comment,
        subject: kind,
        message: `Move this comment to a line of its own: ${OUTCOMES[kind] ?? ''}.`,
        fix: isMovable
          ? [insertBefore(span, `${comment.text}\n${leadOf(file, span)}`), remove({ start, end: comment.span.end })]
          : undefined,
        isUncertain: !FAILS.includes(kind) || !image.isBuilt(stage),
      });
    }
  },
});
