import { mentions, shippedSteps, startOf } from '../../model/image';
import { isWindowsStage } from '../../model/windows';
import { defineRule } from '../rule';

const INIT =
  /\b(tini|dumb-init|catatonit|docker-init|my_init|pid1|s6-svscan|runsvdir|supervisord|systemd)\b|(^|["\s]|\/sbin)\/init(["\s]|$)/;
const SCRIPT = /\.sh\b|entrypoint/;

export const noInitProcess = defineRule({
  id: 'dockerlint/no-init-process',
  name: 'no-init-process',
  category: 'reliability',
  severity: 'off',
  summary: 'Start the container under an init such as `tini`.',
  why: 'Process 1 must clean up after finished child processes, and it gets no default handling of signals. Few programs are written for that. Compose’s `init: true` satisfies this rule too.',
  examples: { bad: 'CMD ["node", "server.js"]', good: 'ENTRYPOINT ["tini", "--"]\nCMD ["node", "server.js"]' },

  check({ model, invocation: { runtime }, report }) {
    const mayHaveInit = runtime?.init === true || runtime?.init === null || runtime?.entrypoint !== undefined;
    const steps = shippedSteps(model);
    const [first] = startOf(steps);
    if (first === undefined || mayHaveInit || isWindowsStage(model, model.target)) return;
    // A script may hand over to any init that the image installs.
    const suspects = SCRIPT.test(first.instruction.argumentText.text) ? steps : startOf(steps);
    if (suspects.some((step) => mentions(step, INIT))) return;
    report({
      at: first.instruction.command,
      subject: 'init',
      message:
        'Start this under an init such as `tini`, or set `init: true` in Compose: process 1 must reap orphans and pass on signals.',
    });
  },
});
