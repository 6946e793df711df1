import type { SourceFile } from '../source/source-file';
import type { SyntaxProblem } from './nodes';

export const UNRENDERED_ADVICE =
  'This looks like a template that was not rendered. Lint its output, or exclude the file.';

const TAG = /\{\{|\{%|<%|%%[A-Za-z]/;

/** `EXPOSE {{ port }}` is three invalid words. Such a line gets one problem instead, which names the template. */
export function blameTemplateTags(file: SourceFile, problems: readonly SyntaxProblem[]): SyntaxProblem[] {
  const lineOf = ({ span }: SyntaxProblem): number => file.lineAt(span.start);
  const isAboutValue = ({ kind }: SyntaxProblem): boolean => kind.startsWith('invalid-');
  const tagged = problems.filter((problem) => isAboutValue(problem) && TAG.test(file.slice(problem.span)));
  const firstInLine = new Map<number, SyntaxProblem>();
  for (const problem of tagged.sort((left, right) => right.span.start - left.span.start))
    firstInLine.set(lineOf(problem), problem);
  return problems.flatMap((problem) => {
    const first = firstInLine.get(lineOf(problem));
    if (problem === first) return [{ ...problem, message: UNRENDERED_ADVICE }];
    return first && isAboutValue(problem) ? [] : [problem];
  });
}
