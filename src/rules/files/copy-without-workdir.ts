import { code } from '../../messages/wording';
import type { Step } from '../../model/model';
import { defineRule } from '../rule';
import { isRelativePath } from './paths';

/** `scratch` starts in `/`. A stage that a variable chooses, or another build's target, may have set a WORKDIR. */
function dependsOnBaseImage({ stage, state }: Step): boolean {
  // A base that sets a folder of its own means files to go there.
  if ((stage?.published?.workdir ?? '/') !== '/') return false;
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
