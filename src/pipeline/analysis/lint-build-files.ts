import type { Settings } from '../../config/settings';
import type { Invocation } from '../../invocations/invocation';
import { causeOf } from '../../messages/user-error';
import type { BuildModel } from '../../model/model';
import type { BaseKnowledge } from '../../rules/context';
import type { Finding } from '../../rules/finding';
import type { DeclaredBuild } from '../../rules/rule';
import { runRuleOnBuilds } from '../../rules/run-rule';
import { LimitError } from '../../source/limits';
import { cached, memoizeLocally } from '../../source/memoize';
import type { Workspace } from '../../workspace/workspace';
import type { Plan } from '../plan/plan';
import type { LintRun } from '../run';
import type { Failure } from './analysis';
import { modelOf } from './declared-builds';

export interface BuildFilesInput {
  readonly run: LintRun;
  readonly workspace: Workspace;
  readonly plan: Plan;
  /** The models that linting the Dockerfiles has made already. */
  readonly models: ReadonlyMap<Invocation, BuildModel>;
  readonly bases: ReadonlyMap<Invocation, BaseKnowledge>;
  readonly fail: (failure: Failure) => void;
}

/** Groups the paths by their settings. A file that the config excludes is left out, unless the user named it. */
async function pathsBySettings(
  { run: { configuration }, plan }: BuildFilesInput,
  paths: readonly string[],
): Promise<Map<Settings, Set<string>>> {
  const groups = new Map<Settings, Set<string>>();
  for (const path of new Set(paths)) {
    if (!plan.selectedBuildFiles.has(path) && (await configuration.isExcluded(path))) continue;
    cached(groups, await configuration.settingsFor(path), () => new Set()).add(path);
  }
  return groups;
}

/**
 * Runs the rules on the files that declare builds. A finding is reported if its file is selected, or if it is about a build
 * whose Dockerfile is: an edit to either side can cause it.
 */
export async function lintBuildFiles(input: BuildFilesInput): Promise<Finding[]> {
  const { workspace, plan, fail } = input;
  const { invocations, chosen, problems, outlines } = plan.builds;
  const selected = plan.selectedBuildFiles;
  const linted = new Set(plan.jobs.flatMap((job) => job.chosen));
  const isConcerned = (invocation: Invocation): boolean =>
    chosen.has(invocation) && (linted.has(invocation) || invocation.files.some((file) => selected.has(file)));
  const concernedFiles = new Set([...selected, ...invocations.filter(isConcerned).flatMap(({ files }) => files)]);
  for (const { at, reachedFrom } of problems)
    if (reachedFrom?.some((file) => selected.has(file))) concernedFiles.add(at.file.path);
  if (concernedFiles.size === 0) return [];

  const modelFor = memoizeLocally(
    (invocation: Invocation) => input.models.get(invocation) ?? modelOf(invocation, plan, workspace),
  );
  const builds = invocations
    .filter(({ files }) => files.some((file) => concernedFiles.has(file)))
    .map((invocation): DeclaredBuild => ({
      invocation,
      model: () => modelFor(invocation),
      bases: input.bases.get(invocation),
    }));
  const shared = { builds, problems, outlines, workspace };
  const reportable = [...concernedFiles, ...builds.flatMap(({ invocation }) => invocation.files)];
  const findings: Finding[] = [];
  // Files with different configs may have other rules on, or give them other options.
  for (const [settings, paths] of await pathsBySettings(input, reportable)) {
    const isWanted = ({ file, invocations: about }: Finding): boolean =>
      paths.has(file.path) && (about.length === 0 ? concernedFiles.has(file.path) : about.some(isConcerned));
    for (const setting of settings.rules.values()) {
      try {
        for (const finding of runRuleOnBuilds(setting, shared).filter(isWanted))
          findings.push({ ...finding, invocations: finding.invocations.filter((each) => chosen.has(each)) });
      } catch (error) {
        // Past a limit, the Dockerfile has a finding of its own.
        if (error instanceof LimitError) continue;
        fail({ rule: setting.rule.id, path: [...paths][0] ?? '.', cause: causeOf(error) });
      }
    }
  }
  return findings;
}
