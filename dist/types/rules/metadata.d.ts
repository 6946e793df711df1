/** Worst first. */
export declare const SEVERITIES: readonly ["error", "warning", "info", "style"];
export type Severity = (typeof SEVERITIES)[number];
export declare const CATEGORIES: readonly ["security", "efficiency", "maintainability", "reliability", "best-practice"];
export type Category = (typeof CATEGORIES)[number];
export type RuleSource = 'syntax' | 'buildkit' | 'hadolint' | 'shellcheck' | 'dockerlint' | 'custom';
export type RuleId = `${RuleSource}/${string}`;
/** A safe fix cannot change what is built; an unsafe one may. */
export type FixSafety = 'safe' | 'unsafe';
export type OptionValue = number | boolean | string | readonly string[];
/** An option has the type of its default. Numbers are whole and not negative. */
export interface OptionSpec<Type extends OptionValue = OptionValue> {
    readonly default: Type;
    readonly description: string;
}
export interface Examples {
    /** A Dockerfile, or its instructions after `FROM debian:12`; for `of`, that file. */
    readonly bad: string;
    readonly good: string;
    /** The file that the examples are, if not `Dockerfile`. */
    readonly of?: string;
    /** Other files of the project, the same for both examples. */
    readonly files?: Readonly<Record<string, string>>;
    /** The bad example cannot be printed as it is, being binary or huge. The rule's own test has the real thing. */
    readonly isSketch?: true;
}
export interface RuleMetadata {
    readonly id: RuleId;
    /** What it checks, in kebab case. Unique; it selects the rule as the id does. */
    readonly name: string;
    readonly category: Category;
    /** In the `recommended` preset. */
    readonly severity: Severity | 'off';
    /** In the `hadolint` preset. A rule without it is not part of that preset. */
    readonly hadolintSeverity?: Severity | 'off';
    /** One sentence that says what to do. */
    readonly summary: string;
    readonly why: string;
    readonly examples: Examples;
    /**
     * Rules that see the same problem, and report it with the same subject. Declared on one side: the one that yields.
     */
    readonly twins?: readonly RuleId[];
    /** The safest kind of fix that the rule offers. */
    readonly fixable?: FixSafety;
    /** What the fix does, as an editor's menu shows it: "Add `-y`". */
    readonly fixTitle?: string;
    /** What it has only with `--online`. */
    readonly online?: 'findings' | 'fix';
    readonly options?: Readonly<Record<string, OptionSpec>>;
}
export declare function isAtLeast(severity: Severity, threshold: Severity): boolean;
export declare function sourceOf(id: RuleId): RuleSource;
/** `DL3008` for `hadolint/DL3008`. */
export declare function shortId(id: RuleId): string;
/** The rule's entry in the rule reference. Custom rules have none. */
export declare function documentationUrl(id: RuleId): string | undefined;
export declare function bySeverity<Item>(itemOf: (severity: Severity) => Item): Record<Severity, Item>;
