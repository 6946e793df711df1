import { isShipped } from '../../model/lineage';
import { addArgument } from '../commands/command-edits';
import { defineRule } from '../rule';
import { APT_CONFIGURATION, stepsConfigured } from './configuration';

const SETTING = /APT::Install-Recommends/i;

export const aptNoRecommends = defineRule({
  id: 'hadolint/DL3015',
  name: 'apt-no-recommends',
  category: 'efficiency',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Give `apt-get install` the flag `--no-install-recommends`.',
  why: 'By default apt also installs whatever the packages recommend, which adds size and software to patch.',
  examples: { bad: 'RUN apt-get install -y git', good: 'RUN apt-get install -y --no-install-recommends git' },
  fixable: 'unsafe',

  check({ model, installs, report }) {
    const configured = stepsConfigured(model, SETTING, APT_CONFIGURATION);
    for (const { command, manager, verbArgument, packages, run } of installs.by('apt-get', 'apt')) {
      const isDecided =
        !command.lacksFlag('--no-install-recommends', '--install-recommends') ||
        command.valuesOf('-o', '--option').some(({ text }) => SETTING.test(text));
      if (isDecided || configured.has(run.step) || !isShipped(model, run.step)) continue;
      report({
        at: verbArgument,
        subject: `${manager} install`,
        packageCount: packages.length,
        message: 'Add `--no-install-recommends`, and name the packages that you need.',
        fix: addArgument(command, verbArgument, '--no-install-recommends'),
      });
    }
  },
});
