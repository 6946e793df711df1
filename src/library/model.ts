import { expand } from '../dockerfile/expand';
import { templateOf } from '../dockerfile/expandable';
import { isValidImageReference, parseImageReference } from '../dockerfile/image-reference';
import type { Dockerfile } from '../dockerfile/nodes';
import { code } from '../messages/wording';
import { buildModel } from '../model/build-model';
import type { BuildModel, Stage, Step } from '../model/model';
import { UNKNOWN, UNKNOWN_MARK, type Value, valueOf } from '../source/value';
import type { Build } from './answers';
import { DockerfileError } from './error';

function toValues(texts: Readonly<Record<string, string | undefined>>): Map<string, Value> {
  // A caller may well pass `process.env.VERSION`.
  return new Map(Object.entries(texts).flatMap(([name, text]) => (text === undefined ? [] : [[name, valueOf(text)]])));
}

export function isValidReference(text: string): boolean {
  return !text.includes(UNKNOWN_MARK) && isValidImageReference(parseImageReference(valueOf(text)));
}

/** What the stage's FROM names. Where a missing build arg leaves a gap, as in `node:`, that part is unknown. */
export function baseOf({ escape }: Dockerfile, { from }: Stage): Value {
  if (from === undefined) return UNKNOWN;
  const { image } = from.instruction;
  const value = from.expand(image);
  if (isValidReference(value.shape.replaceAll(UNKNOWN_MARK, 'x'))) return value;
  return expand(templateOf(image, escape), (name) => from.state.variables.lookup(name) ?? UNKNOWN).value;
}

export function modelOf(dockerfile: Dockerfile, { buildArgs = {}, platform, parentEnv }: Build = {}): BuildModel {
  const baseEnvironmentOf = (stage: Stage): Map<string, Value> | undefined => {
    if (typeof parentEnv !== 'function') return parentEnv && toValues(parentEnv);
    const image = baseOf(dockerfile, stage).exact;
    const environment = image ? parentEnv(image) : undefined;
    return environment && toValues(environment);
  };
  return buildModel(dockerfile, {
    args: toValues(buildArgs),
    hasAllArgs: true,
    target: undefined,
    platforms: platform === undefined ? [] : [valueOf(platform)],
    namedContexts: new Set(),
    baseEnvironmentOf,
  });
}

export type StageWithFrom = Stage & { readonly from: Step<'FROM'> };

/** By its name or its index. With neither, the last one. */
export function findStage({ stages }: BuildModel, wanted: string | number | undefined): StageWithFrom {
  const isWanted = ({ name, index }: Stage): boolean =>
    typeof wanted === 'string' ? name === wanted.toLowerCase() : index === (wanted ?? index);
  const stage = stages.findLast((each): each is StageWithFrom => each.from !== undefined && isWanted(each));
  if (stage) return stage;
  throw new DockerfileError(`The file has no ${wanted === undefined ? 'FROM' : `stage ${code(String(wanted))}`}.`);
}
