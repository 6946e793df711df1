import type { CheckedScript } from '../../../model/checked-scripts';
import { startScriptsOf } from '../../../model/start-scripts';
import type { Dialect } from '../../../shell/dialect';
import type { ShellNode } from '../../../shell/nodes';
import type { Examples } from '../../metadata';
import { defineRule, type Report, type Rule } from '../../rule';
import { programAt } from '../subjects';

export type PlainDialect = Extract<Dialect, 'sh' | 'dash' | 'busybox'>;

export interface Use extends Pick<Report, 'fix'> {
  readonly at: ShellNode;
  /** By default, the program that `at` belongs to. */
  readonly subject?: string;
  /** These two replace the feature's. */
  readonly label?: string;
  readonly instead?: string;
  /** Some versions of the shell have it. */
  readonly isUncertain?: boolean;
}

/** Something that Bash has and POSIX does not. */
export interface Feature {
  readonly id: `shellcheck/SC${number}`;
  readonly name: string;
  readonly label: string;
  /** What to write, as the start of a sentence. */
  readonly instead: string;
  /** What a shell that lacks it does. */
  readonly outcome: string;
  readonly isInBusybox?: true;
  /** The title of its fix, if it has one. Such a fix changes what the script does, so it is unsafe. */
  readonly fixTitle?: string;
  readonly examples: Examples;
  readonly usesIn: (checked: CheckedScript & { readonly dialect: PlainDialect }) => readonly Use[];
}

const LACKS: Readonly<Record<PlainDialect, string>> = {
  sh: 'a POSIX `sh` may lack',
  dash: 'the shell here is dash, which lacks',
  busybox: 'the shell here is BusyBox, which lacks',
};

export function portabilityRule({ label, instead, outcome, isInBusybox, usesIn, fixTitle, ...rest }: Feature): Rule {
  return defineRule({
    ...rest,
    ...(fixTitle !== undefined && { fixable: 'unsafe', fixTitle }),
    category: 'reliability',
    severity: 'warning',
    hadolintSeverity: 'warning',
    summary: `Use ${label} only in a shell that has it.`,
    why:
      `${outcome} RUN and CMD use \`/bin/sh\`, which is dash on Debian and Ubuntu. ` +
      (isInBusybox ? 'BusyBox has this feature, so Alpine is not reported. ' : '') +
      'If the base image does not tell which shell it has, the finding is only `info`.',

    check({ model, parsedScripts, report }) {
      for (const checked of [...parsedScripts, ...startScriptsOf(model)]) {
        const { script, dialect } = checked;
        const { kind, command } = checked.run.step.instruction;
        const isInJson = command?.form === 'exec';
        if (dialect !== 'sh' && dialect !== 'dash' && (dialect !== 'busybox' || isInBusybox)) continue;
        for (const {
          at,
          subject = programAt(script, at),
          label: used = label,
          instead: remedy = instead,
          isUncertain,
          fix,
        } of usesIn({
          ...checked,
          dialect,
        })) {
          const lacks = isUncertain && dialect === 'dash' ? 'older versions of dash lack' : LACKS[dialect];
          report({
            at: script.spanOf(at),
            subject,
            message: `${remedy}, or ${isInJson ? 'start `bash`' : 'choose Bash with SHELL'}: ${lacks} ${used}.`,
            // The new text would need the escapes of JSON.
            fix: isInJson ? undefined : fix,
            isBeyondHadolint: kind !== 'RUN',
            isMinor: dialect === 'sh' || isUncertain === true,
          });
        }
      }
    },
  });
}
