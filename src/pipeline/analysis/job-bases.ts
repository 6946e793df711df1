import { profileOf } from '../../image/profiles/lookup';
import { withOwnImages } from '../../image/profiles/own-images';
import { type RegistryAnswers, withRegistryAnswers } from '../../image/registry/job-answers';
import type { Invocation } from '../../invocations/invocation';
import type { BaseKnowledge } from '../../rules/context';
import type { Policy } from '../../rules/policy';
import type { Workspace } from '../../workspace/workspace';
import type { Job } from '../plan/plan';
import { builtBasesAmong } from './built-bases';

/** What is known of each build's base images: from the tables, the config, registries and the project's other builds. */
export function basesOfJob(
  job: Job,
  workspace: Workspace,
  { ownImages }: Policy,
  registryAnswers: RegistryAnswers | undefined,
): (invocation: Invocation) => BaseKnowledge {
  const described = withOwnImages(ownImages, profileOf);
  const profiles = registryAnswers ? withRegistryAnswers(registryAnswers, described) : described;
  const builtBaseFor = builtBasesAmong(job.bases, workspace, profiles);
  return (invocation) => ({ profiles, registryAnswers, builtBase: builtBaseFor(invocation) });
}
