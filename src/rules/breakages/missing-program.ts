// Explains why a program is not there, and what to do about it.
import { runsAsRoot } from '../../image/accounts';
import type { Absence } from '../../image/fact';
import type { Image } from '../../image/image';
import type { ImageModel } from '../../image/image-model';
import type { Launch } from '../../image/launch';
import { packageProviding } from '../../image/profiles/packages';
import { packageManagersOf } from '../../image/profiles/profile';
import { isPackageManager } from '../../image/program-kinds';
import { installedProgram, programIn } from '../../image/programs';
import { code } from '../../messages/wording';
import type { Report } from '../rule';
import { lineOf, nameOfBase, relatedTo } from './breakage';
import { installAdvice } from './install-advice';

type Explanation = Pick<Report, 'message' | 'related' | 'fix' | 'fixTitle'>;

/** Programs that do the same job, in the order in which to suggest them. */
const STAND_INS: ReadonlyMap<string, string> = new Map([
  ['python', 'python3'],
  ['pip', 'pip3'],
  ['useradd', 'adduser'],
  ['groupadd', 'addgroup'],
  ['adduser', 'useradd'],
  ['addgroup', 'groupadd'],
]);

const INSTALLED_BY: ReadonlyMap<string, readonly [tool: string, command: string]> = new Map([
  ['corepack', ['npm', 'npm install -g corepack']],
  ['pnpm', ['npm', 'npm install -g pnpm']],
  ['yarn', ['npm', 'npm install -g yarn']],
  ['bun', ['npm', 'npm install -g bun']],
  ['uv', ['pip', 'pip install uv']],
  ['poetry', ['pip', 'pip install poetry']],
  ['pipenv', ['pip', 'pip install pipenv']],
]);

/** The cure, where it is not to install a system package. */
function otherCure(name: string, image: Image): string | undefined {
  const has = (program: string | undefined): program is string =>
    program !== undefined && programIn(image, program).answer === 'yes';
  const [manager] = packageManagersOf(image.base.profile);
  if (isPackageManager(name) && manager)
    return `Use ${code(manager)} and its names for the packages, or another base image.`;
  if (name === 'sudo' && runsAsRoot(image) === 'yes') return 'Remove it: this runs as root already.';
  if (name === 'apt-key') return 'Save the key in `/etc/apt/keyrings`, and name it with `signed-by` in the source.';
  const standIn = STAND_INS.get(name);
  if (has(standIn)) return `Use ${code(standIn)}${/user|group/.test(name) ? ', which has other flags' : ''}.`;
  const [tool, command = ''] = INSTALLED_BY.get(name) ?? [];
  return has(tool) ? `Run ${code(command)} first.` : undefined;
}

export function explainMissing(
  name: string,
  absence: Absence,
  image: Image,
  launch: Launch,
  model: ImageModel,
): Explanation {
  const { file } = launch.at;
  if (absence.reason === 'removed' && absence.cause) {
    const message = `${code(name)} is uninstalled on ${lineOf(absence.cause, file)}. Keep it, or use it before that.`;
    return { message, related: relatedTo(absence.cause, 'it is uninstalled here') };
  }
  const stage = launch.keyword === 'RUN' ? launch.step?.stage : undefined;
  const later = stage && installedProgram(model.after(stage), name);
  if (later?.answer === 'yes' && later.cause) {
    const message = `${code(name)} is not in ${nameOfBase(image)}, and is installed only later, on ${lineOf(later.cause, file)}. Install it first.`;
    return { message, related: relatedTo(later.cause, 'it is installed here') };
  }
  const related = relatedTo(absence.cause, `this image has no ${name}`);
  const cure = otherCure(name, image);
  if (cure) return { message: `${code(name)} is not in ${nameOfBase(image)}. ${cure}`, related };
  const cause = `${code(name)} is not in ${nameOfBase(image)}, and nothing installs it.`;
  const provider = packageProviding(image.base.profile, name);
  if (provider === undefined) return { message: `${cause} Install it, or use a base image that has it.`, related };
  const { advice, ...fix } = installAdvice(provider, name, image, launch, model);
  return { message: `${cause} ${advice}`, related, ...fix };
}
