import type { Build } from '../../rules/context';
import type { Finding } from '../../rules/finding';
import type { SourceFile } from '../../source/source-file';
import type { Job } from '../plan/plan';
import { type Failure, type LintedFile, type KeptAndSuppressed, toLintedFile } from './analysis';
import { exceptionFinding, loadDockerfile, loadFailureFinding, placeInBuildFile } from './dockerfile-source';
import { type DockerfileFindings, lintDockerfile, type LintEnvironment } from './lint-dockerfile';

/** What the engine keeps of a linted Dockerfile. It holds no model, since models are large. */
export type JobOutcome = { readonly failures: readonly Failure[] } & (
  | { readonly kind: 'file'; readonly file: LintedFile }
  /** The findings stand at their places in the file that holds the Dockerfile. */
  | { readonly kind: 'inline'; readonly findings: KeptAndSuppressed }
);

type FindingsWithSource = DockerfileFindings & { readonly source: SourceFile };

function only(finding: Finding): FindingsWithSource {
  return { source: finding.file, kept: [finding], suppressed: [], builds: [] };
}

/** One bad file never ends the run: whatever keeps it from being linted becomes its finding. */
function loadAndLint(job: Job, environment: LintEnvironment): FindingsWithSource {
  const loaded = loadDockerfile(job.invocations[0], environment.workspace);
  if (loaded.kind !== 'text') return only(loadFailureFinding(job.path, loaded));
  try {
    return { source: loaded.file, ...lintDockerfile(loaded.file, job, environment) };
  } catch (error) {
    return only(exceptionFinding(loaded.file, error));
  }
}

/** Lints one Dockerfile under its builds. */
export function lintJob(
  job: Job,
  environment: Omit<LintEnvironment, 'fail'>,
): { readonly outcome: JobOutcome; readonly builds: readonly Build[] } {
  const failures: Failure[] = [];
  const { source, builds, ...found } = loadAndLint(job, { ...environment, fail: (failure) => failures.push(failure) });
  const { dockerfile } = job.invocations[0];
  if (dockerfile.kind === 'inline') {
    const place = (finding: Finding): Finding => placeInBuildFile(finding, dockerfile.file, dockerfile.content);
    const findings = { kept: found.kept.map(place), suppressed: found.suppressed.map(place) };
    return { outcome: { kind: 'inline', findings, failures }, builds };
  }
  const stages = builds[0]?.model.stages.map(({ name }) => name) ?? [];
  const isPartial = job.chosen.length < job.invocations.length;
  const { settings, registryAnswers } = environment;
  const hasAllAnswers = registryAnswers && [...registryAnswers.values()].every(({ kind }) => kind !== 'unanswered');
  const file = toLintedFile({ kind: 'dockerfile', source, stages, settings, isPartial, hasAllAnswers }, found);
  return { outcome: { kind: 'file', file, failures }, builds };
}
