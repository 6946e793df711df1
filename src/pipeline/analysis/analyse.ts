import { compareText } from '../../messages/compare';
import { simpleCache } from '../../workspace/cache/simple-cache';
import { makePlan, type Snapshot } from '../plan/plan';
import type { LintRun } from '../run';
import type { Analysis, Failure } from './analysis';
import { checkBuildTarget } from './build-target';
import { collectBuildFiles } from './collect-build-files';
import { lintBuildFiles } from './lint-build-files';
import { lintJobs } from './lint-jobs';

/** Finds the files and their builds in one state of the project, and runs the rules on them. */
export async function analyse(run: LintRun, snapshot: Snapshot): Promise<Analysis> {
  // An older revision has other files than the engine, so it gets a cache of its own.
  const workspace = snapshot.isPast ? simpleCache(snapshot.workspace).workspace : snapshot.workspace;
  const plan = await makePlan(run, { ...snapshot, workspace });
  const failures = new Map<string, Failure>();
  const fail = (failure: Failure): unknown => failures.set(`${failure.rule}\n${failure.path}`, failure);

  const jobs = plan.jobs.filter(({ path }) => snapshot.only?.has(path) ?? true);
  const {
    files: dockerfiles,
    inline,
    models,
    bases,
  } = await lintJobs(run, workspace, jobs, plan.builds.invocations, fail);
  if (!snapshot.isPast) checkBuildTarget(run.options, dockerfiles);
  const aboutBuilds = await lintBuildFiles({ run, workspace, plan, models, bases, fail });
  const files = await collectBuildFiles(run, workspace, plan, dockerfiles, {
    kept: [...inline.flatMap(({ kept }) => kept), ...aboutBuilds],
    suppressed: inline.flatMap(({ suppressed }) => suppressed),
  });
  const scanned = plan.jobs.flatMap(({ chosen }) => chosen);
  return {
    files: files.sort((left, right) => compareText(left.source.path, right.source.path)),
    invocationsScanned: scanned.length,
    declaredBuilds: scanned.filter(({ kind }) => kind !== 'dockerfile').length,
    skipped: plan.skipped,
    failures: [...failures.values()],
  };
}
