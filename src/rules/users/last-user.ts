import type { Word } from '../../dockerfile/nodes';
import { isRootName } from '../../image/accounts';
import { code } from '../../messages/wording';
import { isStep, type Stage, type Step } from '../../model/model';
import { UNKNOWN_MARK } from '../../source/value';
import type { DockerfileContext } from '../context';
import { defineRule } from '../rule';
import { startsAsRootOnPurpose } from './root-on-purpose';

interface LastUser {
  readonly word: Word;
  readonly stage: Stage | undefined;
  /** Without the group. */
  readonly account: string;
}

/**
 * The USERs that containers start with: of each image, and through ONBUILD of those built on it. Compose's `user`
 * replaces them.
 */
function lastUsers(context: DockerfileContext): LastUser[] {
  if (context.invocation.runtime?.user) return [];
  const isUserTrigger = (step: Step): boolean => step.isTrigger && isStep(step, 'USER');
  const last = new Set(
    context.image.imageStages.flatMap(({ final, steps }) => [
      final.user?.instruction,
      steps.findLast(isUserTrigger)?.instruction,
    ]),
  );
  return context
    .steps('USER')
    .filter(({ instruction }) => last.has(instruction))
    .map((step) => {
      const word = step.instruction.user;
      const [account = ''] = step.expand(word).shape.split(':', 1);
      return { word, account, stage: step.stage };
    });
}

export const lastUserRoot = defineRule({
  id: 'hadolint/DL3002',
  name: 'last-user-root',
  category: 'security',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Switch back from root before the image ends.',
  why: 'The last `USER` is the one that containers run as, and root gives an intruder the most to work with. A stage that is only used to build another one is exempt, and so is a Compose service that sets `user`. It is only `info` for an image that needs root: one that steps down with `gosu`, starts an init system or a daemon such as `sshd`, writes to `/etc` as it starts, or says so in a comment above the `USER`.',
  examples: { bad: 'USER root\nRUN make install', good: 'USER root\nRUN make install\nUSER 10001' },

  check(context) {
    for (const { word, account, stage } of lastUsers(context)) {
      if (!isRootName(account)) continue;
      const message = 'Switch to an unprivileged user after this: it is the last USER, so containers run as root.';
      const isMinor = stage !== undefined && startsAsRootOnPurpose(stage);
      context.report({ at: word, subject: 'USER', message, isMinor });
    }
  },
});

export const namedUser = defineRule({
  id: 'hadolint/DL3066',
  name: 'named-user',
  category: 'best-practice',
  severity: 'off',
  hadolintSeverity: 'info',
  summary: 'Give the last `USER` as a number.',
  why: 'Kubernetes cannot tell from a name whether the user is root, so under `runAsNonRoot` it refuses to start the container.',
  examples: { bad: 'USER app', good: 'USER 10001' },

  check(context) {
    for (const { word, account } of lastUsers(context)) {
      if (/^\d*$/.test(account.replaceAll(UNKNOWN_MARK, '')) || isRootName(account)) continue;
      const message = `Use the numeric id of ${code(word.text)}: Kubernetes cannot tell from a name that the user is not root.`;
      context.report({ at: word, subject: 'USER', message });
    }
  },
});
