import { code } from '../../messages/wording';
import { type Declaration, declarationsIn, extendsItself } from '../../model/declarations';
import { UNKNOWN_MARK } from '../../source/value';
import type { DockerfileContext } from '../context';
import type { Report } from '../rule';
import { credentialLikelihood, isSuspectedByBuildkit, type Likelihood, tellingText } from '../secrets/credential-names';

const START_OF_PATH = new RegExp(`^${UNKNOWN_MARK}(?=/)`);

function nameInStage({ step, key }: Declaration): string {
  return `${step.stage?.index ?? 'global'} ${key.text}`;
}

/** As in `ENV TOKEN=$TOKEN`. */
function keepsArg(declaration: Declaration): boolean {
  return declaration.step.instruction.kind === 'ENV' && extendsItself(declaration);
}

/** `ENV TOKEN=` only documents the name. An empty ARG, in contrast, is there to be filled. */
function isEmptyEnv({ step, value }: Declaration): boolean {
  if (step.instruction.kind !== 'ENV' || value === undefined) return false;
  return step.references(value).length === 0 && step.expand(value).exact === '';
}

function likelihoodOf(declaration: Declaration): Likelihood {
  const { step, key, value } = declaration;
  // `$HOME/keys/site.pem` is a path whatever the variable holds.
  const text = value && tellingText(step.expand(value))?.replace(START_OF_PATH, '');
  const likelihood = credentialLikelihood(key.text, text);
  if (likelihood === 'likely' && !isEmptyEnv(declaration)) return 'likely';
  // A doubtful name is worth a note only because `docker build` warns of it.
  return likelihood !== 'no' && isSuspectedByBuildkit(key.text) ? 'unlikely' : 'no';
}

function messageFor({ step, key }: Declaration, likelihood: Likelihood): string {
  const name = code(key.text);
  if (likelihood === 'unlikely')
    return `${name} seems to hold no secret, but \`docker build\` warns of the name. Never put one into this ${step.instruction.kind}.`;
  return step.instruction.kind === 'ARG'
    ? `Pass ${name} with \`RUN --mount=type=secret\`: an ARG’s value shows in the image’s history.`
    : `Set ${name} when the container starts, or mount it as a secret: an ENV stays in the image.`;
}

/** A report for each ARG and ENV that is named like a credential. */
export function credentialReports({ steps }: DockerfileContext): Report[] {
  const suspects = steps('ARG', 'ENV')
    .flatMap(declarationsIn)
    .map((declaration) => ({ declaration, likelihood: likelihoodOf(declaration) }))
    .filter(({ likelihood }) => likelihood !== 'no');
  const keptByEnv = new Set(
    suspects
      .map(({ declaration }) => declaration)
      .filter(keepsArg)
      .map(nameInStage),
  );
  return suspects.flatMap(({ declaration, likelihood }) => {
    const { key, value } = declaration;
    // An ARG that only feeds an ENV is the same problem as that ENV.
    if (value === undefined && keptByEnv.has(nameInStage(declaration))) return [];
    return [
      { at: key, subject: key.text, message: messageFor(declaration, likelihood), isMinor: likelihood === 'unlikely' },
    ];
  });
}
