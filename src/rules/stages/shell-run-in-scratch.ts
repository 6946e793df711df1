import { stepsFrom } from '../../model/lineage';
import { isStep, type Step } from '../../model/model';
import { runOf } from '../../model/runs';
import { destinationOf } from '../../model/state';
import { UNKNOWN_MARK, type Value } from '../../source/value';
import { defineRule } from '../rule';
import * as posix from '../../source/posix-path';

function mayHoldShell({ shape }: Value): boolean {
  return shape.includes(UNKNOWN_MARK) || ['/', '/bin', '/bin/sh'].includes(posix.resolve('/', shape));
}

/** A root file system or a shell may be copied in, or be installed by a program that needs none. */
function mayBringShell(step: Step): boolean {
  if (isStep(step, 'COPY', 'ADD')) return mayHoldShell(destinationOf(step));
  return isStep(step, 'RUN') && step.instruction.command.form === 'exec';
}

export const shellRunInScratch = defineRule({
  id: 'dockerlint/shell-run-in-scratch',
  name: 'shell-run-in-scratch',
  category: 'reliability',
  severity: 'error',
  summary: 'Run no shell command in a stage that is built on `scratch`.',
  why: 'Docker hands the command to `/bin/sh`, and `scratch` is empty. A stage that sets `SHELL`, or may have copied a shell in, is left alone.',
  examples: {
    bad: 'FROM scratch\nCOPY server /server\nRUN chmod +x /server',
    good: 'FROM scratch\nCOPY --chmod=755 server /server',
  },

  check({ model, steps, report }) {
    const runs = steps('RUN').filter(
      ({ stage, state, isTrigger }) => stage?.root.kind === 'scratch' && !state.shell && !isTrigger,
    );
    if (runs.length === 0) return;
    const mayHaveShell = stepsFrom(model, mayBringShell);
    for (const step of runs) {
      if (mayHaveShell.has(step) || runOf(model, step).mounts.some(({ target }) => target && mayHoldShell(target)))
        continue;
      report({
        at: step.instruction.keyword,
        subject: 'RUN',
        message: 'Run this in an earlier stage and copy the result: `scratch` has no `/bin/sh` to run it with.',
      });
    }
  },
});
