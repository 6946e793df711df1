// What BuildKit refuses in a Dockerfile that parses, once it knows the build's variables and stages. The parser has
// found the rest. See https://github.com/moby/buildkit/blob/master/frontend/dockerfile/dockerfile2llb/convert.go
import { fieldOf, type Mount, type SyntaxProblem, type Word, type WordExpander } from '../dockerfile/nodes';
import { usesThirdPartyFrontend } from '../dockerfile/parser-directives';
import { IMAGE_NAME } from '../dockerfile/value-formats';
import { checkExpandedValues } from '../dockerfile/values';
import { code } from '../messages/wording';
import { memoize } from '../source/memoize';
import { lastIndexStartingBy } from '../source/span';
import { UNKNOWN } from '../source/value';
import { baseHasNoWorkdir } from './base-environment';
import { circlesOf } from './cycles';
import { type BuildModel, type Import, isStep, type Stage, type Step } from './model';
import * as posix from '../source/posix-path';

/**
 * Whether a bad value of this word is the author's mistake. An empty variable is there to be filled by whoever builds.
 * So is the default of an ARG in an image's name, which `InvalidDefaultArgInFrom` covers. A private value cannot be shown.
 */
function isFinal({ settings }: BuildModel, step: Step, word: Word): boolean {
  const references = step.references(word);
  const isOpen = references.some(({ name, hasFallback }) => !hasFallback && !step.state.variables.lookup(name)?.shape);
  if (isOpen || step.expand(word).isPrivate) return false;
  const isImageName = isStep(step, 'FROM') && word === step.instruction.image;
  return !isImageName || references.some(({ name }) => settings.args.has(name));
}

function problemsOfVariables(model: BuildModel, step: Step): SyntaxProblem[] {
  if (!step.instruction.line.text.includes('$')) return [];
  const expander: WordExpander = {
    expand: (word) => (isFinal(model, step, word) ? step.expand(word) : UNKNOWN),
    expandWords: (word) => (isFinal(model, step, word) ? step.expandWords(word) : []),
  };
  const problems: SyntaxProblem[] = [];
  checkExpandedValues(step.instruction, expander, (problem) => problems.push(problem));
  return problems;
}

/** A relative or missing target is taken from the working folder. Secrets and SSH agents have default targets. */
function isMountedOnRoot(step: Step, mount: Mount): boolean {
  const read = (name: string, otherwise: string): string | undefined => {
    const field = fieldOf(mount, name);
    return field ? field.value && step.expand(field.value).exact : otherwise;
  };
  const target = read('target', '.');
  if (!target || !/^(?:bind|cache|tmpfs)$/i.test(read('type', 'bind') ?? '')) return false;
  if (posix.isAbsolute(target)) return target === '/';
  const workdir = step.state.workdir ? step.state.workdir.exact : '.';
  if (workdir === undefined || !(posix.isAbsolute(workdir) || (step.stage && baseHasNoWorkdir(step.stage))))
    return false;
  return posix.resolve('/', workdir, target) === '/';
}

function problemsOfMounts(step: Step): SyntaxProblem[] {
  const mounts = isStep(step, 'RUN') ? step.instruction.mounts.filter((mount) => isMountedOnRoot(step, mount)) : [];
  return mounts.map((mount) => {
    const target = fieldOf(mount, 'target');
    const message = target
      ? 'Give the mount another `target`: this one is `/`, where Docker cannot mount.'
      : 'Give the mount a `target`: without one it goes to the working folder, and Docker cannot mount on `/`.';
    const { span } = target ?? mount;
    return { kind: 'invalid-flag', span, subject: 'RUN --mount target', message, isOnlyIfBuilt: true };
  });
}

const circlesIn = memoize(({ stages }: BuildModel) => circlesOf(stages));

function problemsOfImport(model: BuildModel, user: Stage, { name: { text, span }, origin }: Import): SyntaxProblem[] {
  if (origin.kind === 'image' && !IMAGE_NAME.accepts(text)) {
    const message = `${code(text)} is neither a stage of this file nor a valid image name.`;
    return [{ kind: 'invalid-value', span, subject: text, message }];
  }
  if (origin.kind !== 'stage' || origin.stage.index <= user.index) return [];
  // Stages that need each other have a rule of their own.
  if (circlesIn(model).get(origin.stage) === circlesIn(model).get(user)) return [];
  const message = `Move the stage ${code(text)} above this one: Docker takes files only from earlier stages.`;
  return [{ kind: 'invalid-flag', span, subject: text, message, isOnlyIfBuilt: true }];
}

/** The steps in which the parser has found nothing wrong. A trigger runs in someone else's build. */
function soundSteps({ steps, dockerfile }: BuildModel): Set<Step> {
  const sound = new Set(steps.filter(({ isTrigger }) => !isTrigger));
  for (const { span } of dockerfile.problems) {
    const step = steps[lastIndexStartingBy(steps, span.start, ({ instruction }) => instruction.span.start)];
    if (step) sound.delete(step);
  }
  return sound;
}

export const buildProblemsOf = memoize((model: BuildModel): readonly SyntaxProblem[] => {
  if (usesThirdPartyFrontend(model.dockerfile.file)) return [];
  const sound = soundSteps(model);
  // A build's args say nothing about a stage that it skips: that stage is built with others.
  const hasOwnArgs = ({ stage }: Step): boolean => model.settings.args.size === 0 || !stage || model.needed.has(stage);
  return [
    ...[...sound]
      .filter(hasOwnArgs)
      .flatMap((step) => [...problemsOfVariables(model, step), ...problemsOfMounts(step)]),
    ...model.stages.flatMap((stage) =>
      stage.imports.filter(({ step }) => sound.has(step)).flatMap((each) => problemsOfImport(model, stage, each)),
    ),
  ];
});
