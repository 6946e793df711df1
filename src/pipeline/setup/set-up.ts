// `--init`: gives a project a baseline, its line in `.gitattributes` and a config. What is there already stays as it is.
import { CONFIG_NAMES } from '../../config/config-files';
import { leavesProject } from '../../workspace/paths';
import { openRun } from '../engine';
import type { Host } from '../host';
import { readBaselineFile } from '../known/baseline-file';
import { acceptFindings, type Accepted } from '../known/baseline-upkeep';
import type { LintOptions } from '../options';
import { makePlan, type Plan } from '../plan/plan';
import type { LintRun } from '../run';
import { type CiSystem, ciSystemsIn } from './ci-systems';
import { attributesWithBaseline, GIT_ATTRIBUTES } from './git-attributes';
import { starterConfig } from './starter-config';

/** Paths are from the working directory. */
export interface Setup {
  /** `accepted` is undefined if the file was there already. */
  readonly baseline: { readonly file: string; readonly accepted: Accepted | undefined };
  /** Undefined if the baseline lies outside the project. */
  readonly attributes: { readonly file: string; readonly isChanged: boolean } | undefined;
  /** `would-change-rules`: a config at the root would take the `hadolint` preset away from some folders. */
  readonly config: { readonly file: string; readonly outcome: 'written' | 'kept' | 'would-change-rules' };
  readonly ciSystems: readonly CiSystem[];
  readonly warnings: readonly string[];
}

async function setUpConfig(run: LintRun, { jobs }: Plan, baselinePath: string): Promise<Setup['config']> {
  const { options, project, workspace, configuration } = run;
  if (options.config) return { file: options.config, outcome: 'kept' };
  const existing = CONFIG_NAMES.dockerlint.find((name) => workspace.list('.').some((entry) => entry.name === name));
  if (existing !== undefined) return { file: project.toDisplayPath(existing), outcome: 'kept' };
  const [path] = CONFIG_NAMES.dockerlint;
  const file = project.toDisplayPath(path);
  const { preset } = await configuration.settingsFor(path);
  for (const job of preset === 'hadolint' ? [] : jobs)
    if ((await configuration.settingsFor(job.path)).preset === 'hadolint')
      return { file, outcome: 'would-change-rules' };
  const baseline = options.baseline && !leavesProject(baselinePath) ? baselinePath : undefined;
  project.writeFile(path, starterConfig({ preset, failLevel: options.failLevel, baseline }));
  return { file, outcome: 'written' };
}

/** Sets up the whole project, from whichever folder it is run. Undefined if there is nothing to lint. */
export async function setUp(host: Host, given: LintOptions): Promise<Setup | undefined> {
  const options = given.paths?.length ? given : { ...given, paths: [host.openProject(given).toDisplayPath('.')] };
  const run = await openRun(host, options);
  const { project, workspace } = run;
  const plan = await makePlan(run, { workspace });
  if (plan.jobs.length + plan.selectedBuildFiles.size === 0) return undefined;

  // All that may be refused is read before anything is written.
  const { path, shownAs, exists } = readBaselineFile(run);
  const isInside = !leavesProject(path);
  const newAttributes = isInside ? attributesWithBaseline(workspace, path) : undefined;
  const accepted = exists ? undefined : await acceptFindings(host, options, {});
  if (newAttributes) project.writeFile(GIT_ATTRIBUTES, newAttributes);
  return {
    baseline: { file: shownAs, accepted },
    attributes: isInside ? { file: project.toDisplayPath(GIT_ATTRIBUTES), isChanged: !!newAttributes } : undefined,
    config: await setUpConfig(run, plan, path),
    ciSystems: ciSystemsIn(workspace),
    warnings: [...new Set([...run.warnings, ...(accepted?.warnings ?? [])])],
  };
}
