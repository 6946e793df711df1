// What is in the image at each step and each command of one build. A stage is followed once, when it is first asked about.
// The questions to put to an `Image` are in programs.ts, packages.ts, accounts.ts and files/.
import type { Invocation } from '../invocations/invocation';
import { type BuildModel, isStep, type Origin, type Stage, type State, type Step } from '../model/model';
import { certainDependenciesOf, dependenciesOf, reachableFrom } from '../model/origins';
import { runOf } from '../model/runs';
import { isWindowsStage } from '../model/windows';
import type { Command } from '../shell/command';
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
import { type Call, type Launch, launchOf } from './launch';
import { followRun } from './steps/run-step';
import { startsOf } from './steps/start';
import { type SourceOf, transferEffects, type TransferStep } from './steps/transfers';
import { withBaseVariables } from './variables';

export interface ImageSource extends BaseSource {
  readonly invocation: Invocation;
  readonly workspace: Workspace;
}

interface FollowedStage {
  readonly before: ReadonlyMap<Step, Contents>;
  readonly launches: readonly Launch[];
  readonly final: Contents;
}

function wordsIn(model: BuildModel, step: Step): number {
  if (isStep(step, 'COPY', 'ADD')) return step.instruction.sources.length + step.instruction.heredocs.length;
  if (isStep(step, 'USER')) return 1;
  if (!isStep(step, 'RUN', 'CMD', 'ENTRYPOINT', 'HEALTHCHECK')) return 0;
  return runOf(model, step).commands.reduce((words, { args }) => words + 1 + args.length, 1);
}

export class ImageModel {
  readonly #stages = new Map<Stage, FollowedStage>();
  readonly #contexts = new Map<string | undefined, ContextFolder | undefined>();
  #wordsLeft: number = LIMITS.imageWords;
  #built: ReadonlySet<Stage> | undefined;
  #starts: readonly Launch[] | undefined;
  #runs: readonly Launch[] | undefined;
  #calls: ReadonlyMap<Command, Call> | undefined;

  constructor(readonly source: ImageSource) {}

  /** Every RUN, in order. Triggers and Windows stages are not followed. */
  get runs(): readonly Launch[] {
    return (this.#runs ??= this.source.model.stages.flatMap((stage) => this.#follow(stage).launches));
  }

  /** The commands of those. */
  get calls(): Iterable<Call> {
    return this.#allCalls().values();
  }

  /** What a container of the target starts with, and its health check. A Compose service has a say in both. */
  get starts(): readonly Launch[] {
    return (this.#starts ??= this.#followStarts());
  }

  callOf(command: Command): Call | undefined {
    return this.#allCalls().get(command);
  }

  /** Undefined for a step that is not followed. */
  before(step: Step): Image | undefined {
    const contents = step.stage && this.#follow(step.stage).before.get(step);
    return contents && this.#imageOf(contents, step.state, step.stage);
  }

  after(stage: Stage): Image {
    return this.#imageOf(this.#follow(stage).final, stage.final, stage);
  }

  /**
   * The stages that become images. A declared build has only its target. In a Dockerfile on its own, a stage that no
   * other one uses is there for `--target`.
   */
  get imageStages(): readonly Stage[] {
    const { invocation, model } = this.source;
    const { stages, target } = model;
    if (invocation.kind !== 'dockerfile' || invocation.target) return target ? [target] : [];
    const used = new Set(stages.flatMap(dependenciesOf));
    return stages.filter((stage) => stage === target || (stage.from !== undefined && !used.has(stage)));
  }

  /** Whether this build is sure to build the stage. */
  isBuilt(stage: Stage | undefined): boolean {
    const { target } = this.source.model;
    this.#built ??= target ? reachableFrom(target, certainDependenciesOf) : new Set();
    return stage !== undefined && this.#built.has(stage);
  }

  /** The stage, context or image that a COPY reads. Undefined for the main context. */
  originOf(step: Step): Origin | undefined {
    return step.stage?.imports.find((each) => each.step === step)?.origin;
  }

  #followStarts(): Launch[] {
    const { model, invocation } = this.source;
    const { target } = model;
    if (target === undefined || isWindowsStage(model, target)) return [];
    const { before } = this.#follow(target);
    const isFollowed = target.steps.every((step) => step.isTrigger || before.has(step));
    return isFollowed ? startsOf(model, this.after(target), invocation.runtime) : [];
  }

  #allCalls(): ReadonlyMap<Command, Call> {
    return (this.#calls ??= new Map(this.runs.flatMap(({ calls }) => calls).map((call) => [call.command, call])));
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
    const launches: Launch[] = [];
    const steps = isWindowsStage(model, stage) ? [] : stage.steps.filter(({ isTrigger }) => !isTrigger);
    let contents = this.#startOf(stage);
    for (const [at, step] of steps.entries()) {
      const cause = this.#causeAt(step, step.instruction.span);
      this.#wordsLeft -= wordsIn(model, step);
      if (this.#wordsLeft < 0) return { before, launches, final: withEffects(contents, [ANYTHING], cause) };
      before.set(step, contents);
      if (isStep(step, 'RUN')) {
        const image = this.#imageOf(contents, step.state, stage);
        const followed = followRun(step, runOf(model, step), image, (span) => this.#causeAt(step, span));
        launches.push(launchOf(model.dockerfile.file, step, followed, this.isBuilt(stage)));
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
    return { before, launches, final: contents };
  }

  #sourcesOf(step: TransferStep): SourceOf {
    const origin = this.originOf(step);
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
