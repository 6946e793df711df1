// hadolint's blind spots in the rules about the commands of a RUN.
import { isStep } from '../../model/model';
import type { Command } from '../../shell/command';
import { type BlindSpots, commandAt, type Place } from './place';

/** hadolint knows a command only by its bare name at the start, and as `python -m pip`. */
export function isIndirect({ program, setting: { wrapper } }: Command): boolean {
  if (wrapper?.name === 'python' && program.isEditable) return isIndirect(wrapper);
  return wrapper !== undefined || program.text.includes('/') || !program.isEditable;
}

/** It misses an indirect command, and one for which `isMissed` holds. */
function inCommand(isMissed?: (command: Command, place: Place) => boolean): (place: Place) => boolean {
  return (place) => {
    const command = commandAt(place)?.command;
    return command !== undefined && (isIndirect(command) || isMissed?.(command, place) === true);
  };
}

/** hadolint takes a pipefail in SHELL to hold for nested shells and shebangs too. */
function isPipeOfAnotherShell({ step, span, context }: Place): boolean {
  if (!isStep(step, 'RUN')) return false;
  const run = context.runOf(step);
  const pipeline = run.pipelines.find(({ pipe }) => pipe.start === span.start);
  return run.script === undefined || run.script !== pipeline?.script || run.namedBy === 'shebang';
}

export const IN_COMMANDS: BlindSpots = {
  'hadolint/DL3001': inCommand(),
  'hadolint/DL3003': inCommand(),
  'hadolint/DL3004': inCommand(),
  'hadolint/DL3027': inCommand(),
  // It reads the id only where that is a plain word of its own.
  'hadolint/DL3046': inCommand((useradd) => useradd.valuesOf('-u', '--uid').some(({ isEditable }) => !isEditable)),
  'hadolint/DL3047': inCommand(),
  'hadolint/DL4001': ({ context, step }) =>
    context.commands
      .named('wget', 'curl')
      .some(({ command, run }) => run.step.stage === step.stage && isIndirect(command)),
  'hadolint/DL4005': inCommand((ln) => ln.operands[1]?.text !== '/bin/sh'),
  'hadolint/DL4006': isPipeOfAnotherShell,
};
