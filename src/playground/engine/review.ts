// Lints a draft, and gives all that the page shows of it as plain data.
import { code, counted } from '../../messages/wording';
import { makePlan } from '../../pipeline/plan/plan';
import type { LintResult, Score, Violation } from '../../pipeline/result';
import { type CategoryScore, categoryScoresOf } from '../../pipeline/results/score';
import { toResult } from '../../pipeline/results/to-result';
import type { LintRun } from '../../pipeline/run';
import { rulesById } from '../../report/entries';
import { abridged, buildsLabel, describeFailure, ruleLabel } from '../../report/labels';
import { SEVERITIES } from '../../rules/metadata';
import { type Draft, textOf } from '../draft';
import { openEngine } from './open-engine';
import { type StageGraph, stageGraphsOf } from './stage-graph';

const MAX_PATHS_NAMED = 3;

export interface ReviewedFinding extends Violation {
  readonly path: string;
  /** The rule as reports name it: `DL3008 pin-apt-versions`. */
  readonly label: string;
  readonly why: string;
  /** The declared builds under which it holds: "compose: api". */
  readonly builds: string;
}

export interface ReviewedDockerfile {
  readonly path: string;
  readonly score: Score;
  readonly categories: readonly CategoryScore[];
  /** One for each build. */
  readonly graphs: readonly StageGraph[];
}

export interface Review {
  /** "1 error, 2 warnings, 3 tips". */
  readonly summary: string;
  /** The worst first, then by file and place. */
  readonly findings: readonly ReviewedFinding[];
  readonly dockerfiles: readonly ReviewedDockerfile[];
  /** What the command line would print beside its report. */
  readonly notes: readonly string[];
}

function findingsOf(result: LintResult): ReviewedFinding[] {
  const findings = result.files.flatMap(({ path, violations }) =>
    violations.map((violation) => ({
      ...violation,
      path,
      label: ruleLabel(result, violation.rule),
      why: rulesById(result).get(violation.rule)?.why ?? '',
      builds: buildsLabel(violation),
    })),
  );
  return findings.sort((left, right) => SEVERITIES.indexOf(left.severity) - SEVERITIES.indexOf(right.severity));
}

function summaryOf({ summary: { bySeverity } }: LintResult): string {
  const counts = { error: bySeverity.error, warning: bySeverity.warning, tip: bySeverity.info + bySeverity.style };
  const parts = Object.entries(counts).flatMap(([noun, count]) => (count === 0 ? [] : counted(count, noun)));
  return parts.length === 0 ? 'No findings' : parts.join(', ');
}

function notesOf({ files, skipped, failures, warnings }: LintResult): string[] {
  return [
    ...skipped.map(
      ({ path, reason }) =>
        `${code(path)} is skipped: ${reason === 'template' ? 'it is a template' : 'it only has the name of a build file'}.`,
    ),
    ...(files.length + skipped.length === 0 ? ['No file is linted. Name a tab `Dockerfile`.'] : []),
    ...failures.map(describeFailure),
    ...warnings,
  ];
}

/** In an excerpt, a Dockerfile with no tab is no finding. The user may have meant one of the tabs, though. */
async function noteOnAbsentDockerfiles(run: LintRun, draft: Draft): Promise<string[]> {
  const { builds } = await makePlan(run, { workspace: run.workspace });
  const paths = builds.invocations.flatMap(({ dockerfile }) => (dockerfile.kind === 'file' ? dockerfile.path : []));
  const absent = [...new Set(paths)].filter((path) => textOf(draft, path) === undefined);
  if (absent.length === 0) return [];
  return [`Some builds are not checked: there is no tab for ${abridged(absent.map(code), MAX_PATHS_NAMED)}.`];
}

export async function review(draft: Draft): Promise<Review> {
  const engine = openEngine(draft);
  const { run, analysis, known } = await engine.examine();
  const result = toResult(run, analysis, known, 0);
  const dockerfiles: ReviewedDockerfile[] = [];
  for (const { source, findings } of analysis.files) {
    const { path } = source;
    const score = result.files.find((file) => file.path === path)?.score;
    if (score === undefined) continue;
    const graphs = stageGraphsOf(await engine.buildsOf(path));
    dockerfiles.push({ path, score, categories: categoryScoresOf(findings), graphs });
  }
  const notes = [...notesOf(result), ...(draft.isWhole ? [] : await noteOnAbsentDockerfiles(run, draft))];
  return { summary: summaryOf(result), findings: findingsOf(result), dockerfiles, notes };
}
