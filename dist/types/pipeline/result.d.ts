import type { FailLevel } from '../config/settings';
import type { SkipReason } from '../discovery/classify';
import type { FileKind } from '../invocations/build-kind';
import type { FixSafety, RuleId, RuleMetadata, Severity } from '../rules/metadata';
import type { SourceFile } from '../source/source-file';
/** Lines and columns start at 1, and `endColumn` is exclusive. */
export interface Region {
    readonly line: number;
    readonly column: number;
    readonly endLine: number;
    readonly endColumn: number;
}
/** A workspace path is relative to the project root; `file` is the same place from the working directory. */
export interface FilePath {
    readonly path: string;
    readonly file: string;
}
export interface BuildName extends FilePath {
    readonly kind: FileKind;
    readonly name: string;
}
/** A second place that explains a finding. It may lie in another file. */
export interface RelatedLocation extends FilePath, Region {
    readonly label: string;
    /** The text of line `line`, with secrets masked. */
    readonly snippet: string;
}
export interface SuggestedFix {
    /** What it does: "Add `-y`". */
    readonly title: string;
    readonly safety: FixSafety;
    /** Sorted, and never overlapping. */
    readonly edits: readonly (Region & {
        readonly text: string;
    })[];
}
/** A finding as it is reported. Secrets are masked in all of its text. */
export interface Violation extends Region {
    readonly rule: RuleId;
    readonly severity: Severity;
    readonly message: string;
    /** Free of line numbers, and unique within a report. */
    readonly fingerprint: string;
    /** What it is about; several if findings of one command were folded into it. */
    readonly subjects: readonly string[];
    /** Where the folded findings after the first one are. */
    readonly related: readonly Region[];
    readonly relatedLocations: readonly RelatedLocation[];
    /** The declared builds under which it holds. Empty for a Dockerfile on its own. */
    readonly invocations: readonly BuildName[];
    /** The text of line `line`. Masking keeps the columns. */
    readonly snippet: string;
    readonly fix: SuggestedFix | undefined;
    /** Only a later ruleset than the baseline's finds it, or fails on it. So it does not fail the run. */
    readonly isPending: boolean;
}
export interface Score {
    /** From 0 to 100. */
    readonly value: number;
    /** From `A+` to `F`. */
    readonly grade: string;
}
export interface FileResult extends FilePath {
    readonly kind: FileKind;
    /** In a stable order: by place, then by rule. */
    readonly violations: readonly Violation[];
    /** Only Dockerfiles have one. */
    readonly score: Score | undefined;
    /** That of the file's own config. */
    readonly failLevel: FailLevel;
    /** The unmasked text, for hashes and suggestions. Never print it. */
    readonly source: SourceFile;
}
/** A baseline entry that matches no finding any more. */
export interface StaleEntry extends FilePath {
    readonly rule: string;
    readonly subject: string;
}
/** A file, or a stage in it, that was recognized as coming from another file. */
export interface FileOrigin extends FilePath {
    /** The findings of a `copy` are new. Those of the other kinds count as they did in `from`. */
    readonly kind: 'moved-file' | 'moved-stage' | 'copy' | 'inheriting-copy';
    readonly from: FilePath;
    /** Of a moved stage, if it has a name. */
    readonly stage?: string | undefined;
    /** Where the other file was seen: in the baseline, or in the revision of `since`. */
    readonly knownFrom: 'baseline' | 'revision';
}
export interface SkippedFile extends FilePath {
    readonly reason: SkipReason;
}
/** A rule that threw. The run goes on, and exits with 2. */
export interface RuleFailure extends FilePath {
    readonly rule: RuleId;
    readonly cause: string;
}
export interface Summary {
    /** Violations in `files`. */
    readonly total: number;
    readonly bySeverity: Readonly<Record<Severity, number>>;
    /** Those of `total` that are pending, and so do not fail. */
    readonly pending: number;
    /** Findings that the baseline hides. */
    readonly baselined: number;
    /** Findings hidden because the revision that the run compares with has them too. */
    readonly preexisting: number;
    /** Findings that a directive hides. */
    readonly suppressed: number;
    readonly stale: number;
    /** Findings that this run fixed. */
    readonly fixed: number;
}
export interface LintResult {
    /** Every linted file, clean ones too, sorted by path. */
    readonly files: readonly FileResult[];
    /** `files` as they would be without `since`, which is what code scanning needs. */
    readonly activeFiles: readonly FileResult[];
    readonly summary: Summary;
    /** How often a Dockerfile was linted: under each of its builds, or once if it has none. */
    readonly invocationsScanned: number;
    /** Those of them that a file declares. */
    readonly declaredBuilds: number;
    /** The rules that ran, or that have a violation. */
    readonly rules: readonly RuleMetadata[];
    /** Baselined findings by rule. */
    readonly debt: ReadonlyMap<RuleId, number>;
    readonly stale: readonly StaleEntry[];
    readonly origins: readonly FileOrigin[];
    readonly skipped: readonly SkippedFile[];
    readonly failures: readonly RuleFailure[];
    /** One-line notes that do not change the verdict, such as an unknown key in a hadolint config. */
    readonly warnings: readonly string[];
    readonly score: Score | undefined;
    readonly failLevel: FailLevel;
    readonly exitCode: 0 | 1 | 2 | 3 | 4;
}
