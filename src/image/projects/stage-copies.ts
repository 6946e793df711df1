import type { Word } from '../../dockerfile/nodes';
import { isStep, type Stage, type Step } from '../../model/model';
import * as posix from '../../source/posix-path';
import { resolvePath } from '../files/path-patterns';
import type { ImageModel } from '../image-model';

/** One source of a `COPY --from` that names a stage. Its paths are absolute, and may be patterns. */
export interface StageCopy {
  readonly step: Step<'COPY'>;
  readonly word: Word;
  readonly from: Stage;
  readonly source: string;
  readonly destination: string;
}

export function stageCopiesOf(model: ImageModel, { imports }: Stage): StageCopy[] {
  return imports.flatMap(({ step, origin }) => {
    const image = model.before(step);
    if (!image || origin.kind !== 'stage' || !isStep(step, 'COPY')) return [];
    const destination = resolvePath(image.workdir, step.expand(step.instruction.destination).shape);
    return step.instruction.sources.map((word) => ({
      step,
      word,
      from: origin.stage,
      source: posix.resolve(step.expand(word).shape),
      destination,
    }));
  });
}
