import type { Reference } from '../dockerfile/expandable';
import type { ImageReference } from '../dockerfile/image-reference';
import type { Dockerfile, Instruction, InstructionKind, Word, WordExpander } from '../dockerfile/nodes';
import type { PublishedFacts } from '../image/profiles/published';
import type { Span } from '../source/span';
import type { Value } from '../source/value';
import type { Scope } from './scope';
/** What a build decides about its Dockerfile. */
export interface BuildSettings {
    readonly args: ReadonlyMap<string, Value>;
    /** Whether `args` is all that the build passes. If not, an ARG with no default is unknown instead of unset. */
    readonly hasAllArgs: boolean;
    /** Undefined means the last stage. */
    readonly target: Value | undefined;
    readonly platforms: readonly Value[];
    readonly namedContexts: ReadonlySet<string>;
    /** All that the image of a stage's FROM sets with ENV, if that is known. Otherwise it may set anything. */
    readonly baseEnvironmentOf?: (stage: Stage) => ReadonlyMap<string, Value> | undefined;
    /** What a registry says of an image, with `--online`. */
    readonly publishedOf?: ((image: ImageReference) => PublishedFacts | undefined) | undefined;
}
/** What `FROM`, `--from` or a mount's `from` refers to. */
export type Origin = {
    readonly kind: 'scratch';
} | {
    readonly kind: 'stage';
    readonly stage: Stage;
} | {
    readonly kind: 'image';
    readonly image: ImageReference;
} | {
    readonly kind: 'context';
    readonly name: string;
}
/**
 * A variable leaves open whether it is an image or one of these stages; or it is a stage number that does not exist.
 */
 | {
    readonly kind: 'unknown';
    readonly candidates: readonly Stage[];
};
/** What is in force at a point of a stage. Undefined means as the base image has it. */
export interface State {
    readonly variables: Scope;
    readonly shell: Instruction<'SHELL'> | undefined;
    readonly user: {
        readonly value: Value;
        readonly instruction: Instruction<'USER'>;
    } | undefined;
    /** Joined with the WORKDIRs before it. It is relative if the first one was. */
    readonly workdir: Value | undefined;
}
/** An instruction in its place in one build. */
export interface Step<Kind extends InstructionKind = InstructionKind> extends WordExpander {
    readonly instruction: Instruction<Kind>;
    /** Undefined for an ARG before the first FROM. */
    readonly stage: Stage | undefined;
    /** It follows ONBUILD, so it runs in the builds that start from this image, after the whole stage. */
    readonly isTrigger: boolean;
    /** Before the instruction takes effect. For FROM, the variables are the global ARGs. */
    readonly state: State;
    /** The variables that BuildKit expands in `word`, or in the whole instruction. */
    readonly references: (word?: Word) => readonly Reference[];
}
/** A `COPY --from` or a mount's `from`. */
export interface Import {
    readonly step: Step<'COPY' | 'RUN'>;
    readonly name: Word;
    readonly origin: Origin;
}
export interface Stage {
    /** Its number in `--from`; -1 for instructions that come before any FROM. */
    readonly index: number;
    /** In lower case. */
    readonly name: string | undefined;
    /** Undefined for instructions that come before any FROM. */
    readonly from: Step<'FROM'> | undefined;
    readonly base: Origin;
    /** The base at the far end of the chain of stages that this one is built on. Never a stage. */
    readonly root: Origin;
    /** The build skips it and a variable names its base, so another build may give it another. */
    readonly hasOpenBase: boolean;
    /** What a registry says of the image at its `root`. */
    readonly published: PublishedFacts | undefined;
    /** The `--platform` of its FROM, or of the nearest stage that it is built on. */
    readonly platform: Value | undefined;
    /** In source order, without FROM. ONBUILD gives two steps: itself, then its trigger. */
    readonly steps: readonly Step[];
    /** After its last instruction, without triggers. */
    readonly final: State;
    readonly imports: readonly Import[];
    readonly span: Span;
}
/** What a model holds whatever its target is. */
export interface StageGraph {
    readonly dockerfile: Dockerfile;
    /** What FROM sees: the predefined ARGs and those before the first FROM. */
    readonly globalArgs: Scope;
    readonly stages: readonly Stage[];
    /** In source order: global ARGs, FROMs and triggers too. */
    readonly steps: readonly Step[];
}
/** One Dockerfile under one build. */
export interface BuildModel extends StageGraph {
    readonly settings: BuildSettings;
    /** The stage that the build makes. Undefined if its target is unknown or names no stage. */
    readonly target: Stage | undefined;
    /** The target and all that it depends on; every stage if there is no target. */
    readonly needed: ReadonlySet<Stage>;
    /** The target and the stages that it is built on, whose layers end up in the image. Empty if there is no target. */
    readonly shipped: ReadonlySet<Stage>;
}
export declare function isStep<Kind extends InstructionKind>(step: Step, ...kinds: readonly Kind[]): step is Step & Step<Kind>;
