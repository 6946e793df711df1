// Runs the rules under each build of one Dockerfile. Builds that share their stages take their turns one after the
// other, so that each can use what the one before has worked out.
import type { Settings } from '../../config/settings';
import { contextsKey } from '../../image/build-contexts';
import { FollowedStages } from '../../image/followed-stages';
import type { RegistryAnswers } from '../../image/registry/job-answers';
import type { Invocation } from '../../invocations/invocation';
import { buildModel } from '../../model/build-model';
import { withTarget } from '../../model/stage-graph';
import { checkAnew, reusingChecker } from '../../rules/checker';
import { type Build, createContext } from '../../rules/context';
import { groupBy } from '../../source/group-by';
import { cached } from '../../source/memoize';
import type { Workspace } from '../../workspace/workspace';
import type { Job } from '../plan/plan';
import { foundUnder, hasCustomRules } from './alike-builds';
import type { Failure, KeptAndSuppressed } from './analysis';
import { basesOfJob } from './job-bases';
import { checkBuild } from './run-rules';

export interface CheckEnvironment {
  readonly workspace: Workspace;
  readonly settings: Settings;
  /** Undefined if no registry was asked about its images. */
  readonly registryAnswers?: RegistryAnswers | undefined;
  readonly fail: (failure: Failure) => void;
}

interface CheckedJob extends CheckEnvironment {
  readonly job: Job;
  readonly allBuilds: readonly Build[];
  readonly firstAlike: (invocation: Invocation) => Invocation;
}

type Group = readonly [Build, ...Build[]];

/** All that the rules work out stays on the stages. With more sets of them than this, it would fill the memory. */
const MANY_GROUPS = 100;

/** The same builds on stages of their own, which are dropped once the rules have run. */
function onPassingStages(group: Group): readonly Build[] {
  const { dockerfile, settings } = group[0].model;
  const graph = buildModel(dockerfile, settings);
  return group.map(({ invocation, model }) => ({ invocation, model: withTarget(graph, model.settings) }));
}

/** Gives the findings of each build, in their order. Throws only `LimitError`. */
export function checkBuilds(builds: readonly Build[], checked: CheckedJob): KeptAndSuppressed[] {
  const { workspace, settings, registryAnswers, fail, job, allBuilds, firstAlike } = checked;
  const { policy } = settings;
  const basesOf = basesOfJob(job, workspace, policy, registryAnswers);
  const distinct = [...groupBy(builds, ({ invocation }) => firstAlike(invocation)).values()].map(([first]) => first);
  const checker = distinct.length > 1 && !hasCustomRules(settings) ? reusingChecker() : checkAnew;
  const groups = groupBy(distinct, ({ model }) => model.steps);
  const found = new Map<Invocation, KeptAndSuppressed>();
  for (const group of groups.values()) {
    const followedBy = new Map<string, FollowedStages>();
    for (const { invocation, model } of groups.size > MANY_GROUPS ? onPassingStages(group) : group) {
      const source = { allBuilds, policy, workspace, invocation, model, ...basesOf(invocation) };
      const followed = cached(followedBy, contextsKey(invocation), () => new FollowedStages(source));
      found.set(firstAlike(invocation), checkBuild(createContext(source, followed), settings, { checker, fail }));
    }
  }
  return builds.flatMap(({ invocation }) => {
    const shared = found.get(firstAlike(invocation));
    return shared ? foundUnder(invocation, shared) : [];
  });
}
