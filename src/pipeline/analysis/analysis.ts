import type { Settings } from '../../config/settings';
import type { SkippedFile } from '../../discovery/discover';
import type { FileKind } from '../../invocations/build-kind';
import { compareText } from '../../messages/compare';
import type { Finding } from '../../rules/finding';
import type { RuleId } from '../../rules/metadata';
import type { SourceFile } from '../../source/source-file';
import { maskFinding } from './mask-findings';
import { mergeBuilds } from './merge-builds';

export interface LintedFile {
  readonly kind: FileKind;
  readonly source: SourceFile;
  readonly settings: Settings;
  /** One for each subject, by place. Directives are applied; the baseline is not. */
  readonly findings: readonly Finding[];
  /** The names of a Dockerfile's stages, with undefined for those that have none. */
  readonly stages: readonly (string | undefined)[];
  /** How many findings directives hide. */
  readonly suppressed: number;
  /** Some of its builds were left out, so it may have more findings than these. */
  readonly isPartial: boolean;
  /** Whether the registries answered for all its images. Undefined if none was asked. */
  readonly hasAllAnswers?: boolean | undefined;
}

/** A rule that threw. */
export interface Failure {
  readonly rule: RuleId;
  readonly path: string;
  readonly cause: string;
}

/** What the rules say of one state of the project. */
export interface Analysis {
  /** Sorted by path. */
  readonly files: readonly LintedFile[];
  readonly invocationsScanned: number;
  readonly declaredBuilds: number;
  readonly skipped: readonly SkippedFile[];
  readonly failures: readonly Failure[];
}

/** A file's findings, parted by whether a comment hides them. A problem that two builds share is still two findings. */
export interface KeptAndSuppressed {
  readonly kept: readonly Finding[];
  readonly suppressed: readonly Finding[];
}

function byPlace(left: Finding, right: Finding): number {
  return (
    left.span.start - right.span.start ||
    compareText(left.rule.id, right.rule.id) ||
    left.span.end - right.span.end ||
    compareText(left.subject, right.subject)
  );
}

export function toLintedFile(
  file: Omit<LintedFile, 'findings' | 'suppressed'>,
  { kept, suppressed }: KeptAndSuppressed,
): LintedFile {
  return {
    findings: mergeBuilds(kept, suppressed).map(maskFinding).sort(byPlace),
    suppressed: mergeBuilds(suppressed).length,
    ...file,
  };
}
