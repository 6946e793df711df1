import { type Diagnostic, type DiagnosticRelatedInformation, DiagnosticSeverity } from 'vscode-languageserver';
import { kindOfName } from '../../discovery/names';
import { printable } from '../../messages/printable';
import { counted } from '../../messages/wording';
import { messageWithBuilds } from '../../report/labels';
import { gatingSeverity } from '../../report/pending';
import type { LabelledLocation } from '../../rules/finding';
import { documentationUrl, SEVERITIES, type Severity } from '../../rules/metadata';
import { uniqueBy } from '../../source/group-by';
import { LIMITS } from '../../source/limits';
import { UNKNOWN_MARK } from '../../source/value';
import { isDockerfile } from '../project/builds';
import type { ProjectFile } from '../project/editor-project';
import type { Preferences } from '../settings';
import type { Problem, Verdict } from './verdict';

const SOURCE = 'dockerlint';
const MAX_RELATED = 20;

const SEVERITY: Readonly<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  style: DiagnosticSeverity.Hint,
};

/** The places that explain it, the other places that were folded into it, and the builds under which it holds. */
function relatedTo({ findings }: Problem, { project }: ProjectFile): DiagnosticRelatedInformation[] {
  const [{ invocations }, ...folded] = findings;
  const places: LabelledLocation[] = [
    ...findings.flatMap(({ related }) => related),
    ...folded.map(({ file, span }) => ({ file, span, label: 'also here' })),
    ...invocations.flatMap(({ at, kind, name }) => (at ? [{ ...at, label: `under the ${kind} build ${name}` }] : [])),
  ];
  return uniqueBy(places, ({ file, span, label }) => [file.path, span.start, label].join('\n'))
    .slice(0, MAX_RELATED)
    .map((place) => ({
      location: project.locate(place),
      message: printable(place.label.replaceAll(UNKNOWN_MARK, '…')),
    }));
}

export function toDiagnostic(problem: Problem, file: ProjectFile): Diagnostic {
  const { violation, findings, isBaselined } = problem;
  const href = documentationUrl(violation.rule);
  const relatedInformation = relatedTo(problem, file);
  return {
    range: file.document.rangeOf(findings[0].span),
    severity: isBaselined ? DiagnosticSeverity.Hint : SEVERITY[gatingSeverity(violation)],
    source: SOURCE,
    code: violation.rule,
    message: printable(messageWithBuilds(violation)) + (isBaselined ? ' (baselined)' : ''),
    ...(href !== undefined && { codeDescription: { href } }),
    ...(relatedInformation.length > 0 && { relatedInformation }),
  };
}

export function shownProblems({ problems }: Verdict, { baselined }: Preferences): readonly Problem[] {
  return baselined === 'hide' ? problems.filter(({ isBaselined }) => !isBaselined) : problems;
}

function noteOn({ document }: ProjectFile, line: number, severity: DiagnosticSeverity, message: string): Diagnostic {
  return { range: document.rangeOf(document.source.lineSpan(line)), severity, source: SOURCE, message };
}

/** One error: on its line in the file at fault, and at the top of each file that goes unchecked because of it. */
function obstacleIn(file: ProjectFile, obstacle: string): Diagnostic[] {
  const [, path, line, cause = ''] = /^(.+?):(\d+)(?::\d+)?: (.*)$/s.exec(obstacle) ?? [];
  if (path === file.path) return [noteOn(file, Number(line), DiagnosticSeverity.Error, printable(cause))];
  if (!isDockerfile(file) && kindOfName(file.path) === undefined) return [];
  return [noteOn(file, 1, DiagnosticSeverity.Error, `This file is not linted. ${printable(obstacle)}`)];
}

export function diagnosticsOf(verdict: Verdict, preferences: Preferences): Diagnostic[] {
  const { file, obstacle } = verdict;
  if (obstacle !== undefined) return obstacleIn(file, obstacle);
  const problems = shownProblems(verdict, preferences);
  const leftOut = problems.length - LIMITS.editorFindings;
  if (leftOut <= 0) return problems.map((problem) => toDiagnostic(problem, file));

  const rankOf = ({ isBaselined, violation }: Problem): number =>
    isBaselined ? SEVERITIES.length : SEVERITIES.indexOf(gatingSeverity(violation));
  const worst = problems.toSorted((left, right) => rankOf(left) - rankOf(right)).slice(0, LIMITS.editorFindings);
  const note = `This file has ${counted(leftOut, 'more finding')}. Run \`dockerlint\` to see them all.`;
  return [...worst.map((each) => toDiagnostic(each, file)), noteOn(file, 1, DiagnosticSeverity.Information, note)];
}
