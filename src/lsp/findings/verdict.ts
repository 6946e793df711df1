// What the engine says of one open document. It is worked out once for each state of the project.
import { describeBug, UserError } from '../../messages/user-error';
import type { LintedFile } from '../../pipeline/analysis/analysis';
import type { Engine, LintRequest } from '../../pipeline/engine';
import type { Violation } from '../../pipeline/result';
import { type Fold, fold } from '../../pipeline/results/fold';
import { toViolations } from '../../pipeline/results/violations';
import type { Finding } from '../../rules/finding';
import { cached, memoize } from '../../source/memoize';
import type { FileWork, ProjectFile } from '../project/editor-project';

/** One finding as the user sees it. */
export interface Problem {
  readonly violation: Violation;
  /** What was folded into it. */
  readonly findings: Fold;
  readonly isBaselined: boolean;
}

export interface Verdict {
  readonly file: ProjectFile;
  /** Undefined if the file is none of ours, is excluded, or could not be linted. */
  readonly linted: LintedFile | undefined;
  readonly problems: readonly Problem[];
  /** Why nothing could be linted, such as a broken config. */
  readonly obstacle: string | undefined;
  /** For the editor's log. */
  readonly notes: readonly string[];
}

function problemsAmong(findings: readonly Finding[], pending: ReadonlySet<Finding>, isBaselined: boolean): Problem[] {
  const presenter = {
    pathOf: (path: string) => ({ path, file: path }),
    fingerprints: new Map<Finding, string>(),
    pending,
  };
  return fold(findings, pending).flatMap((group) =>
    toViolations(group, presenter).map((violation) => ({ violation, findings: group, isBaselined })),
  );
}

async function examine(file: ProjectFile, engine: Engine, request: LintRequest): Promise<Verdict> {
  const { run, analysis, known } = await engine.examine(request);
  const linted = analysis.files.find(({ source }) => source.path === file.path);
  const problems = [false, true].flatMap((isBaselined) =>
    problemsAmong(
      linted?.findings.filter((each) => known.baselined.has(each) === isBaselined) ?? [],
      known.pending,
      isBaselined,
    ),
  );
  const failures = analysis.failures.map(({ rule, path, cause }) => `The rule ${rule} failed on ${path}: ${cause}`);
  return { file, linted, problems, obstacle: undefined, notes: [...run.warnings, ...failures] };
}

const verdictsIn = memoize<AbortSignal, Map<string, Promise<Verdict>>>(() => new Map());

/** For `EditorProject.work`. It never rejects. */
export const verdictOn: FileWork<Verdict> = (file, engine, request) =>
  cached(verdictsIn(file.project.state), file.document.uri, () =>
    examine(file, engine, request).catch((error: unknown) => {
      const obstacle = error instanceof UserError ? error.message : describeBug(error);
      return { file, linted: undefined, problems: [], obstacle, notes: [] };
    }),
  );
