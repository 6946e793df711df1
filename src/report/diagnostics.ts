import type { LintResult } from '../pipeline/result';
import { logSafe } from './escape';
import { describeFailure } from './labels';

export interface Diagnostic {
  readonly level: 'error' | 'warning';
  /** One line, safe to print after a prefix. */
  readonly message: string;
}

/** What went wrong in the run itself. It belongs beside the report, whatever the format. */
export function diagnosticsOf({ warnings, failures }: LintResult): Diagnostic[] {
  return [
    ...warnings.map((warning): Diagnostic => ({ level: 'warning', message: logSafe(warning) })),
    ...failures.map((failure): Diagnostic => ({ level: 'error', message: logSafe(describeFailure(failure)) })),
  ];
}
