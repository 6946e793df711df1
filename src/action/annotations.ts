import { counted } from '../messages/wording';
import type { LintResult } from '../pipeline/result';
import type { Diagnostic } from '../report/diagnostics';
import type { ReportEntry } from '../report/entries';
import {
  annotation,
  type AnnotationLevel,
  ANNOTATIONS_PER_LEVEL,
  byAnnotationLevel,
  relatedLines,
} from '../report/github';
import { messageWithBuilds } from '../report/labels';

export interface AnnotationBudget {
  /** They are annotations too, and each takes a finding's place. */
  readonly diagnostics: readonly Diagnostic[];
  readonly changedPaths: ReadonlySet<string> | undefined;
  /** Where the findings without an annotation are, such as "the log". */
  readonly elsewhere: string;
}

/** The workflow commands for the findings that GitHub has room for: in changed files first, then the worst first. */
export function annotate(
  result: LintResult,
  findings: readonly ReportEntry[],
  { diagnostics, changedPaths, elsewhere }: AnnotationBudget,
): string {
  const rank = ({ file }: ReportEntry): number => (changedPaths?.has(file.path) ? 0 : 1);

  function commandsOf(level: AnnotationLevel, entries: readonly ReportEntry[]): string[] {
    const room = Math.max(0, ANNOTATIONS_PER_LEVEL - diagnostics.filter((each) => each.level === level).length);
    const shown = entries.toSorted((left, right) => rank(left) - rank(right)).slice(0, room);
    const rest = entries.length - shown.length;
    const remark = `GitHub has no room for ${counted(rest, `more ${level}`)}. See ${elsewhere}.`;
    return shown.map((entry) => {
      const remarks = rest > 0 && entry === shown.at(-1) ? ['', remark] : [];
      return annotation(result, entry, [
        messageWithBuilds(entry.violation),
        ...relatedLines(entry.violation),
        ...remarks,
      ]);
    });
  }

  return [...byAnnotationLevel(findings)].flatMap(([level, entries]) => commandsOf(level, entries)).join('');
}
