import { didYouMean } from '../../messages/nearest';
import { code } from '../../messages/wording';
import { type Import, isStep, type Stage } from '../../model/model';
import { isStageNumber } from '../../model/origins';
import type { DockerfileContext } from '../context';
import { isBareName } from '../images/used-images';
import { defineRule, type Report } from '../rule';

/** Beyond this many stages, a search for typos at each use would take quadratic time. */
const MAX_TYPO_CANDIDATES = 200;

/** A trigger's `--from` is looked up in someone else's Dockerfile. */
function ownImports({ imports }: Stage): Import[] {
  return imports.filter(({ step }) => !step.isTrigger);
}

type Advice = Pick<Report, 'message' | 'isMinor'>;

function adviceForStage({ name }: Import, source: Stage, user: Stage): Advice | undefined {
  if (source.index > user.index)
    return { message: `Move the stage ${code(name.text)} above this one, which copies from it.` };
  // A stage that uses its own name has a rule of its own.
  return source === user && isStageNumber(name)
    ? { message: `Copy from an earlier stage: ${code(name.text)} is this one.` }
    : undefined;
}

function adviceFor(source: Import, user: Stage, { stages, invocation }: DockerfileContext): Advice | undefined {
  const { step, name, origin } = source;
  const isMount = isStep(step, 'RUN');
  if (origin.kind === 'stage') return adviceForStage(source, origin.stage, user);
  if (isStageNumber(name)) {
    return isMount
      ? { message: `Give the stage a name, and use that: a mount takes ${code(name.text)} for an image.` }
      : { message: `Copy from an earlier stage: there is no stage ${code(name.text)}.` };
  }
  const mayBeContext = invocation.kind !== 'dockerfile' && invocation.incomplete.has('contexts');
  if (origin.kind !== 'image' || !isBareName(name) || mayBeContext) return undefined;
  const names = stages.length > MAX_TYPO_CANDIDATES ? [] : stages.flatMap((stage) => stage.name ?? []);
  const hint = didYouMean(name.text, names);
  return {
    message: `No stage is called ${code(name.text)}, so Docker needs a named context or an image of that name.${hint || ' If it is an image, give it a tag.'}`,
    isMinor: isMount && hint === '',
  };
}

export const copyFromUnknownStage = defineRule({
  id: 'hadolint/DL3022',
  name: 'copy-from-unknown-stage',
  category: 'reliability',
  severity: 'warning',
  hadolintSeverity: 'warning',
  summary: 'Give `COPY --from`, and the `from` of a mount, an earlier stage, a named context, or an image with a tag.',
  why: 'Docker takes a name that it does not know for an image, so a mistyped stage is pulled from Docker Hub. In a mount, a name that resembles no stage is only `info`: it is mostly a named context.',
  examples: {
    bad: 'FROM golang:1.23 AS build\nFROM debian:12\nCOPY --from=biuld /out /srv',
    good: 'FROM golang:1.23 AS build\nFROM debian:12\nCOPY --from=build /out /srv',
  },
  twins: ['syntax/unknown-stage-number', 'syntax/invalid-flag', 'syntax/invalid-value', 'dockerlint/circular-stages'],

  check(context) {
    for (const stage of context.stages) {
      for (const source of ownImports(stage)) {
        const advice = adviceFor(source, stage, context);
        if (advice) context.report({ at: source.name, subject: source.name.text, ...advice });
      }
    }
  },
});

export const copyFromOwnStage = defineRule({
  id: 'hadolint/DL3023',
  name: 'copy-from-own-stage',
  category: 'reliability',
  severity: 'error',
  hadolintSeverity: 'error',
  summary: 'Do not let `--from` name the stage that it is in.',
  why: 'The stage would have to be finished before it can be built, so Docker refuses it.',
  examples: {
    bad: 'FROM debian:12 AS app\nCOPY --from=app /out /srv',
    good: 'FROM debian:12 AS app\nRUN cp -r /out /srv',
  },
  twins: ['dockerlint/circular-stages'],

  check({ stages, report }) {
    for (const stage of stages) {
      for (const { name, origin } of ownImports(stage)) {
        if (origin.kind !== 'stage' || origin.stage !== stage || isStageNumber(name)) continue;
        report({
          at: name,
          subject: name.text,
          message: `Name another stage: ${code(name.text)} is this one, and a stage cannot use itself.`,
          failsEveryBuild: true,
        });
      }
    }
  },
});

/** An image that is named in `--from`, like a stage on `scratch`, often holds nothing but the files to hand out. */
function holdsSystem({ name, origin }: Import): boolean {
  return origin.kind === 'stage' ? origin.stage.root.kind === 'image' : origin.kind === 'image' && isBareName(name);
}

export const copyWholeFilesystem = defineRule({
  id: 'hadolint/DL3067',
  name: 'copy-whole-filesystem',
  category: 'efficiency',
  severity: 'off',
  hadolintSeverity: 'warning',
  summary: 'Copy only the files that you need from another stage.',
  why: '`COPY --from=build / /` brings the build tools along, in one layer that no other image shares. A stage that starts from `scratch` holds only what was put there, and is exempt.',
  examples: {
    bad: 'FROM golang:1.23 AS build\nFROM debian:12\nCOPY --from=build / /',
    good: 'FROM golang:1.23 AS build\nFROM debian:12\nCOPY --from=build /out /srv',
  },

  check({ stages, report }) {
    for (const { step, name } of stages.flatMap(({ imports }) => imports).filter(holdsSystem)) {
      if (!isStep(step, 'COPY')) continue;
      const { sources, destination } = step.instruction;
      const root = sources.find((source) => step.expand(source).exact === '/');
      if (root === undefined || step.expand(destination).exact !== '/') continue;
      report({
        at: root,
        subject: 'COPY /',
        message: `Copy only what you need from ${code(name.text)}, or build on it with FROM: this takes its whole file system.`,
      });
    }
  },
});
