import type { Settings } from '../../config/settings';
import type { Invocation } from '../../invocations/invocation';
import { UserError } from '../../messages/user-error';
import type { BuildModel } from '../../model/model';
import type { Finding } from '../../rules/finding';
import type { SourceFile } from '../../source/source-file';
import type { Workspace } from '../../workspace/workspace';
import { ignoresBuildFiles } from '../plan/flag-build';
import type { Job } from '../plan/plan';
import type { Run } from '../run';
import { type Failure, type LintedFile, type SiftedFindings, toLintedFile } from './analysis';
import { exceptionFinding, loadDockerfile, loadFailureFinding, placeInHost } from './dockerfile-source';
import { type DockerfileFindings, lintDockerfile, type LintEnvironment } from './lint-dockerfile';

export interface LintedJobs {
  /** The Dockerfiles that are files of their own. */
  readonly files: readonly LintedFile[];
  /** Of the inline Dockerfiles, at their places in the Bake and Compose files. */
  readonly inline: readonly SiftedFindings[];
  /** Only those of declared builds, since models are large and no others are needed again. */
  readonly models: ReadonlyMap<Invocation, BuildModel>;
}

/** Leaves the settings as they are, unless the run asks for a real ShellCheck. */
async function chooseShellcheck(
  { host: { runShellcheck }, options: { shellcheck: name, cwd = '.' } }: Run,
  jobs: readonly Job[],
  workspace: Workspace,
): Promise<(settings: Settings) => Settings> {
  if (name === undefined) return (settings) => settings;
  if (runShellcheck === undefined) throw new UserError('--shellcheck needs a disk to run a program from.');
  const { consultShellcheck } = await import('../shellcheck/external-shellcheck');
  return consultShellcheck((scripts) => runShellcheck({ name, cwd }, scripts), jobs, workspace);
}

/** One bad file never ends the run: whatever keeps it from being linted becomes its finding. */
function lintJob(job: Job, environment: LintEnvironment): DockerfileFindings & { readonly source: SourceFile } {
  const only = (finding: Finding): ReturnType<typeof lintJob> => ({
    source: finding.file,
    kept: [finding],
    suppressed: [],
    builds: [],
  });
  const loaded = loadDockerfile(job.invocations[0], environment.workspace);
  if (loaded.kind !== 'text') return only(loadFailureFinding(job.path, loaded));
  try {
    return { source: loaded.file, ...lintDockerfile(loaded.file, job, environment) };
  } catch (error) {
    return only(exceptionFinding(loaded.file, error));
  }
}

export async function lintJobs(
  run: Run,
  workspace: Workspace,
  jobs: readonly Job[],
  fail: (failure: Failure) => void,
): Promise<LintedJobs> {
  const files: LintedFile[] = [];
  const inline: SiftedFindings[] = [];
  const models = new Map<Invocation, BuildModel>();
  const isStandalone = ignoresBuildFiles(run.options);
  const withShellcheck = await chooseShellcheck(run, jobs, workspace);

  for (const [done, job] of jobs.entries()) {
    const settings = withShellcheck(await run.configuration.settingsFor(job.path));
    const { source, builds, ...sifted } = lintJob(job, { workspace, settings, today: run.today, isStandalone, fail });
    const { dockerfile, kind } = job.invocations[0];
    if (kind !== 'dockerfile') for (const { invocation, model } of builds) models.set(invocation, model);
    if (dockerfile.kind === 'inline') {
      const place = (finding: Finding): Finding => placeInHost(finding, dockerfile.file, dockerfile.content);
      inline.push({ kept: sifted.kept.map(place), suppressed: sifted.suppressed.map(place) });
    } else {
      const stages = builds[0]?.model.stages.map(({ name }) => name) ?? [];
      const isPartial = job.chosen.length < job.invocations.length;
      files.push(toLintedFile({ kind: 'dockerfile', source, stages, settings, isPartial }, sifted));
    }
    run.options.onProgress?.(done + 1, jobs.length);
  }
  return { files, inline, models };
}
