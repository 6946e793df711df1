import { hasBuildsFrom } from '../../baseline/rulesets/lookup';
import type { Settings } from '../../config/settings';
import type { RegistryAnswers } from '../../image/registry/job-answers';
import type { Invocation } from '../../invocations/invocation';
import { UserError } from '../../messages/user-error';
import type { BuildModel } from '../../model/model';
import type { BaseKnowledge } from '../../rules/context';
import { Memo, type ResultId } from '../../workspace/cache/cached-workspace';
import type { Workspace } from '../../workspace/workspace';
import { ignoresBuildFiles } from '../plan/flag-build';
import type { Job } from '../plan/plan';
import type { LintRun } from '../run';
import type { Failure, LintedFile, KeptAndSuppressed } from './analysis';
import { basesOfJob } from './job-bases';
import { type JobOutcome, lintJob } from './lint-job';

export interface LintedJobs {
  /** The Dockerfiles that are files of their own. */
  readonly files: readonly LintedFile[];
  /** Of the inline Dockerfiles, at their places in the Bake and Compose files. */
  readonly inline: readonly KeptAndSuppressed[];
  /** Those that were made just now for declared builds. The rules on build files need them next. */
  readonly models: ReadonlyMap<Invocation, BuildModel>;
  /** For the same rules. */
  readonly bases: ReadonlyMap<Invocation, BaseKnowledge>;
}

/** Leaves the settings as they are, unless the run asks for a real ShellCheck. */
async function chooseShellcheck(
  { host: { runShellcheck }, options: { shellcheck: name, cwd = '.' } }: LintRun,
  jobs: readonly Job[],
  workspace: Workspace,
): Promise<(settings: Settings) => Settings> {
  if (name === undefined) return (settings) => settings;
  if (runShellcheck === undefined) throw new UserError('--shellcheck needs a disk to run a program from.');
  const { consultShellcheck } = await import('../shellcheck/external-shellcheck');
  return consultShellcheck((scripts) => runShellcheck({ name, cwd }, scripts), jobs, workspace);
}

/** Empty, unless the run is online. */
async function registryAnswersFor(
  { options, askRegistries: ask, warnings }: LintRun,
  workspace: Workspace,
  jobs: readonly Job[],
  builds: readonly Invocation[],
): Promise<ReadonlyMap<Job, RegistryAnswers>> {
  if (!options.online) return new Map();
  if (ask === undefined) throw new UserError('--online needs a network.');
  const { consultRegistries } = await import('../online/consult');
  return consultRegistries({ ask, workspace, jobs, builds, warnings });
}

const outcomes = new Memo<JobOutcome>();

interface Task {
  readonly job: Job;
  readonly settings: Settings;
  readonly registryAnswers: RegistryAnswers | undefined;
  readonly id: ResultId;
}

async function tasksFor(
  { configuration, today }: LintRun,
  jobs: readonly Job[],
  answers: ReadonlyMap<Job, RegistryAnswers>,
): Promise<Task[]> {
  const tasks: Task[] = [];
  for (const job of jobs) {
    const settings = await configuration.settingsFor(job.path);
    const registryAnswers = answers.get(job);
    tasks.push({
      job,
      settings,
      registryAnswers,
      id: { key: job.key, given: [settings, today, job, registryAnswers] },
    });
  }
  return tasks;
}

function basesOfTasks(tasks: readonly Task[], workspace: Workspace): Map<Invocation, BaseKnowledge> {
  return new Map(
    tasks.flatMap(({ job, settings, registryAnswers }) => {
      const basesOf = basesOfJob(job, workspace, settings.policy, registryAnswers);
      return job.invocations.map((invocation) => [invocation, basesOf(invocation)] as const);
    }),
  );
}

/** Lets a request to cancel come in, and throws if one has. */
async function checkForCancelling({ host, options: { signal } }: LintRun): Promise<void> {
  if (signal === undefined) return;
  await host.pause();
  signal.throwIfAborted();
}

/** Lints the Dockerfiles. One keeps its earlier findings if its builds, its settings and all that it read are the same. */
export async function lintJobs(
  run: LintRun,
  workspace: Workspace,
  jobs: readonly Job[],
  projectBuilds: readonly Invocation[],
  fail: (failure: Failure) => void,
): Promise<LintedJobs> {
  const tasks = await tasksFor(run, jobs, await registryAnswersFor(run, workspace, jobs, projectBuilds));
  const waiting = new Set(tasks.filter(({ id }) => !outcomes.has(workspace, id)).map(({ job }) => job));
  const withShellcheck = await chooseShellcheck(run, [...waiting], workspace);
  const environment = {
    today: run.today,
    isStandalone: ignoresBuildFiles(run.options),
    infersContexts: !run.options.isExcerpt && hasBuildsFrom(run.ruleset, 'inferred-contexts'),
  };
  const models = new Map<Invocation, BuildModel>();
  let done = 0;

  function lintAnew({ job, settings, registryAnswers }: Task, files: Workspace): JobOutcome {
    const { outcome, builds } = lintJob(job, {
      ...environment,
      registryAnswers,
      workspace: files,
      settings: withShellcheck(settings),
    });
    // The rules on build files make any other model without a registry's answers, and must see all alike.
    for (const { invocation, model } of registryAnswers ? [] : builds)
      if (invocation.kind !== 'dockerfile') models.set(invocation, model);
    return outcome;
  }

  const files: LintedFile[] = [];
  const inline: KeptAndSuppressed[] = [];
  for (const task of tasks) {
    if (waiting.has(task.job)) await checkForCancelling(run);
    const outcome = outcomes.get(workspace, task.id, (recorded) => lintAnew(task, recorded));
    outcome.failures.forEach(fail);
    if (outcome.kind === 'file') files.push(outcome.file);
    else inline.push(outcome.findings);
    if (waiting.has(task.job)) run.options.onProgress?.(++done, waiting.size);
  }
  return { files, inline, models, bases: basesOfTasks(tasks, workspace) };
}
