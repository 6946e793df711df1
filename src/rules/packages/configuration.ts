import { stepsFrom } from '../../model/lineage';
import type { BuildModel, Step } from '../../model/model';

/**
 * The steps for which a program's setting may have been changed in its configuration. They start at the first RUN that
 * mentions `setting`, or at the first copy to `location`.
 */
export function stepsConfigured(model: BuildModel, setting: RegExp, location: RegExp): ReadonlySet<Step> {
  return stepsFrom(model, ({ instruction }) => {
    if (instruction.kind === 'COPY' || instruction.kind === 'ADD') return location.test(instruction.argumentText.text);
    if (instruction.kind !== 'RUN') return false;
    const bodies = instruction.heredocs.map(({ body }) => body.text);
    // A setting that is given as an option holds for its own command only.
    return [instruction.argumentText.text, ...bodies].some((text) => setting.test(text.replace(/\s-o\s?\S+/g, '')));
  });
}

export const APT_CONFIGURATION = /apt\.conf/;
