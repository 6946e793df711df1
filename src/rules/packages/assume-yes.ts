import { code } from '../../messages/wording';
import type { RunOperation } from '../../model/commands';
import type { ManagerName } from '../../shell/package-managers';
import { addArgument } from '../commands/command-edits';
import { failsRun } from '../commands/failures';
import type { RuleMetadata } from '../metadata';
import { defineRule, type Report, type Rule } from '../rule';
import { APT_CONFIGURATION, stepsConfigured } from './configuration';
import {
  assumeYesOption,
  hasAnswersOnInput,
  idleAutoremoves,
  isSilentMicrodnf,
  isVeryQuiet,
  repairsNothing,
} from './prompts';

interface Prompt extends Pick<RuleMetadata, 'id' | 'name' | 'examples'> {
  readonly managers: readonly [ManagerName, ...ManagerName[]];
  /** Flags that answer the prompt, or with which there is none. */
  readonly flags: readonly string[];
  readonly isAnswered?: (operation: RunOperation) => boolean;
  /** Where the manager's settings are. */
  readonly configuration: RegExp;
  /** A sentence on when the finding is only `info`. */
  readonly minorCase?: string;
}

const ASSUME_YES_SETTING = /::Assume-Yes|(?<![=-])assumeyes/i;

function mayPrompt(operation: RunOperation, { flags, isAnswered }: Prompt): boolean {
  const { action, command } = operation;
  if (action === 'refresh' || action === 'clean' || !command.lacksFlag('--help', ...flags)) return false;
  return !hasAnswersOnInput(command) && assumeYesOption(command) !== true && !isAnswered?.(operation);
}

function remedyFor({
  command,
  manager,
  verb,
  verbArgument,
}: RunOperation): Pick<Report, 'message' | 'fix' | 'fixTitle'> {
  const reason = `${code(`${manager} ${verb}`)} cannot ask for confirmation during a build`;
  if (assumeYesOption(command) === false)
    return { message: `Replace the option that turns off “assume yes” with \`-y\`: ${reason}.` };
  // Of zypper's verbs, this one has no `-y`.
  if (manager === 'zypper' && (verb === 'si' || verb === 'source-install')) {
    return {
      message: `Add \`-n\` before ${code(verb)}: ${reason}.`,
      fix: addArgument(command, command.program, '-n'),
      fixTitle: 'Add `-n`',
    };
  }
  return { message: `Add \`-y\`: ${reason}.`, fix: addArgument(command, verbArgument, '-y') };
}

function assumeYesRule(prompt: Prompt): Rule {
  const { id, name, examples, managers, configuration, minorCase } = prompt;
  return defineRule({
    id,
    name,
    examples,
    category: 'reliability',
    severity: 'warning',
    hadolintSeverity: 'warning',
    summary: `Answer ${managers[0]}’s prompt in advance.`,
    why: `A build has no terminal, so ${managers[0]} aborts when it asks for confirmation. The fix is unsafe where the RUN ignores that failure, since the command then starts to take effect.${minorCase ? ` ${minorCase}` : ''}`,
    fixable: 'safe',
    fixTitle: 'Add `-y`',

    check({ model, packageOperations, report }) {
      const operations = packageOperations.by(...managers);
      const prompting = operations.filter((operation) => mayPrompt(operation, prompt));
      if (prompting.length === 0) return;
      const configured = stepsConfigured(model, ASSUME_YES_SETTING, configuration);
      const idle = idleAutoremoves(operations);
      for (const operation of prompting.filter((each) => !configured.has(each.run.step) && !idle.has(each))) {
        const { command, manager, verb, verbArgument, packages } = operation;
        report({
          at: verbArgument,
          subject: `${manager} ${verb}`,
          packageCount: packages.length,
          ...remedyFor(operation),
          isMinor: repairsNothing(operation),
          // If the build goes on after the command has aborted, an answer changes the image.
          fixSafety: failsRun(command) ? 'safe' : 'unsafe',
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
  flags: [
    '-y',
    '--yes',
    '--assume-yes',
    '--assume-no',
    '-s',
    '--simulate',
    '--dry-run',
    '--just-print',
    '--no-act',
    '--print-uris',
  ],
  isAnswered: isVeryQuiet,
  configuration: APT_CONFIGURATION,
  minorCase: 'After a `dpkg -i` that must succeed, `apt-get -f install` has nothing to ask, and is only `info`.',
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
  managers: ['dnf', 'dnf5', 'microdnf'],
  flags: RPM_FLAGS,
  isAnswered: isSilentMicrodnf,
  configuration: /dnf\.conf/,
  examples: { bad: 'FROM fedora:40\nRUN dnf install jq', good: 'FROM fedora:40\nRUN dnf install -y jq' },
});
