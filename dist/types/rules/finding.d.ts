import type { Invocation } from '../invocations/invocation';
import type { Location } from '../source/source-file';
import type { Span } from '../source/span';
import type { Edit } from './edits';
import type { FixSafety, RuleId, Severity } from './metadata';
import type { Rule } from './rule';
export interface LabelledLocation extends Location {
    readonly label: string;
}
export interface Fix {
    readonly title: string;
    readonly safety: FixSafety;
    /** Sorted by start. */
    readonly edits: readonly Edit[];
}
/** One subject that one rule reported, on its way to the result. Only `related` and `cause` may lie outside `file`. */
export interface Finding extends Location {
    readonly rule: Rule;
    /** Other rules that see the same problem, whether or not they are on. Ignoring any of them silences the finding. */
    readonly twins: readonly RuleId[];
    readonly severity: Severity;
    readonly subject: string;
    readonly variant?: string | undefined;
    readonly detail?: string | undefined;
    readonly packageCount?: number | undefined;
    readonly message: string;
    /** Undefined outside stages, and in files that declare builds. */
    readonly stage: {
        readonly index: number;
        readonly name: string | undefined;
    } | undefined;
    /** The instruction that it lies in, with its heredocs. */
    readonly instruction: Span | undefined;
    readonly group: Span | undefined;
    readonly related: readonly LabelledLocation[];
    /** Where the value at fault is written, if the finding's own place only uses it. */
    readonly cause?: Location | undefined;
    /** The builds under which it holds. */
    readonly invocations: readonly Invocation[];
    readonly fix: Fix | undefined;
    /** It would fail the build, but lies in a stage that the build skips. */
    readonly isDormant?: true;
}
/** The same for findings whose cause is written in one place. */
export declare function causeKey({ cause }: Finding): string | undefined;
/** A finding that no rule's `check` reports, such as one about a file that cannot be read. */
export declare function findingAt({ file, span }: Location, about: Pick<Finding, 'rule' | 'severity' | 'subject' | 'message' | 'invocations'>): Finding;
