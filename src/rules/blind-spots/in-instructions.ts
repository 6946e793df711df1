// hadolint's blind spots in the rules about instructions other than RUN.
import { isStep } from '../../model/model';
import { fileNameOf, pathText } from '../files/paths';
import { isIndirect } from './in-commands';
import { type BlindSpots, isBehindOnbuild, isBehindOnbuildOrVariable, type Place } from './place';

/** Whether every later `tar` that names the copied archive is one that hadolint does not recognise. */
function isUnpackedIndirectly({ step, subject, context }: Place): boolean {
  const names = isStep(step, 'COPY') ? [subject, fileNameOf(pathText(step, step.instruction.destination))] : [];
  return context.commands
    .named('tar')
    .filter(({ run }) => run.step.stage === step.stage && run.step.instruction.span.start > step.instruction.span.start)
    .filter(({ command }) => command.args.some(({ text }) => names.some((name) => name && text.endsWith(name))))
    .every(({ command }) => isIndirect(command));
}

export const IN_INSTRUCTIONS: BlindSpots = {
  'hadolint/DL3000': isBehindOnbuildOrVariable,
  'hadolint/DL3010': (place) => isBehindOnbuildOrVariable(place) || isUnpackedIndirectly(place),
  'hadolint/DL3011': isBehindOnbuildOrVariable,
  'hadolint/DL3012': isBehindOnbuild,
  'hadolint/DL3020': isBehindOnbuild,
  // It looks at COPY only, and does not count heredocs as sources.
  'hadolint/DL3021': ({ step }) => step.isTrigger || !isStep(step, 'COPY') || step.instruction.sources.length < 2,
  'hadolint/DL3025': isBehindOnbuild,
  'hadolint/DL3045': (place) => !isStep(place.step, 'COPY') || isBehindOnbuildOrVariable(place),
  'hadolint/DL3048': isBehindOnbuild,
  'hadolint/DL3050': isBehindOnbuild,
  'hadolint/DL3051': isBehindOnbuildOrVariable,
  'hadolint/DL3052': isBehindOnbuild,
  'hadolint/DL3053': isBehindOnbuild,
  'hadolint/DL3054': isBehindOnbuild,
  'hadolint/DL3055': isBehindOnbuild,
  'hadolint/DL3056': isBehindOnbuild,
  'hadolint/DL3058': isBehindOnbuild,
  'hadolint/DL4003': isBehindOnbuild,
  'hadolint/DL4004': isBehindOnbuild,
};
