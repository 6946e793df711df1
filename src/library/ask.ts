// Answers questions about a Dockerfile under one build, with its variables filled in. What cannot be known is null.
import { parseImageReference } from '../dockerfile/image-reference';
import { withAncestors } from '../model/lineage';
import { type BuildModel, isStep, type Stage as ModelStage, type State, type Step } from '../model/model';
import { dependenciesOf, stagesOf } from '../model/origins';
import { type Value, valueOf } from '../source/value';
import type { BaseImage, Build, Stage, Values, ValuesInForce } from './answers';
import { baseOf, modelOf } from './model';
import { open } from './parse';
import { Converter } from './plain';
import type { Source } from './types';

type NamedValue = readonly [name: string, value: Value | undefined];

const known = (text: string | undefined): string | null => (text === undefined ? null : (valueOf(text).exact ?? null));

function toValues(entries: readonly NamedValue[]): Values {
  return Object.fromEntries(entries.flatMap(([name, value]) => (value ? [[name, value.exact ?? null]] : [])));
}

/** The steps of the stages below this one, each followed by its ONBUILD triggers, and then its own. */
function stepsUpTo(stage: ModelStage): Step[] {
  return [...withAncestors([stage])].reverse().flatMap((each) => {
    const triggers = each === stage ? [] : each.steps.filter(({ isTrigger }) => isTrigger);
    return [...each.steps.filter(({ isTrigger }) => !isTrigger), ...triggers];
  });
}

function pairsIn(steps: readonly Step[], kind: 'ENV' | 'LABEL'): NamedValue[] {
  return steps
    .filter((step) => isStep(step, kind))
    .flatMap(({ instruction, expand }) =>
      instruction.pairs.map(({ key, value }): NamedValue => [expand(key).exact ?? key.text, expand(value)]),
    );
}

/** An ARG can hide an ENV from later instructions, but not from the image. So the ENVs come from the steps. */
function inForce(model: BuildModel, stage: ModelStage | undefined, state: State, steps: Step[]): ValuesInForce {
  const root = stage && [...withAncestors([stage])].at(-1);
  const inherited = root && root.base.kind !== 'scratch' ? model.settings.baseEnvironmentOf?.(root) : undefined;
  const args = state.variables.names().flatMap((name): NamedValue[] => {
    const variable = state.variables.get(name);
    return variable?.kind === 'arg' ? [[name, variable.value]] : [];
  });
  return {
    args: toValues(args),
    env: toValues([...(inherited ?? []), ...pairsIn(steps, 'ENV')]),
    labels: toValues(pairsIn(steps, 'LABEL')),
  };
}

function imageOf({ dockerfile }: BuildModel, stage: ModelStage): BaseImage[] {
  const { from, base, index, platform } = stage;
  // `FROM build-$TARGETARCH` chooses among stages.
  if (from === undefined || base.kind === 'scratch' || stagesOf(base).length > 0) return [];
  const reference = baseOf(dockerfile, stage);
  const { name, tag, digest } = parseImageReference(reference);
  return [
    {
      stage: index,
      written: from.instruction.image.text,
      reference: reference.exact ?? null,
      name: known(name),
      tag: known(tag),
      digest: known(digest),
      platform: platform?.exact ?? null,
    },
  ];
}

/** Each FROM with its instructions, and the ARGs, ENVs and labels in force at its end. */
export function stages(source: Source, build: Build = {}): Stage[] {
  const opened = open(source);
  const model = modelOf(opened, build);
  const convert = new Converter(opened.file, opened.mark.length);
  return model.stages
    .filter(({ from }) => from !== undefined)
    .map((stage) => ({
      index: stage.index,
      name: stage.name ?? null,
      from: baseOf(opened, stage).exact ?? null,
      parent: stage.base.kind === 'stage' ? stage.base.stage.index : null,
      needs: [...new Set(dependenciesOf(stage).map(({ index }) => index))].sort((left, right) => left - right),
      platform: stage.platform?.exact ?? null,
      ...inForce(model, stage, stage.final, stepsUpTo(stage)),
      range: convert.range(stage.span),
    }));
}

/** The image of each FROM that names one. `scratch` and earlier stages are not images. */
export function baseImages(source: Source, build: Build = {}): BaseImage[] {
  const model = modelOf(open(source), build);
  return model.stages.flatMap((stage) => imageOf(model, stage));
}

/** The ARGs, ENVs and labels that the instruction on this line sees. On any other line, those of the next one. */
export function valuesAt(source: Source, line: number, build: Build = {}): ValuesInForce {
  const opened = open(source);
  const model = modelOf(opened, build);
  const { start } = opened.file.lineSpan(Math.max(1, line));
  const step = model.steps.find(({ instruction }) => instruction.span.end > start);
  if (step === undefined) {
    const last = model.stages.at(-1);
    return last ? inForce(model, last, last.final, stepsUpTo(last)) : { args: {}, env: {}, labels: {} };
  }
  // A FROM, like an ARG above the first one, sees only the global ARGs.
  if (step.stage === undefined || isStep(step, 'FROM')) return inForce(model, undefined, step.state, []);
  const steps = stepsUpTo(step.stage);
  return inForce(model, step.stage, step.state, steps.slice(0, steps.indexOf(step)));
}
