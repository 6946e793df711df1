// Builds that differ only in their target have the same stages. They share them, and all that is worked out from them.
import { memoize } from '../source/memoize';
import type { BuildModel, BuildSettings, Stage, StageGraph } from './model';
import { dependenciesOf, reachableFrom, stagesOf } from './origins';

function targetOf(stages: readonly Stage[], { target }: BuildSettings): Stage | undefined {
  if (target === undefined || target.exact === '') return stages.at(-1);
  const wanted = target.exact?.toLowerCase();
  return wanted === undefined ? undefined : stages.findLast(({ name }) => name === wanted);
}

export function withTarget({ dockerfile, globalArgs, stages, steps }: StageGraph, settings: BuildSettings): BuildModel {
  const target = targetOf(stages, settings);
  return {
    dockerfile,
    settings,
    globalArgs,
    stages,
    steps,
    target,
    needed: target ? reachableFrom(target, dependenciesOf) : new Set(stages),
    shipped: target ? reachableFrom(target, ({ base }) => stagesOf(base)) : new Set(),
  };
}

/** A build's args say nothing about the base of a stage that it skips: that stage is built with others. */
export function leavesBaseOpen({ needed, settings }: BuildModel, stage: Stage): boolean {
  return !needed.has(stage) && settings.args.size > 0 && (stage.from?.references().length ?? 0) > 0;
}

/**
 * The model of a build on the stages of another. The two must give the same values to all the variables that the
 * Dockerfile mentions. Undefined if their targets still make a stage differ.
 */
export function onStagesOf(graph: StageGraph, settings: BuildSettings): BuildModel | undefined {
  const model = withTarget(graph, settings);
  return model.stages.every((stage) => stage.hasOpenBase === leavesBaseOpen(model, stage)) ? model : undefined;
}

/** Computes once for all the models that share their stages. */
export function memoizeByStages<Graph extends StageGraph, Result extends object>(
  compute: (graph: Graph) => Result,
): (graph: Graph) => Result {
  const slotOf = memoize<Graph['steps'], { result?: Result }>(() => ({}));
  return (graph) => (slotOf(graph.steps).result ??= compute(graph));
}
