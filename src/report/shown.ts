import type { LintOptions } from '../pipeline/options';
import type { LintResult } from '../pipeline/result';
import { isAtLeast, type Severity } from '../rules/metadata';
import { type ReportEntry, entriesOf, worstFirst } from './entries';

// Most findings are `info` or `style`, and would bury the few that matter. A report for people shows some findings in
// full, and only counts the rest. This module decides which are which. It never changes the verdict.

/** The lowest severity that is shown in full. `important` means errors, warnings, and whatever else fails the run. */
export type Show = Severity | 'important';

export interface ShownEntries {
  readonly shown: readonly ReportEntry[];
  /** Worst first. */
  readonly counted: readonly ReportEntry[];
}

/** For a user who has not said. Someone who lints one file, or names the rules, wants to see all that is found. */
export function defaultShow({ files }: LintResult, { select = [] }: Pick<LintOptions, 'select'>): Show {
  return files.length === 1 || select.length > 0 ? 'style' : 'important';
}

function isShown({ file: { failLevel }, violation: { severity, isPending } }: ReportEntry, show: Show): boolean {
  if (show !== 'important') return isAtLeast(severity, show);
  return isAtLeast(severity, 'warning') || (!isPending && failLevel !== 'none' && isAtLeast(severity, failLevel));
}

/** With `show`, the worst come first. Without it, all are shown in the order of the files, as scripts expect. */
export function shownEntries({ files }: LintResult, show: Show | undefined): ShownEntries {
  if (show === undefined) return { shown: entriesOf(files), counted: [] };
  const entries = worstFirst(entriesOf(files));
  return {
    shown: entries.filter((entry) => isShown(entry, show)),
    counted: entries.filter((entry) => !isShown(entry, show)),
  };
}

/** "`--show info`": what the reader writes to see the counted findings in full. */
export function howToShow(counted: readonly ReportEntry[], showSetting = '--show'): string {
  return `\`${showSetting} ${counted.at(-1)?.violation.severity ?? 'style'}\``;
}
