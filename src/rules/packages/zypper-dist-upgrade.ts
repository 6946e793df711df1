import { defineRule } from '../rule';

export const zypperDistUpgrade = defineRule({
  id: 'hadolint/DL3035',
  name: 'zypper-dist-upgrade',
  category: 'reliability',
  severity: 'info',
  hadolintSeverity: 'warning',
  summary: 'Start from a newer base image instead of upgrading the distribution.',
  why: 'A distribution upgrade may replace, downgrade or remove any package, so the base image’s tag no longer says what is in it.',
  examples: {
    bad: 'FROM opensuse/leap:15.5\nRUN zypper -n dist-upgrade',
    good: 'FROM opensuse/leap:15.6\nRUN zypper -n patch',
  },

  check({ packageOperations, report }) {
    for (const { verb, verbArgument } of packageOperations.by('zypper')) {
      if (verb !== 'dist-upgrade' && verb !== 'dup') continue;
      report({
        at: verbArgument,
        subject: 'zypper dist-upgrade',
        message: 'Start from a newer base image: a distribution upgrade may replace or remove any package.',
      });
    }
  },
});
