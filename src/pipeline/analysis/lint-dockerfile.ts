import type { Settings } from '../../config/settings';
import { applyDirectives } from '../../directives/apply';
import type { Dockerfile } from '../../dockerfile/nodes';
import { parseDockerfile } from '../../dockerfile/parse';
import { publishedIn, type RegistryAnswers } from '../../image/registry/job-answers';
import type { Invocation } from '../../invocations/invocation';
import { settingsOf } from '../../invocations/standalone';
import { buildModel } from '../../model/build-model';
import type { BuildModel, BuildSettings } from '../../model/model';
import { type Build, createContext } from '../../rules/context';
import { LimitError, LIMITS } from '../../source/limits';
import { cached } from '../../source/memoize';
import type { SourceFile } from '../../source/source-file';
import type { Workspace } from '../../workspace/workspace';
import { withInferredContext } from '../plan/inferred-build';
import type { Job } from '../plan/plan';
import { firstAlikeAmong, foundUnder } from './alike-builds';
import type { Failure, KeptAndSuppressed } from './analysis';
import { basesOfJob } from './job-bases';
import { relevanceUnder, withAgreedFixes } from './merge-builds';
import { checkBuild } from './run-rules';

export interface LintEnvironment {
  readonly workspace: Workspace;
  readonly settings: Settings;
  readonly today: string;
  /** The run ignores Bake and Compose files, so the Dockerfile may have builds that it does not know of. */
  readonly isStandalone: boolean;
  /** Whether a Dockerfile on its own gets the context that its sources point to. */
  readonly infersContexts: boolean;
  /** Undefined if no registry was asked about its images. */
  readonly registryAnswers?: RegistryAnswers | undefined;
  readonly fail: (failure: Failure) => void;
}

export interface DockerfileFindings extends KeptAndSuppressed {
  readonly builds: readonly Build[];
}

/** The same for builds that give a Dockerfile the same args, target, platforms and contexts. */
export function settingsKey(invocation: Invocation): string {
  const settings = settingsOf(invocation);
  return JSON.stringify({ ...settings, args: [...settings.args], namedContexts: [...settings.namedContexts] });
}

/** Builds with the same settings share a model, and so all that is worked out from it. */
function buildsOf(
  dockerfile: Dockerfile,
  invocations: readonly Invocation[],
  firstAlike: (invocation: Invocation) => Invocation,
  { workspace, infersContexts, registryAnswers }: LintEnvironment,
): Build[] {
  const models = new Map<string, BuildModel>();
  const publishedOf: BuildSettings['publishedOf'] = registryAnswers && ((image) => publishedIn(registryAnswers, image));
  return invocations.map((invocation) => {
    const model = cached(models, settingsKey(firstAlike(invocation)), () =>
      buildModel(dockerfile, { ...settingsOf(invocation), publishedOf }),
    );
    return { invocation: infersContexts ? withInferredContext(invocation, workspace, model) : invocation, model };
  });
}

/** All that the rules work out stays on the model. With more models than this, keeping it would fill the memory. */
const MANY_MODELS = 100;

/** A build with a model of its own, which is dropped once the rules have run. */
function withPassingModel({ invocation, model }: Build): Build {
  return { invocation, model: buildModel(model.dockerfile, model.settings) };
}

export function checkBuildLimits({ text }: SourceFile, builds: number): void {
  if (builds > LIMITS.builds) throw new LimitError(`It has more than ${LIMITS.builds} builds.`);
  if (text.length * builds > LIMITS.builtText)
    throw new LimitError(`Its ${builds} builds come to more than ${LIMITS.builtText} characters.`);
}

/** Parses once, and runs the rules under each chosen build. Throws only `LimitError`. */
export function lintDockerfile(file: SourceFile, job: Job, environment: LintEnvironment): DockerfileFindings {
  const { workspace, settings, today, isStandalone, registryAnswers, fail } = environment;
  checkBuildLimits(file, job.invocations.length);
  const dockerfile = parseDockerfile(file);
  const firstAlike = firstAlikeAmong(job.invocations, file, settings);
  const builds = buildsOf(dockerfile, job.invocations, firstAlike, environment);
  const chosen = new Set<Invocation | undefined>(job.chosen);
  const basesOf = basesOfJob(job, workspace, settings.policy, registryAnswers);
  const check = (build: Build): KeptAndSuppressed => {
    const bases = basesOf(build.invocation);
    const context = createContext({ allBuilds: builds, policy: settings.policy, workspace, ...bases, ...build });
    return checkBuild(context, build, settings, fail);
  };
  const hasManyModels = new Set(builds.map(({ model }) => model)).size > MANY_MODELS;
  const checks = new Map<Invocation, KeptAndSuppressed>();
  const checked = builds
    .filter((_, index) => chosen.has(job.invocations[index]))
    .map((build) => {
      const shared = cached(checks, firstAlike(build.invocation), () =>
        check(hasManyModels ? withPassingModel(build) : build),
      );
      return foundUnder(build.invocation, shared);
    });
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
