import { LATEST_RULESET } from '../baseline/rulesets/lookup';
import { loadConfiguration } from '../config/configuration';
import type { Configuration } from '../config/settings';
import { pathOnceSaved } from '../discovery/saved-path';
import type { AskRegistries } from '../image/registry/answer';
import { UserError } from '../messages/user-error';
import type { Project } from '../workspace/project';
import type { Workspace } from '../workspace/workspace';
import type { Host } from './host';
import type { LintOptions } from './options';

/** What the engine starts a run from. */
interface LintRunStart {
  readonly host: Host;
  readonly options: LintOptions;
  readonly project: Project;
  /** The saved files, with stdin and other unsaved texts laid over them. */
  readonly workspace: Workspace;
  /** With the option `online`, if the host has a network. It lasts as long as the engine. */
  readonly askRegistries: AskRegistries | undefined;
}

/** One request to the engine, with all that stays the same while it is answered. */
export interface LintRun extends LintRunStart {
  /** The working directory, as a workspace path. */
  readonly cwd: string;
  /** The files, folders and globs to lint, as workspace paths. */
  readonly paths: readonly string[];
  /** The workspace path that stdin stands in for. */
  readonly stdinPath: string | undefined;
  readonly configuration: Configuration;
  /** The ruleset whose builds it knows. Only the second lint for an older baseline has another than the latest. */
  readonly ruleset: number;
  /** `YYYY-MM-DD` in UTC, for `until`. */
  readonly today: string;
  /** One-line notes that do not change the verdict. */
  readonly warnings: Set<string>;
}

async function openConfiguration(
  { host, options, project, workspace }: LintRunStart,
  warnings: Set<string>,
): Promise<Configuration> {
  const { config, configLayer, plugins = [] } = options;
  const reader = { workspace, warn: (message: string): void => void warnings.add(message) };
  return loadConfiguration({
    ...reader,
    cwd: project.cwd,
    config: configLayer ?? (typeof config === 'string' ? project.toWorkspacePath(config) : config),
    flags: options,
    limitTime: host.limitTime,
    plugins:
      plugins.length === 0
        ? []
        : await (await import('../config/custom/plugins')).loadPlugins(plugins, project, reader),
  });
}

export async function startRun(start: LintRunStart): Promise<LintRun> {
  const { host, options, project } = start;
  const typedPaths = options.paths?.length ? options.paths : [options.stdin === undefined ? '.' : '-'];
  if (typedPaths.includes('')) throw new UserError('A path is empty.');
  const stdinPath = typedPaths.includes('-')
    ? pathOnceSaved(project.files, project.toWorkspacePath(options.stdinFilename ?? '-'))
    : undefined;
  const warnings = new Set<string>();
  const configuration = await openConfiguration(start, warnings);
  return {
    ...start,
    options: { ...options, exclude: project.toExcludePatterns(options.exclude ?? []) },
    cwd: project.cwd,
    paths: typedPaths.map((path) =>
      path === '-' && stdinPath !== undefined ? stdinPath : project.toWorkspacePath(path),
    ),
    stdinPath,
    configuration,
    ruleset: LATEST_RULESET,
    today: host.today(),
    warnings,
  };
}

/** For linting more on the side, such as an older revision. That must not restart the user's progress counter. */
export function withoutProgress(run: LintRun): LintRun {
  return { ...run, options: { ...run.options, onProgress: undefined } };
}
