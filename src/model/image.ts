import { withAncestors } from './lineage';
import { type BuildModel, isStep, type Step } from './model';

/** The steps that make up the target's image, from its farthest base stage on. Triggers are left out. */
export function shippedSteps({ target }: Pick<BuildModel, 'target'>): Step[] {
  const stages = target ? [...withAncestors([target])].reverse() : [];
  return stages.flatMap(({ steps }) => steps.filter(({ isTrigger }) => !isTrigger));
}

/** The ENTRYPOINT and the CMD that a container starts with, as far as these steps set them. */
export function startOf(steps: readonly Step[]): Step<'ENTRYPOINT' | 'CMD'>[] {
  const entrypoint = steps.findLast((step) => isStep(step, 'ENTRYPOINT'));
  const command = steps.findLast((step) => isStep(step, 'CMD'));
  return [entrypoint, command].filter((step) => step !== undefined);
}

/** Whether the instruction's arguments or heredocs match. */
export function mentions({ instruction: { argumentText, heredocs } }: Step, pattern: RegExp): boolean {
  return pattern.test(argumentText.text) || heredocs.some(({ body }) => pattern.test(body.text));
}
