import type { LintResult } from '../pipeline/result';
import { logSafe, pathAtLineStart } from './escape';
import { messageWithBuilds, placeOf, ruleLabel } from './labels';
import type { RenderOptions } from './options';
import { painter } from './paint';
import { shownEntries } from './shown';

/** One line for each finding and no other, in the form that compilers use and editors can jump from. */
export function renderConcise(result: LintResult, { color, show }: RenderOptions): string {
  const paint = painter(color);
  const lines = shownEntries(result, show).shown.map(({ file, violation }) => {
    const place = paint('bold', placeOf(pathAtLineStart(file.file), violation));
    const text = logSafe(`${messageWithBuilds(violation)} (${ruleLabel(result, violation.rule)})`);
    return `${place}: ${paint(violation.severity, violation.severity)}: ${text}\n`;
  });
  return lines.join('');
}
