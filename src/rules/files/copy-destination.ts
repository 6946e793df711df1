import { code } from '../../messages/wording';
import type { Step } from '../../model/model';
import { UNKNOWN_MARK } from '../../source/value';
import { insertAfter } from '../edits';
import { defineRule } from '../rule';
import { fileNameOf, isRelativePath, pathText } from './paths';

function mayBeFolder(step: Step<'COPY' | 'ADD'>): boolean {
  const path = pathText(step, step.instruction.destination);
  const workdir = step.state.workdir?.shape;
  return (
    ['', '.', '..'].includes(fileNameOf(path)) ||
    path.endsWith(UNKNOWN_MARK) ||
    [path, `${path}/`].some((folder) => folder === workdir)
  );
}

export const copyManyToFolder = defineRule({
  id: 'hadolint/DL3021',
  name: 'copy-many-to-folder',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'error',
  summary: 'End the destination with `/` when `COPY` has several sources.',
  why: 'Unless that folder already exists, BuildKit takes the destination for a file, and each source overwrites the one before. The legacy builder refuses the line. `.` and the working directory are known to be folders.',
  examples: { bad: 'COPY go.mod go.sum /src', good: 'COPY go.mod go.sum /src/' },
  fixable: 'unsafe',

  check({ steps, report }) {
    for (const step of steps('COPY', 'ADD')) {
      const { sources, heredocs, destination } = step.instruction;
      if (sources.length + heredocs.length < 2 || mayBeFolder(step)) continue;
      const isEditable = destination.isVerbatim() && !/["'\\]/.test(destination.text);
      report({
        at: destination,
        subject: destination.text,
        message: `End ${code(destination.text)} with \`/\`: several sources need a folder to go to.`,
        fix: isEditable ? insertAfter(destination, '/') : undefined,
      });
    }
  },
});

/** `scratch` starts in `/`. A stage that a variable chooses, or another build's target, may have set a WORKDIR. */
function dependsOnBaseImage({ stage, state }: Step): boolean {
  const root = state.workdir ? undefined : stage?.root;
  return root?.kind === 'image' || (root?.kind === 'unknown' && root.candidates.length === 0);
}

export const copyWithoutWorkdir = defineRule({
  id: 'hadolint/DL3045',
  name: 'copy-without-workdir',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Set a `WORKDIR` before you copy to a relative path.',
  why: 'Otherwise the files go to the base image’s working directory. That is often `/`, and a new version of the image may change it.',
  examples: { bad: 'COPY app.jar .', good: 'WORKDIR /srv\nCOPY app.jar .' },

  check({ steps, report }) {
    for (const step of steps('COPY', 'ADD')) {
      const { destination } = step.instruction;
      if (!dependsOnBaseImage(step) || !isRelativePath(step, destination)) continue;
      report({
        at: destination,
        subject: destination.text,
        message: `Set a WORKDIR first, or make ${code(destination.text)} an absolute path: the base image decides where it is.`,
      });
    }
  },
});
