import type { BuildModel, Stage, StageGraph, Step } from './model';

/** The steps that `isStart` picks, and all that come after one: in its stage, and in the stages built on that. */
export function stepsFrom({ stages }: StageGraph, isStart: (step: Step) => boolean): ReadonlySet<Step> {
  const reached = new Set<Step>();
  const startedStages = new Set<Stage>();
  for (const stage of stages) {
    let hasStarted = stage.base.kind === 'stage' && startedStages.has(stage.base.stage);
    for (const step of stage.steps) {
      hasStarted ||= isStart(step);
      if (hasStarted) reached.add(step);
    }
    if (hasStarted) startedStages.add(stage);
  }
  return reached;
}

/** Whether the step's layer ends up in an image. A trigger's does, in someone else's. */
export function isShipped({ shipped }: BuildModel, { stage, isTrigger }: Step): boolean {
  return isTrigger || (stage !== undefined && shipped.has(stage));
}

/** The stages that have a step of their own that `matches`, and all that are built on them. */
export function stagesInheriting({ stages }: BuildModel, matches: (step: Step) => boolean): ReadonlySet<Stage> {
  const heirs = new Set<Stage>();
  for (const stage of stages) {
    const inherits = stage.base.kind === 'stage' && heirs.has(stage.base.stage);
    if (inherits || stage.steps.some(matches)) heirs.add(stage);
  }
  return heirs;
}

/** These stages, and then all that they are built on, nearest first. */
export function withAncestors(stages: Iterable<Stage>): ReadonlySet<Stage> {
  const reached = new Set(stages);
  for (const { base } of reached) if (base.kind === 'stage') reached.add(base.stage);
  return reached;
}
