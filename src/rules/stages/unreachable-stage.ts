import { expand } from '../../dockerfile/expand';
import { templateOf } from '../../dockerfile/expandable';
import { code } from '../../messages/wording';
import type { BuildModel, Stage } from '../../model/model';
import { dependenciesOf } from '../../model/origins';
import { memoize } from '../../source/memoize';
import { couldEqual, UNKNOWN } from '../../source/value';
import type { Build } from '../context';
import { defineRule } from '../rule';

/** With other args, `FROM build-${MODE}` picks another stage. */
function alternativeBases({ from }: Stage, { stages, dockerfile }: BuildModel): Stage[] {
  if (from === undefined) return [];
  const { value } = expand(templateOf(from.instruction.image, dockerfile.escape), () => UNKNOWN);
  return value.exact === undefined ? stages.filter(({ name }) => name !== undefined && couldEqual(value, name)) : [];
}

/** A stage that a named context replaces is still needed: it is the default for a build without that context. */
function replacedStages({ base, imports }: Stage, { stages }: BuildModel): Stage[] {
  return [base, ...imports.map(({ origin }) => origin)].flatMap((origin) =>
    origin.kind === 'context' ? stages.filter(({ name }) => name === origin.name) : [],
  );
}

function stagesNeededBy({ invocation, model }: Build): Stage[] {
  // A Dockerfile on its own may be built with any `--target`.
  const isAnyTarget = invocation.kind === 'dockerfile' && invocation.target === undefined;
  // The last stage is what a plain `docker build` makes, often for production beside a Compose file for development.
  const needed = new Set([
    ...model.needed,
    ...model.stages.slice(-1),
    ...model.stages.filter(({ name }) => isAnyTarget && name !== undefined),
  ]);
  for (const stage of needed) {
    for (const source of [...dependenciesOf(stage), ...alternativeBases(stage, model), ...replacedStages(stage, model)])
      needed.add(source);
  }
  return [...needed];
}

const neededIndexes = memoize(
  (builds: readonly Build[]) => new Set(builds.flatMap(stagesNeededBy).map(({ index }) => index)),
);

export const unreachableStage = defineRule({
  id: 'dockerlint/unreachable-stage',
  name: 'unreachable-stage',
  category: 'maintainability',
  severity: 'info',
  summary: 'Remove the stages that no build needs.',
  why: 'BuildKit skips them, so tests or checks in them never run. Someone may build a named stage with `--target`, so it is reported only if a build file or `--build-target` says what is built. The last stage is the default target, and always counts as needed.',
  examples: {
    bad: 'FROM golang:1.25\nRUN go vet ./...\n\nFROM debian:12',
    good: 'FROM golang:1.25 AS vet\nRUN go vet ./...\n\nFROM debian:12',
  },

  check({ stages, allBuilds, report }) {
    for (const { index, name, from } of stages) {
      if (from === undefined || neededIndexes(allBuilds).has(index)) continue;
      const { instruction } = from;
      report({
        at: instruction.name ?? instruction.image,
        subject: 'FROM',
        message:
          name === undefined
            ? 'No build needs this stage, so Docker skips it. Remove it, or name it and use it.'
            : `No declared build needs the stage ${code(name)}, so Docker skips it. Remove it, or make it a build’s target.`,
      });
    }
  },
});
