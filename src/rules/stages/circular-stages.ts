import { code } from '../../messages/wording';
import { circlesOf } from '../../model/cycles';
import { defineRule } from '../rule';

export const circularStages = defineRule({
  id: 'dockerlint/circular-stages',
  name: 'circular-stages',
  category: 'reliability',
  severity: 'error',
  summary: 'Let no stage depend on itself, directly or through others.',
  why: 'No stage of a circle can be built first. Docker refuses the file, whatever the target is.',
  examples: {
    bad: 'FROM debian:12 AS base\nCOPY --from=build /out /srv\n\nFROM base AS build\nRUN make',
    good: 'FROM debian:12 AS build\nRUN make\n\nFROM debian:12\nCOPY --from=build /out /srv',
  },

  check({ stages, report }) {
    const circles = circlesOf(stages);
    for (const stage of stages) {
      for (const { step, name, origin } of stage.imports) {
        // Every circle has a link that does not point up the file, and that one is at fault.
        if (step.isTrigger || origin.kind !== 'stage' || origin.stage.index < stage.index) continue;
        if (circles.get(origin.stage) !== circles.get(stage)) continue;
        const message =
          origin.stage === stage
            ? `${code(name.text)} is this very stage. Take the files from an earlier one.`
            : `Stage ${code(name.text)} needs this stage in turn, so neither can be built. Move what they share to an earlier stage.`;
        report({ at: name, subject: name.text, message, failsEveryBuild: true });
      }
    }
  },
});
