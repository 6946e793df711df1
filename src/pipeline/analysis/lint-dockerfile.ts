import { applyDirectives } from '../../directives/apply';
import { parseDockerfile } from '../../dockerfile/parse';
import type { Invocation } from '../../invocations/invocation';
import type { Build } from '../../rules/context';
import { LimitError, LIMITS } from '../../source/limits';
import type { SourceFile } from '../../source/source-file';
import { withInferredContext } from '../plan/inferred-build';
import type { Job } from '../plan/plan';
import { firstAlikeAmong } from './alike-builds';
import type { KeptAndSuppressed } from './analysis';
import { checkBuilds, type CheckEnvironment } from './check-builds';
import { relevanceUnder, withAgreedFixes } from './merge-builds';
import { modelMaker } from './shared-models';

export interface LintEnvironment extends CheckEnvironment {
  readonly today: string;
  /** The run ignores Bake and Compose files, so the Dockerfile may have builds that it does not know of. */
  readonly isStandalone: boolean;
  /** Whether a Dockerfile on its own gets the context that its sources point to. */
  readonly infersContexts: boolean;
}

export interface DockerfileFindings extends KeptAndSuppressed {
  readonly builds: readonly Build[];
}

export function checkBuildLimits({ text }: SourceFile, builds: number): void {
  if (builds > LIMITS.builds) throw new LimitError(`It has more than ${LIMITS.builds} builds.`);
  if (text.length * builds > LIMITS.builtText)
    throw new LimitError(`Its ${builds} builds come to more than ${LIMITS.builtText} characters.`);
}

/** Parses once, and runs the rules under each chosen build. Throws only `LimitError`. */
export function lintDockerfile(file: SourceFile, job: Job, environment: LintEnvironment): DockerfileFindings {
  const { workspace, settings, today, isStandalone, infersContexts, registryAnswers } = environment;
  checkBuildLimits(file, job.invocations.length);
  const dockerfile = parseDockerfile(file);
  const firstAlike = firstAlikeAmong(job.invocations, file, settings);
  const modelOf = modelMaker(dockerfile, settings, registryAnswers);
  const builds = job.invocations.map((invocation): Build => {
    const model = modelOf(firstAlike(invocation));
    return { invocation: infersContexts ? withInferredContext(invocation, workspace, model) : invocation, model };
  });
  const chosen = new Set<Invocation | undefined>(job.chosen);
  const chosenBuilds = builds.filter((_, index) => chosen.has(job.invocations[index]));
  const checked = checkBuilds(chosenBuilds, { ...environment, job, allBuilds: builds, firstAlike });
  const found = checked.flatMap(({ kept }) => kept);
  const skipped = checked.flatMap(({ suppressed }) => suppressed);

  const isRelevant = relevanceUnder(builds);
  const findings = withAgreedFixes(found, builds.length).filter(isRelevant);
  const { kept, suppressed } = applyDirectives({
    file,
    dockerfile,
    findings,
    settings,
    today,
    isPartial: isStandalone || chosen.size < builds.length,
  });
  return { kept, suppressed: [...suppressed, ...skipped.filter(isRelevant)], builds };
}
