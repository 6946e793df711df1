import { loadConfiguration } from '../config/configuration';
import type { Configuration } from '../config/settings';
import { pathOnceSaved } from '../discovery/saved-path';
import { UserError } from '../messages/user-error';
import { overlayWorkspace } from '../workspace/overlay';
import type { Project } from '../workspace/project';
import type { Workspace } from '../workspace/workspace';
import type { Host } from './host';
import type { LintOptions } from './options';

/** All that stays the same while one command looks at one or more states of the project. */
export interface Run {
  readonly host: Host;
  readonly options: LintOptions;
  readonly project: Project;
  /** The files on disk, with stdin laid over them. */
  readonly workspace: Workspace;
  /** The working directory, as a workspace path. */
  readonly cwd: string;
  /** The files, folders and globs to lint, as workspace paths. */
  readonly paths: readonly string[];
  /** The workspace path that stdin stands in for. */
  readonly stdinPath: string | undefined;
  readonly configuration: Configuration;
  /** `YYYY-MM-DD` in UTC, for `until`. */
  readonly today: string;
  readonly warnings: Set<string>;
}

export async function openRun(host: Host, options: LintOptions): Promise<Run> {
  const project = host.openProject(options);
  const { files: disk, cwd } = project;
  const { config, plugins = [], stdin } = options;
  const typedPaths = options.paths?.length ? options.paths : [stdin === undefined ? '.' : '-'];
  if (typedPaths.includes('')) throw new UserError('A path is empty.');
  const stdinPath = typedPaths.includes('-')
    ? pathOnceSaved(disk, project.toWorkspacePath(options.stdinFilename ?? '-'))
    : undefined;
  const paths = typedPaths.map((path) =>
    path === '-' && stdinPath !== undefined ? stdinPath : project.toWorkspacePath(path),
  );

  const workspace = stdinPath === undefined ? disk : overlayWorkspace(disk, new Map([[stdinPath, stdin ?? '']]));
  const warnings = new Set<string>();
  const warn = (message: string): void => void warnings.add(message);
  const configuration = await loadConfiguration({
    workspace,
    cwd,
    config: options.configLayer ?? (typeof config === 'string' ? project.toWorkspacePath(config) : config),
    flags: options,
    limitTime: host.limitTime,
    plugins:
      plugins.length === 0
        ? []
        : await (await import('../config/custom/plugins')).loadPlugins(plugins, project, disk, warn),
    warn,
  });
  return {
    host,
    options: { ...options, exclude: project.toExcludePatterns(options.exclude ?? []) },
    project,
    workspace,
    cwd,
    paths,
    stdinPath,
    configuration,
    today: host.today(),
    warnings,
  };
}

/** For a second look at the project, which must not restart the user's counter. */
export function withoutProgress(run: Run): Run {
  return { ...run, options: { ...run.options, onProgress: undefined } };
}
