import type { FileList } from '../invocations/given-calls';
import type { RuleId } from '../rules/metadata';
import type { Policy } from '../rules/policy';
import type { Rule } from '../rules/rule';
import type { RuleIndex } from '../rules/rule-index';
import type { RuleSetting } from '../rules/run-rule';
export declare const PRESETS: readonly ["recommended", "hadolint", "buildkit", "all"];
export type Preset = (typeof PRESETS)[number];
export declare const FAIL_LEVELS: readonly ["error", "warning", "info", "style", "none"];
export type FailLevel = (typeof FAIL_LEVELS)[number];
export declare const COPY_POLICIES: readonly ["new", "inherit"];
export type CopyPolicy = (typeof COPY_POLICIES)[number];
/** How one file is linted. Files with equal settings share one object. */
export interface Settings {
    readonly preset: Preset;
    /**
     * The rules that are on for this file, after per-rule `exclude` and `overrides`. Syntax rules are always among them.
     */
    readonly rules: ReadonlyMap<RuleId, RuleSetting>;
    /** Rules that the user turned off by name. What they would report is silenced in their twins too. */
    readonly ignored: ReadonlySet<RuleId>;
    /** `--select` chose the rules. */
    readonly isNarrowed: boolean;
    readonly policy: Policy;
    readonly failLevel: FailLevel;
    /** Whether comments may hide findings. */
    readonly directives: boolean;
    /**
     * The rules that a name in a directive stands for: undefined if it is unknown, empty if it is known but not checked.
     */
    readonly resolveName: (name: string) => readonly RuleId[] | undefined;
    readonly twinsOf: (id: RuleId) => readonly Rule[];
    /** The same config and flags over more rules, which replace any that have their ids. */
    readonly including: (rules: readonly Rule[]) => Settings;
}
export interface ConfiguredFileList extends FileList {
    /** `file:line`, for an error. */
    readonly origin: string;
}
/** All the config files of a project, under the flags of one run. */
export interface Configuration {
    /** Of the config that holds for the working directory. */
    readonly failLevel: FailLevel;
    /** A workspace path, if a config names one. */
    readonly baseline: string | undefined;
    /** Whether the findings in a copy of a known file are new, or as old as those of its original. */
    readonly copies: CopyPolicy;
    /** The `build-files` of the config at the project root. */
    readonly fileLists: readonly ConfiguredFileList[];
    /** Built-in, plugin and custom rules, as they are known in the working directory. */
    readonly index: RuleIndex;
    /** Whether a config's `exclude` covers the file. */
    isExcluded(path: string): Promise<boolean>;
    settingsFor(path: string): Promise<Settings>;
}
