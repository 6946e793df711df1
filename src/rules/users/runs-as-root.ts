import { mayStayRoot } from '../../image/likely-user';
import { shippedSteps, startOf } from '../../model/image';
import { isWindowsStage } from '../../model/windows';
import { defineRule } from '../rule';
import { startsAsRootOnPurpose } from './root-on-purpose';

export const runsAsRoot = defineRule({
  id: 'dockerlint/runs-as-root',
  name: 'runs-as-root',
  category: 'security',
  severity: 'info',
  summary: 'End the image with a `USER` other than root.',
  why: 'A process that is root in the container can do more harm once it is broken into. Well-known non-root base images, Compose services that set `user`, and images that need root are left alone: those that step down with `gosu`, or start an init system or a daemon such as `sshd`.',
  examples: { bad: 'CMD ["/srv/app"]', good: 'USER 10001\nCMD ["/srv/app"]' },

  check({ model, image, invocation, report }) {
    const { target } = model;
    if (!target?.from || target.final.user || invocation.runtime?.user || isWindowsStage(model, target)) return;
    const steps = shippedSteps(model);
    const { base } = image.after(target);
    // With nothing to start, it is an export of files and no container.
    if (!mayStayRoot(base, target.published?.user !== undefined) || (base.isScratch && startOf(steps).length === 0))
      return;
    if (startsAsRootOnPurpose(target)) return;
    report({
      at: target.from.instruction.image,
      subject: 'USER',
      message: 'Add a `USER` to this stage: unless the base image sets one, the container runs as root.',
    });
  },
});
