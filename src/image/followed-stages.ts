// Follows the stages of a Dockerfile, step by step. A stage is followed once, when it is first asked about. Nothing here
// depends on a build's target, so builds with the same stages and contexts share it.
import type { Invocation } from '../invocations/invocation';
import { isStep, type Origin, type Stage, type StageGraph, type State, type Step } from '../model/model';
import { runOf } from '../model/runs';
import { isWindowsStage } from '../model/windows';
import { EMPTY } from '../shell/variables';
import { LIMITS } from '../source/limits';
import { cached } from '../source/memoize';
import type { Span } from '../source/span';
import { UNKNOWN_MARK } from '../source/value';
import type { Workspace } from '../workspace/workspace';
import { baseContentsOf, type BaseSource } from './base';
import { contextFolderOf } from './build-contexts';
import { ANYTHING } from './changes';
import type { Cause } from './fact';
import type { ContextFolder } from './files/context-files';
import { resolvePath } from './files/path-patterns';
import { type Contents, type Image, withEffects } from './image';
import { type Launch, launchOf } from './launch';
import type { Followed } from './steps/calls';
import { followRun } from './steps/run-step';
import { type SourceOf, transferEffects, type TransferStep } from './steps/transfers';
import { withBaseVariables } from './variables';

export interface ImageSource extends BaseSource {
  readonly invocation: Invocation;
  readonly workspace: Workspace;
}

interface FollowedStage {
  readonly before: ReadonlyMap<Step, Contents>;
  readonly runs: ReadonlyMap<Step<'RUN'>, Followed>;
  readonly final: Contents;
}

function wordsIn(graph: StageGraph, step: Step): number {
  if (isStep(step, 'COPY', 'ADD')) return step.instruction.sources.length + step.instruction.heredocs.length;
  if (isStep(step, 'USER')) return 1;
  if (!isStep(step, 'RUN', 'CMD', 'ENTRYPOINT', 'HEALTHCHECK')) return 0;
  return runOf(graph, step).commands.reduce((words, { args }) => words + 1 + args.length, 1);
}

/** The stage, context or image that a COPY reads. Undefined for the main context. */
export function originOf(step: Step): Origin | undefined {
  return step.stage?.imports.find((each) => each.step === step)?.origin;
}

export class FollowedStages {
  readonly #stages = new Map<Stage, FollowedStage>();
  readonly #contexts = new Map<string | undefined, ContextFolder | undefined>();
  readonly #launches = { built: new Map<Stage, Launch[]>(), skipped: new Map<Stage, Launch[]>() };
  #wordsLeft: number = LIMITS.imageWords;

  constructor(private readonly source: ImageSource) {}

  /** Undefined for a step that is not followed. */
  before(step: Step): Image | undefined {
    const contents = step.stage && this.#follow(step.stage).before.get(step);
    return contents && this.#imageOf(contents, step.state, step.stage);
  }

  after(stage: Stage): Image {
    return this.#imageOf(this.#follow(stage).final, stage.final, stage);
  }

  isFollowedToEnd(stage: Stage): boolean {
    const { before } = this.#follow(stage);
    return stage.steps.every((step) => step.isTrigger || before.has(step));
  }

  /** Its RUNs, in a build that is sure to build it or in one that is not. */
  launchesOf(stage: Stage, isBuilt: boolean): readonly Launch[] {
    const { file } = this.source.model.dockerfile;
    return cached(this.#launches[isBuilt ? 'built' : 'skipped'], stage, () =>
      [...this.#follow(stage).runs].map(([step, followed]) => launchOf(file, step, followed, isBuilt)),
    );
  }

  #causeAt(step: Step, span: Span): Cause {
    return { file: this.source.model.dockerfile.file, span, step };
  }

