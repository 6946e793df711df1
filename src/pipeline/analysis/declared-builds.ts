// Builds with their models, for the rules on build files and for an editor's hover. These models are kept. Those that
// linting a Dockerfile makes are not: they carry every shell script's tree, which would fill the memory of a large run.
import type { Dockerfile } from '../../dockerfile/nodes';
import { parseDockerfile } from '../../dockerfile/parse';
import type { Invocation } from '../../invocations/invocation';
import { settingsOf } from '../../invocations/standalone';
import { buildModel } from '../../model/build-model';
import type { BuildModel } from '../../model/model';
import type { DeclaredBuild } from '../../rules/rule';
import { Memo } from '../../workspace/cache/cached-workspace';
import type { Workspace } from '../../workspace/workspace';
import { makePlan, type Plan } from '../plan/plan';
import { dockerfileKey } from '../plan/project-builds';
import type { LintRun } from '../run';
import { loadDockerfile } from './dockerfile-source';
import { settingsKey } from './shared-models';

const dockerfiles = new Memo<Dockerfile | undefined>();
const models = new Memo<BuildModel | undefined>();

/** If the work throws, the Dockerfile has a finding of its own for that. */
function unlessItThrows<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function dockerfileOf(invocation: Invocation, key: string, workspace: Workspace): Dockerfile | undefined {
  return dockerfiles.get(workspace, { key }, (files) => {
    const loaded = loadDockerfile(invocation, files);
    return loaded.kind === 'text' ? unlessItThrows(() => parseDockerfile(loaded.file)) : undefined;
  });
}

/** Undefined if the Dockerfile is remote, missing, unreadable, a template or excluded. */
export function modelOf(invocation: Invocation, plan: Plan, workspace: Workspace): BuildModel | undefined {
  const key = dockerfileKey(invocation, workspace);
  if (key === undefined || (invocation.dockerfile.kind === 'file' && !plan.isInScope(key))) return undefined;
  return models.get(workspace, { key: `${key}\n${settingsKey(invocation)}` }, (files) => {
    const dockerfile = dockerfileOf(invocation, key, files);
    return dockerfile && unlessItThrows(() => buildModel(dockerfile, settingsOf(invocation)));
  });
}

/** The builds of the one file that a run is about: a Dockerfile's own, or those that a build file has a say in. */
export async function buildsOfFile(run: LintRun): Promise<DeclaredBuild[]> {
  const { workspace } = run;
  const plan = await makePlan(run, { workspace });
  const declared = plan.builds.invocations.filter(({ files }) =>
    files.some((path) => plan.selectedBuildFiles.has(path)),
  );
  const invocations = plan.selectedBuildFiles.size > 0 ? declared : plan.jobs.flatMap((job) => job.invocations);
  return invocations.map((invocation) => ({ invocation, model: () => modelOf(invocation, plan, workspace) }));
}
