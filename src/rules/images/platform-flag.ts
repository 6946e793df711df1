import { flagOf } from '../../dockerfile/nodes';
import { code } from '../../messages/wording';
import { remove } from '../edits';
import { hadolintTwin } from '../hadolint-twin';
import { defineRule } from '../rule';

const ARCHITECTURE_ALIASES = new Map([
  ['x86_64', 'amd64'],
  ['aarch64', 'arm64'],
]);

/** As `build-arm64` is after `linux/aarch64`. */
function isNamedAfter(platform: string, stageName: string | undefined): boolean {
  const parts = platform.toLowerCase().split('/', 2);
  const spellings = parts.flatMap((part) => [part, ARCHITECTURE_ALIASES.get(part) ?? part]);
  return spellings.some((spelling) => stageName?.includes(spelling));
}

export const redundantTargetPlatform = defineRule({
  id: 'buildkit/RedundantTargetPlatform',
  name: 'redundant-target-platform',
  category: 'maintainability',
  severity: 'style',
  summary: 'Leave out `--platform=$TARGETPLATFORM`.',
  why: 'The target platform is the default.',
  examples: { bad: 'FROM --platform=$TARGETPLATFORM debian:12', good: 'FROM debian:12' },
  fixable: 'safe',
  fixTitle: 'Remove `--platform`',

  check({ steps, model, report }) {
    // A build arg of that name replaces the real platform.
    if (model.settings.args.has('TARGETPLATFORM')) return;
    for (const { instruction, state } of steps('FROM')) {
      const flag = flagOf(instruction, 'platform');
      if (!flag?.value || !/^\$(TARGETPLATFORM|\{TARGETPLATFORM\})$/.test(flag.value.text)) continue;
      const variable = state.variables.get('TARGETPLATFORM');
      // With a default of its own, the ARG is no longer the target platform.
      if (variable?.span && variable.span.end - variable.span.start > variable.name.length) continue;
      report({
        at: flag,
        subject: flag.value.text,
        message: 'Remove this flag: the target platform is the default.',
        fix: remove({ start: instruction.keyword.span.end, end: flag.span.end }),
      });
    }
  },
});

export const constantPlatform = defineRule({
  id: 'buildkit/FromPlatformFlagConstDisallowed',
  name: 'constant-platform',
  category: 'best-practice',
  severity: 'info',
  summary: 'Choose the platform with `docker build --platform`, not in `FROM`.',
  why: 'A build for another platform still gets this one. A stage that has the platform in its name is taken to be deliberate.',
  examples: { bad: 'FROM --platform=linux/amd64 debian:12', good: 'FROM debian:12' },

  check({ steps, report }) {
    for (const { instruction, stage, references } of steps('FROM')) {
      const flag = flagOf(instruction, 'platform');
      if (!flag?.value?.text || references(flag.value).length > 0) continue;
      if (isNamedAfter(flag.value.text, stage?.name)) continue;
      const message = `Remove this flag, or use \`$BUILDPLATFORM\`: a build for any platform gets ${code(flag.value.text)} here.`;
      report({ at: flag, subject: flag.value.text, message });
    }
  },
});

export const platformInFrom = hadolintTwin(constantPlatform, {
  id: 'hadolint/DL3029',
  name: 'platform-in-from',
  hadolintSeverity: 'warning',
});

export const targetPlatformInFrom = hadolintTwin(redundantTargetPlatform, {
  id: 'hadolint/DL3065',
  name: 'target-platform-in-from',
  hadolintSeverity: 'warning',
});
