import type { Dockerfile, InstructionKind } from '../dockerfile/nodes';
import type { BaseSource } from '../image/base';
import type { FollowedStages } from '../image/followed-stages';
import { ImageModel } from '../image/image-model';
import type { RegistryAnswers } from '../image/registry/job-answers';
import type { Invocation } from '../invocations/invocation';
import { type CheckedScript } from '../model/checked-scripts';
import { type Commands, type Operations } from '../model/commands';
import type { BuildModel, Stage, Step } from '../model/model';
import { type CommandStep, type Run, type ScriptRun } from '../model/runs';
import type { Workspace } from '../workspace/workspace';
import type { Policy } from './policy';
export interface Build {
    readonly invocation: Invocation;
    readonly model: BuildModel;
}
/** What is known of a build's base images. */
export interface BaseKnowledge extends Omit<BaseSource, 'model'> {
    /** With `--online`. Read it with `answerFor`. */
    readonly registryAnswers?: RegistryAnswers | undefined;
}
export interface ContextSource extends Build, BaseKnowledge {
    /** Every build of this Dockerfile, this one too, also those that the run was not asked for. */
    readonly allBuilds: readonly Build[];
    readonly policy: Policy;
    readonly workspace: Workspace;
}
/** What every rule gets to know about one Dockerfile under one build. */
export interface DockerfileContext extends ContextSource {
    readonly dockerfile: Dockerfile;
    readonly stages: readonly Stage[];
    /** The steps of these kinds in source order, ONBUILD triggers too. */
    readonly steps: <Kind extends InstructionKind>(...kinds: readonly Kind[]) => readonly Step<Kind>[];
    /** What each RUN executes. */
    readonly runs: readonly Run[];
    /** The runs that a POSIX shell reads. */
    readonly scripts: readonly ScriptRun[];
    /** The scripts that the shell rules check, also those with a syntax error, whose tree is the parser's best guess. */
    readonly checkedScripts: readonly CheckedScript[];
    /** The checked scripts that have no syntax error. Use these, unless the rule may explain such an error. */
    readonly parsedScripts: readonly CheckedScript[];
    /** What a CMD, ENTRYPOINT or HEALTHCHECK executes. */
    readonly runOf: (step: CommandStep) => Run;
    readonly commands: Commands;
    /** What the runs ask of package managers. */
    readonly packageOperations: Operations;
    /** The operations that install. */
    readonly installs: Operations;
    /** What is in the image at each step and command. */
    readonly image: ImageModel;
}
/** Made once for each build. `followed` may be that of a build with the same stages and contexts. Throws only `LimitError`. */
export declare function createContext(source: ContextSource, followed?: FollowedStages): DockerfileContext;
