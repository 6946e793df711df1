// A half-typed `FROM` joins two stages, and an open heredoc swallows the rest of the file. Lines that nobody has touched
// then get findings, which go away when the instruction is complete. Those are held back until the file is saved.
import type { RuleId } from '../../rules/metadata';
import type { Problem, Verdict } from './verdict';

/** With one of these, the parser has lost an instruction. */
const STRUCTURE_FAULTS: ReadonlySet<RuleId> = new Set([
  'syntax/invalid-arguments',
  'syntax/missing-from',
  'syntax/unknown-instruction',
  'syntax/unterminated-heredoc',
] as const);

function breaksStructure({ violation, isBaselined }: Problem): boolean {
  return !isBaselined && STRUCTURE_FAULTS.has(violation.rule);
}

function lineOf({ findings: [{ file }], violation }: Problem): string {
  return file.lineText(violation.line);
}

function keyOf(problem: Problem): string {
  return [problem.violation.rule, problem.isBaselined, lineOf(problem)].join('\n');
}

export class HalfTyped {
  /** By URI: the latest verdict on a text whose structure was whole. */
  readonly #lastWhole = new Map<string, Verdict>();

  withoutSideEffects(verdict: Verdict): Verdict {
    const { uri } = verdict.file.document;
    if (!verdict.problems.some(breaksStructure)) {
      if (verdict.linted) this.#lastWhole.set(uri, verdict);
      return verdict;
    }
    const whole = this.#lastWhole.get(uri);
    if (!whole) return verdict;
    const oldLines = new Set(whole.file.document.source.text.split(/\r?\n/));
    const oldProblems = new Set(whole.problems.map(keyOf));
    const isShown = (problem: Problem): boolean =>
      breaksStructure(problem) || !oldLines.has(lineOf(problem)) || oldProblems.has(keyOf(problem));
    return { ...verdict, problems: verdict.problems.filter(isShown) };
  }

  /** A saved file shows all that CI will report. */
  forget(uri: string): void {
    this.#lastWhole.delete(uri);
  }
}