  #imageOf({ base, history }: Contents, { user, workdir, variables }: State, stage: Stage | undefined): Image {
    const { profile } = base;
    const cause = user && stage?.from ? this.#causeAt(stage.from, user.instruction.user.span) : base.cause;
    const own = (name: string): ReturnType<Image['variable']> =>
      variables.get(name) && (variables.get(name)?.value ?? EMPTY);
    return {
      base,
      history,
      user: { name: (user ? user.value.exact : profile.user)?.split(':')[0] || undefined, cause },
      workdir: resolvePath(profile.workdir ?? UNKNOWN_MARK, workdir?.shape.replace(/^~/, './~') ?? '.'),
      variable: withBaseVariables(own, profile),
    };
  }

  /** Stages are followed in their order, so that a long chain of them needs no deep recursion. */
  #follow(wanted: Stage): FollowedStage {
    const { stages } = this.source.model;
    for (let next = stages[this.#stages.size]; next && !this.#stages.has(wanted); next = stages[this.#stages.size])
      this.#stages.set(next, this.#walk(next));
    return cached(this.#stages, wanted, () => this.#walk(wanted));
  }

  #startOf(stage: Stage): Contents {
    const parent = stage.base.kind === 'stage' ? stage.base.stage : undefined;
    const contents = (parent && this.#stages.get(parent)?.final) ?? baseContentsOf(this.source, stage);
    const trigger = parent?.steps.find(({ isTrigger }) => isTrigger);
    return trigger ? withEffects(contents, [ANYTHING], this.#causeAt(trigger, trigger.instruction.span)) : contents;
  }

  #walk(stage: Stage): FollowedStage {
    const { model } = this.source;
    const before = new Map<Step, Contents>();
    const runs = new Map<Step<'RUN'>, Followed>();
    const steps = isWindowsStage(model, stage) ? [] : stage.steps.filter(({ isTrigger }) => !isTrigger);
    let contents = this.#startOf(stage);
    for (const [at, step] of steps.entries()) {
      const cause = this.#causeAt(step, step.instruction.span);
      this.#wordsLeft -= wordsIn(model, step);
      if (this.#wordsLeft < 0) return { before, runs, final: withEffects(contents, [ANYTHING], cause) };
      before.set(step, contents);
      if (isStep(step, 'RUN')) {
        const image = this.#imageOf(contents, step.state, stage);
        const followed = followRun(step, runOf(model, step), image, (span) => this.#causeAt(step, span));
        runs.set(step, followed);
        contents = followed.contents;
      } else if (isStep(step, 'COPY', 'ADD')) {
        const image = this.#imageOf(contents, step.state, stage);
        contents = withEffects(contents, transferEffects(step, image, this.#sourcesOf(step), cause), cause);
      } else if (isStep(step, 'WORKDIR')) {
        // BuildKit gives a new folder to the USER.
        const { workdir, user } = this.#imageOf(contents, steps[at + 1]?.state ?? stage.final, stage);
        contents = withEffects(contents, [{ kind: 'folder', path: workdir, owner: user.name }], cause);
      } else if (isStep(step, 'VOLUME')) {
        const paths = step.instruction.paths.map((word) => resolvePath('/', step.expand(word).shape));
        contents = withEffects(
          contents,
          paths.map((path) => ({ kind: 'folder', path, owner: undefined, isCertain: false })),
          cause,
        );
      } else if (step.instruction.kind === 'UNPARSED') contents = withEffects(contents, [ANYTHING], cause);
    }
    return { before, runs, final: contents };
  }

  #sourcesOf(step: TransferStep): SourceOf {
    const origin = originOf(step);
    if (origin?.kind === 'stage') {
      const { stage } = origin;
      const contents = this.#stages.get(stage)?.final;
      return (path) => contents && { kind: 'image', contents, path, stage };
    }
    if (origin && origin.kind !== 'context') return () => undefined;
    const { workspace, invocation } = this.source;
    const context = cached(this.#contexts, origin?.name, () => contextFolderOf(workspace, invocation, origin?.name));
    return (path) => context && { kind: 'context', context, path: path.slice(1) || '.' };
  }
}
