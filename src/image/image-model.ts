// What is in the image at each step and each command of one build.
// The questions to put to an `Image` are in programs.ts, packages.ts, accounts.ts and files/.
import type { Stage, Step } from '../model/model';
import { certainDependenciesOf, dependenciesOf, reachableFrom } from '../model/origins';
import { isWindowsStage } from '../model/windows';
import type { Command } from '../shell/command';
import { FollowedStages, type ImageSource } from './followed-stages';
import type { Image } from './image';
import type { Call, Launch } from './launch';
import { startsOf } from './steps/start';

export class ImageModel {
  #built: ReadonlySet<Stage> | undefined;
  #starts: readonly Launch[] | undefined;
  #runs: readonly Launch[] | undefined;
  #calls: ReadonlyMap<Command, Call> | undefined;

  constructor(
    readonly source: ImageSource,
    private readonly followed: FollowedStages = new FollowedStages(source),
  ) {}

  /** Every RUN, in order. Triggers and Windows stages are not followed. */
  get runs(): readonly Launch[] {
    return (this.#runs ??= this.source.model.stages.flatMap((stage) =>
      this.followed.launchesOf(stage, this.isBuilt(stage)),
    ));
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
    return this.followed.before(step);
  }

  after(stage: Stage): Image {
    return this.followed.after(stage);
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

  #followStarts(): Launch[] {
    const { model, invocation } = this.source;
    const { target } = model;
    if (target === undefined || isWindowsStage(model, target)) return [];
    return this.followed.isFollowedToEnd(target) ? startsOf(model, this.after(target), invocation.runtime) : [];
  }

  #allCalls(): ReadonlyMap<Command, Call> {
    if (this.#calls) return this.#calls;
    const calls = new Map<Command, Call>();
    for (const launch of this.runs) for (const call of launch.calls) calls.set(call.command, call);
    return (this.#calls = calls);
  }
}
