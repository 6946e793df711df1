// The menu under the light bulb: for each finding at the cursor its fix, the two directives, and the baseline.
import {
  type CodeAction,
  type CodeActionContext,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type TextEdit,
} from 'vscode-languageserver';
import type { Outline } from '../../invocations/resolution';
import type { LintedFile } from '../../pipeline/analysis/analysis';
import { makePlan } from '../../pipeline/plan/plan';
import type { Edit } from '../../rules/edits';
import { shortId, sourceOf } from '../../rules/metadata';
import { uniqueBy } from '../../source/group-by';
import { shownProblems, toDiagnostic } from '../findings/diagnostics';
import { verdictOn, type Problem } from '../findings/verdict';
import type { FileWork, ProjectFile } from '../project/editor-project';
import type { Preferences } from '../settings';
import { ACCEPT_COMMAND, findingKey } from './accept';
import { fixAll } from './fix-all';
import { ignoreEdits } from './ignore';
import { toTextEdit } from './text-edits';

export const FIX_ALL_KIND = `${CodeActionKind.SourceFixAll}.dockerlint`;

/** With a whole file selected, nobody reads a longer menu. */
const MAX_PROBLEMS = 50;

function asksFor({ only }: CodeActionContext, kind: string): boolean {
  return only?.some((wanted) => kind === wanted || kind.startsWith(`${wanted}.`)) ?? true;
}

function changing({ document }: ProjectFile, edits: TextEdit[]): Pick<CodeAction, 'edit'> {
  return { edit: { changes: { [document.uri]: edits } } };
}

function quickFix(problem: Problem, file: ProjectFile, title: string, edits?: readonly Edit[]): CodeAction {
  const action = { title, kind: CodeActionKind.QuickFix, diagnostics: [toDiagnostic(problem, file)] };
  const textEdits = edits?.map((edit) => toTextEdit(file.document, edit));
  return textEdits ? { ...action, ...changing(file, textEdits) } : action;
}

/** The engine has already dropped a fix that does not hold for all of the file's builds. */
function fixOf(problem: Problem, file: ProjectFile): CodeAction[] {
  const { fix } = problem.violation;
  if (!fix) return [];
  const edits = uniqueBy(
    problem.findings.flatMap((finding) => finding.fix?.edits ?? []),
    (edit) => JSON.stringify(edit),
  );
  const isSafe = fix.safety === 'safe';
  return [{ ...quickFix(problem, file, isSafe ? fix.title : `${fix.title} (unsafe)`, edits), isPreferred: isSafe }];
}

function waysToHide(problem: Problem, file: ProjectFile, linted: LintedFile, outline?: Outline): CodeAction[] {
  const { findings, violation, isBaselined } = problem;
  const ignores = ignoreEdits(findings[0], linted, outline).map(({ title, edit }) =>
    quickFix(problem, file, title, [edit]),
  );
  const { uri } = file.document;
  if (isBaselined || !uri.startsWith('file:') || sourceOf(violation.rule) === 'syntax') return ignores;
  const title = `Accept this ${shortId(violation.rule)} finding into the baseline`;
  const command = { title, command: ACCEPT_COMMAND, arguments: [uri, ...findings.map(findingKey)] };
  return [...ignores, { ...quickFix(problem, file, title), command }];
}

function quickFixes(problems: readonly Problem[], linted: LintedFile): FileWork<CodeAction[]> {
  return async (file, engine, request) => {
    if (problems.length === 0) return [];
    const plan = linted.kind === 'dockerfile' ? undefined : await engine.withRun(request, (run) => makePlan(run, run));
    const actions = [
      ...problems.flatMap((problem) => fixOf(problem, file)),
      ...problems.flatMap((problem) => waysToHide(problem, file, linted, plan?.builds.outlines.get(file.path))),
    ];
    return uniqueBy(actions, ({ title, edit, command }) => JSON.stringify([title, edit, command]));
  };
}

export function codeActions({ range, context }: CodeActionParams, preferences: Preferences): FileWork<CodeAction[]> {
  return async (file, engine, request) => {
    const verdict = await verdictOn(file, engine, request);
    if (!verdict.linted) return [];
    const { start, end } = file.document.spanOf(range);
    const atCursor = shownProblems(verdict, preferences)
      .filter(({ findings }) => findings.some(({ span }) => span.start <= end && start <= span.end))
      .slice(0, asksFor(context, CodeActionKind.QuickFix) ? MAX_PROBLEMS : 0);
    const actions = await quickFixes(atCursor, verdict.linted)(file, engine, request);

    // An editor asks by itself at each move of the cursor, and fixing all takes several lints.
    const isCursorMove = context.triggerKind === CodeActionTriggerKind.Automatic && context.only === undefined;
    const hasSafeFix = verdict.problems.some(({ findings }) => findings.some(({ fix }) => fix?.safety === 'safe'));
    const edits =
      hasSafeFix && !isCursorMove && asksFor(context, FIX_ALL_KIND) ? await fixAll(file, engine, request) : [];
    if (edits.length === 0) return actions;
    return [...actions, { title: 'Make all safe dockerlint fixes', kind: FIX_ALL_KIND, ...changing(file, edits) }];
  };
}
