// hadolint's blind spots in the rules about instructions other than RUN.
import { isStep } from '../../model/model';
import { fileNameOf, pathText } from '../files/paths';
import { isSuspectedByBuildkit } from '../secrets/credential-names';
import { isIndirect } from './in-commands';
import { type BlindSpots, hasVariable, isBehindOnbuild, isBehindOnbuildOrVariable, type Place } from './place';

/** Whether every later `tar` that names the copied archive is one that hadolint does not recognise. */
function isUnpackedIndirectly({ step, subject, context }: Place): boolean {
  const names = isStep(step, 'COPY') ? [subject, fileNameOf(pathText(step, step.instruction.destination))] : [];
  return context.commands
    .named('tar')
    .filter(({ run }) => run.step.stage === step.stage && run.step.instruction.span.start > step.instruction.span.start)
    .filter(({ command }) => command.args.some(({ text }) => names.some((name) => name && text.endsWith(name))))
    .every(({ command }) => isIndirect(command));
}

/** It checks the tag only in a FROM, and only if that has no variable. */
function isImageUnchecked(place: Place): boolean {
  return !isStep(place.step, 'FROM') || isBehindOnbuildOrVariable(place);
}

/** After `--from`, it takes one word with no registry or tag for a stage. */
function isBareImport({ step, subject, span, context }: Place): boolean {
  return !isStep(step, 'FROM') && context.dockerfile.file.slice(span) === subject && !subject.includes('/');
}

function hasVariablePath({ step }: Place): boolean {
  const paths = isStep(step, 'COPY') ? [...step.instruction.sources, step.instruction.destination] : [];
  return paths.some((word) => step.references(word).length > 0);
}

const isInMount = ({ step }: Place): boolean => isStep(step, 'RUN');

export const IN_INSTRUCTIONS: BlindSpots = {
  'hadolint/DL3000': isBehindOnbuildOrVariable,
  'hadolint/DL3002': isBehindOnbuildOrVariable,
  'hadolint/DL3006': isImageUnchecked,
  'hadolint/DL3007': isImageUnchecked,
  'hadolint/DL3010': (place) => isBehindOnbuildOrVariable(place) || isUnpackedIndirectly(place),
  'hadolint/DL3011': isBehindOnbuildOrVariable,
  'hadolint/DL3012': isBehindOnbuild,
  'hadolint/DL3020': isBehindOnbuild,
  // It looks at COPY only, and does not count heredocs as sources.
  'hadolint/DL3021': ({ step }) => step.isTrigger || !isStep(step, 'COPY') || step.instruction.sources.length < 2,
  'hadolint/DL3022': isInMount,
  'hadolint/DL3023': isInMount,
  'hadolint/DL3025': isBehindOnbuild,
  'hadolint/DL3026': (place) => isBareImport(place) || hasVariable(place),
  // It passes a name that an earlier instruction has declared.
  'hadolint/DL3044': ({ step, subject }) => step.isTrigger || step.state.variables.get(subject)?.span !== undefined,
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
  // It does not suspect names such as `DEPLOY_KEY` and `DB_PASS`.
  'hadolint/DL3064': ({ subject }) =>
    !isSuspectedByBuildkit(subject) || !/password|secret|token|api_key|aws_access_key/i.test(subject),
  'hadolint/DL3066': isBehindOnbuildOrVariable,
  'hadolint/DL3067': (place) => isBehindOnbuild(place) || hasVariablePath(place),
  'hadolint/DL4003': isBehindOnbuild,
  'hadolint/DL4004': isBehindOnbuild,
};
