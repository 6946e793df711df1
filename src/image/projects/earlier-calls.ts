import { withAncestors } from '../../model/lineage';
import type { Stage } from '../../model/model';
import type { ImageModel } from '../image-model';
import type { Call } from '../launch';

/** The commands that made a stage, from those of its farthest base stage on. */
export function callsBehind({ runs }: ImageModel, stage: Stage | undefined): Call[] {
  const lineage = withAncestors(stage ? [stage] : []);
  return runs.filter(({ step }) => step?.stage && lineage.has(step.stage)).flatMap(({ calls }) => calls);
}

/** The commands that ran in the image before this one. */
export function callsBefore(model: ImageModel, call: Call): Call[] {
  const calls = callsBehind(model, call.launch.step?.stage);
  return calls.slice(0, Math.max(0, calls.indexOf(call)));
}
