import type { Invocation } from '../invocations/invocation';
import type { BuildFileProblem, Outline } from '../invocations/resolution';
import type { BuildModel } from '../model/model';
import type { Location } from '../source/source-file';
import type { Workspace } from '../workspace/workspace';
import type { BaseKnowledge, DockerfileContext } from './context';
import type { Edit, Located } from './edits';
import type { FixSafety, OptionSpec, OptionValue, RuleMetadata } from './metadata';
/** A second place that explains a finding, such as the cause of what fails at the first. */
export interface RelatedPlace {
    /** In the file of the finding, or a `Location` in any file. */
    readonly at: Located | Location;
    /** A few words on what stands there: "the lists are deleted here". */
    readonly label: string;
}
export interface Report {
    /** The exact token at fault. */
    readonly at: Located;
    /**
     * The smallest thing that the finding is about: a package, a variable, an image without its tag. The baseline knows a
     * finding by it, so it must survive harmless edits, and hold no line number, secret or private value.
     */
    readonly subject: string;
    /** Tells problems with one subject apart in the baseline. Unlike the subject, twins need not share it. */
    readonly variant?: string | undefined;
    /** Narrows a released subject in the baseline. Stored entries without it keep matching, and fingerprints ignore it. */
    readonly detail?: string | undefined;
    /** For a problem of a whole install: how many packages it names. By that the baseline knows it when it is split. */
    readonly packageCount?: number | undefined;
    /** Says what to do, with the user's text in `code()`. */
    readonly message: string;
    /** Reports of one rule in the same group, such as one command, are folded into one by the rule's `fold`. */
    readonly group?: Located;
    readonly related?: readonly RelatedPlace[] | undefined;
    /** Where the value at fault is written, if `at` only uses it. Findings that share it are shown as one, there. */
    readonly cause?: Location | undefined;
    readonly fix?: Edit | readonly Edit[] | undefined;
    /** What this fix does, if the rule's `fixTitle` does not say it. */
    readonly fixTitle?: string | undefined;
    /** If it is not the rule's `fixable`. */
    readonly fixSafety?: FixSafety;
    /** True, but hadolint cannot see it. The `hadolint` preset leaves it out, so that a green repository stays green. */
    readonly isBeyondHadolint?: boolean;
    /**
     * True, but harm is unlikely here. It is only `info` while the rule is a warning, except in the `hadolint` and
     * `buildkit` presets.
     */
    readonly isMinor?: boolean;
    /** The failure is likely, but not certain. It is only a warning while the rule is an error. */
    readonly isUncertain?: boolean;
    /** Docker refuses the whole file. Other errors are only warnings in a stage that the build skips. */
    readonly failsEveryBuild?: boolean;
}
export type Options = Readonly<Record<string, OptionValue>>;
export interface RuleContext<Values = Options> extends DockerfileContext {
    readonly options: Values;
    readonly report: (report: Report) => void;
}
/** A build that a file declares, with its Dockerfile. */
export interface DeclaredBuild {
    readonly invocation: Invocation;
    /** Undefined if the Dockerfile is remote, missing, unreadable, a template or excluded. It is read on first use. */
    readonly model: () => BuildModel | undefined;
    /** Undefined if the run does not lint its Dockerfile. */
    readonly bases?: BaseKnowledge | undefined;
}
export interface BuildFileReport extends Omit<Report, 'at'> {
    /** In a file that declares builds. The group and the edits lie in the same file. */
    readonly at: Location;
    /** The builds that it is about. */
    readonly invocations: readonly Invocation[];
}
export interface BuildFilesContext<Values = Options> {
    /** Every build of the files concerned, also those that the run was not asked for. */
    readonly builds: readonly DeclaredBuild[];
    readonly problems: readonly BuildFileProblem[];
    readonly outlines: ReadonlyMap<string, Outline>;
    readonly workspace: Workspace;
    readonly options: Values;
    readonly report: (report: BuildFileReport) => void;
}
export interface Rule<Values = Options> extends RuleMetadata {
    /** Runs for each Dockerfile, under each of its builds. */
    readonly check?: (context: RuleContext<Values>) => void;
    /** Runs once over all declared builds, and reports in the files that declare them. */
    readonly checkBuilds?: (context: BuildFilesContext<Values>) => void;
    /** For a custom rule that reads only one kind of instruction. Those on LABEL also run on a built image. */
    readonly onlyKeyword?: string | undefined;
    /** The message for several subjects of one group. */
    readonly fold?: (subjects: readonly string[]) => string;
}
type Widened<Type> = Type extends number ? number : Type extends boolean ? boolean : Type extends string ? string : readonly string[];
export type ValuesOf<Specs extends Record<string, OptionSpec>> = {
    readonly [Name in keyof Specs]: Widened<Specs[Name]['default']>;
};
/** Gives `check` its options with their types. The config checks the values against the same specs. */
export declare function defineRule<Specs extends Record<string, OptionSpec>>(rule: Rule<ValuesOf<Specs>> & {
    readonly options?: Specs;
}): Rule;
export {};
