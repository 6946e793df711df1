import { parseBoolean } from '../dockerfile/go-values';
import { fieldOf, type Mount } from '../dockerfile/nodes';
import * as posix from '../source/posix-path';
import type { Value } from '../source/value';
import { type BuildModel, isStep, type Stage, type Step } from './model';
import { certainDependenciesOf, reachableFrom } from './origins';

/** A secret or an SSH agent without which a RUN fails. */
export interface RequiredSecret {
  readonly type: 'secret' | 'ssh';
  readonly id: string;
}

function requiredBy(step: Step, mount: Mount): RequiredSecret[] {
  const read = (name: string): Value | undefined => {
    const word = fieldOf(mount, name)?.value;
    return word && step.expand(word);
  };
  const type = read('type')?.exact?.toLowerCase();
  const isRequired = fieldOf(mount, 'required') !== undefined && parseBoolean(read('required')?.shape ?? 'true');
  if (!isRequired || (type !== 'secret' && type !== 'ssh')) return [];

  const named = read('id') ?? read('source');
  if (!named && type === 'ssh') return [{ type, id: 'default' }];
  const { exact, isPrivate } = named ?? read('target') ?? {};
  return exact && !isPrivate ? [{ type, id: named ? exact : posix.basename(exact) }] : [];
}

/** The stages that are sure to run. A named context takes the place of the stage of its name. */
function certainStages({ target, settings }: BuildModel): Stage[] {
  const runs = ({ name }: Stage): boolean => name === undefined || !settings.namedContexts.has(name);
  const next = (stage: Stage): Stage[] => certainDependenciesOf(stage).filter(runs);
  return target && runs(target) ? [...reachableFrom(target, next)] : [];
}

/** What the build cannot do without, each once. One whose id is unknown or private is left out. */
export function requiredSecretsOf(model: BuildModel): RequiredSecret[] {
  const secrets = certainStages(model)
    .flatMap(({ steps }) => steps.filter((step) => isStep(step, 'RUN')))
    .flatMap((step) => (step.isTrigger ? [] : step.instruction.mounts.flatMap((mount) => requiredBy(step, mount))));
  return [...new Map(secrets.map((secret) => [`${secret.type} ${secret.id}`, secret])).values()];
}
