import { code } from '../../messages/wording';
import type { Command } from '../../shell/command';
import type { ManagerName } from '../../shell/package-managers';
import { addArgument } from '../commands/command-edits';
import type { RuleMetadata } from '../metadata';
import { defineRule, type Rule } from '../rule';
import { APT_CONFIGURATION, stepsConfigured } from './configuration';

interface Prompt extends Pick<RuleMetadata, 'id' | 'name' | 'examples'> {
  readonly managers: readonly [ManagerName, ...ManagerName[]];
  /** Flags that answer the prompt, or with which there is none. */
  readonly flags: readonly string[];
  readonly isAnswered?: (command: Command) => boolean;
  /** Where the manager's settings are. */
  readonly configuration: RegExp;
}

const ASSUME_YES = /assume-?yes/i;
const ASSUME_YES_SETTING = /::Assume-Yes|(?<!-)assumeyes/i;

/** From the second level of quietness on, apt-get asks nothing. */
function isVeryQuiet({ flags }: Command): boolean {
  const levels = flags.filter(({ name }) => name === '-q' || name === '--quiet').map(({ value }) => value?.text ?? 1);
  return levels.reduce<number>((sum, level) => sum + Number(level), 0) >= 2;
}

function mayPrompt(command: Command, { flags, isAnswered }: Prompt): boolean {
  const { isPiped, redirects, wrapper } = command.setting;
  const hasInput = (isPiped && wrapper?.name !== 'xargs') || redirects.some(({ operator }) => operator === '<<<');
  const hasOption = command.valuesOf('-o', '--option', '--setopt').some(({ text }) => ASSUME_YES.test(text));
  return command.lacksFlag(...flags) && !hasInput && !hasOption && !isAnswered?.(command);
}

function assumeYesRule(prompt: Prompt): Rule {
  const { id, name, examples, managers, configuration } = prompt;
  return defineRule({
    id,
    name,
    examples,
    category: 'reliability',
    severity: 'warning',
    hadolintSeverity: 'warning',
    summary: `Answer ${managers[0]}’s prompt in advance.`,
    why: `A build has no terminal, so ${managers[0]} aborts when it asks for confirmation.`,
    fixable: 'safe',

    check({ model, packageOperations, report }) {
      const prompting = packageOperations
        .by(...managers)
        .filter(({ action, command }) => action !== 'refresh' && action !== 'clean' && mayPrompt(command, prompt));
      if (prompting.length === 0) return;
      const configured = stepsConfigured(model, ASSUME_YES_SETTING, configuration);
      for (const { command, manager, verb, verbArgument, packages, run } of prompting) {
        // With nothing to remove there is no prompt, and that is how `autoremove` is mostly used.
        if (configured.has(run.step) || verb.startsWith('auto')) continue;
        report({
          at: verbArgument,
          subject: `${manager} ${verb}`,
          packageCount: packages.length,
          message: `Add \`-y\`: ${code(`${manager} ${verb}`)} cannot ask for confirmation during a build.`,
          fix: addArgument(command, verbArgument, '-y'),
        });
      }
    },
  });
}

const RPM_FLAGS = ['-y', '--assumeyes', '--assumeno'];

export const aptAssumeYes = assumeYesRule({
  id: 'hadolint/DL3014',
  name: 'apt-assume-yes',
  managers: ['apt-get', 'apt'],
  flags: ['-y', '--yes', '--assume-yes', '--assume-no', '-s', '--simulate', '--dry-run', '--print-uris'],
  isAnswered: isVeryQuiet,
  configuration: APT_CONFIGURATION,
  examples: { bad: 'RUN apt-get install curl', good: 'RUN apt-get install -y curl' },
});

export const yumAssumeYes = assumeYesRule({
  id: 'hadolint/DL3030',
  name: 'yum-assume-yes',
  managers: ['yum'],
  flags: RPM_FLAGS,
  configuration: /yum\.conf/,
  examples: { bad: 'FROM amazonlinux:2\nRUN yum install jq', good: 'FROM amazonlinux:2\nRUN yum install -y jq' },
});

export const zypperAssumeYes = assumeYesRule({
  id: 'hadolint/DL3034',
  name: 'zypper-assume-yes',
  managers: ['zypper'],
  flags: ['-y', '--no-confirm', '-n', '--non-interactive'],
  configuration: /zypper\.conf/,
  examples: {
    bad: 'FROM opensuse/leap:15.6\nRUN zypper install jq',
    good: 'FROM opensuse/leap:15.6\nRUN zypper install -y jq',
  },
});

export const dnfAssumeYes = assumeYesRule({
  id: 'hadolint/DL3038',
  name: 'dnf-assume-yes',
  managers: ['dnf', 'microdnf'],
  flags: RPM_FLAGS,
  configuration: /dnf\.conf/,
  examples: { bad: 'FROM fedora:40\nRUN dnf install jq', good: 'FROM fedora:40\nRUN dnf install -y jq' },
});
