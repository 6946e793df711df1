import { code } from '../../messages/wording';
import { type Declaration, declarationsIn, declarationsOf, extendsItself } from '../../model/declarations';
import { UNKNOWN_MARK } from '../../source/value';
import type { Build, DockerfileContext } from '../context';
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

/** `ARG TOKEN=""` in a build that is declared and does not pass it, or an ENV that is made of such ARGs. */
function isLeftEmpty({ invocation, model }: Build, { step, key, value }: Declaration): boolean {
  if (invocation.kind === 'dockerfile' || !model.settings.hasAllArgs || value === undefined) return false;
  if (step.expand(value).exact !== '') return false;
  const hasEmptyDefault = (name: string): boolean => step.state.variables.get(name)?.value?.exact === '';
  const sources = step.references(value).map(({ name }) => name);
  return sources.every(hasEmptyDefault) && ![key.text, ...sources].some((name) => invocation.args.has(name));
}

/** As in `DB_USER=shop DB_PASSWORD=shop`, which is a default for trying the image out. */
function repeatsUserName({ model }: Build, { step, key, value }: Declaration): boolean {
  const prefix = /^(\w*)PASS(?:WORD)?$/.exec(key.text)?.[1];
  if (prefix === undefined || value === undefined || !step.expand(value).exact || value.text.includes('$'))
    return false;
  const users = ['USER', 'USERNAME'].flatMap((word) => declarationsOf(model).get(prefix + word) ?? []);
  return users.some((user) => user.value?.text === value.text);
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
export function credentialReports(build: DockerfileContext): Report[] {
  const suspects = build
    .steps('ARG', 'ENV')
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
    const isMinor = likelihood === 'unlikely' || isLeftEmpty(build, declaration) || repeatsUserName(build, declaration);
    return [{ at: key, subject: key.text, message: messageFor(declaration, likelihood), isMinor }];
  });
}
