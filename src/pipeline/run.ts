import { loadConfiguration } from '../config/configuration';
import type { Configuration } from '../config/settings';
import { UserError } from '../messages/user-error';
import { overlayWorkspace } from '../workspace/overlay';
import { locateProject, type Project, toWorkspacePath } from '../workspace/project';
import type { Workspace } from '../workspace/workspace';
import type { LintOptions } from './options';
import { excludePatternsOf, openDisk, stdinPathOf } from './typed-paths';

/** All that stays the same while one command looks at one or more states of the project. */
export interface Run {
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

export async function openRun(options: LintOptions): Promise<Run> {
  const project = locateProject(options.cwd ?? process.cwd(), options.fallbackRoot);
  const { config, context, baseline, envFiles = [], plugins = [], stdin } = options;
  const typedPaths = options.paths?.length ? options.paths : [stdin === undefined ? '.' : '-'];
  if (typedPaths.includes('')) throw new UserError('A path is empty.');
  const stdinPath = typedPaths.includes('-') ? stdinPathOf(project, options.stdinFilename) : undefined;
  const paths = typedPaths.map((path) =>
    path === '-' && stdinPath !== undefined ? stdinPath : toWorkspacePath(project, path),
  );

  const disk = openDisk(
    project,
    [...typedPaths, config, context, baseline, ...envFiles, ...plugins].filter((path) => typeof path === 'string'),
  );
  const workspace = stdinPath === undefined ? disk : overlayWorkspace(disk, new Map([[stdinPath, stdin ?? '']]));
  const cwd = toWorkspacePath(project, '.');
  const warnings = new Set<string>();
  const warn = (message: string): void => void warnings.add(message);
  const configuration = await loadConfiguration({
    workspace,
    cwd,
    config: options.configLayer ?? (typeof config === 'string' ? toWorkspacePath(project, config) : config),
    flags: options,
    plugins:
      plugins.length === 0
        ? []
        : await (await import('../config/custom/plugins')).loadPlugins(plugins, project, disk, warn),
    warn,
  });
  return {
    options: { ...options, exclude: excludePatternsOf(project, disk, options.exclude ?? []) },
    project,
    workspace,
    cwd,
    paths,
    stdinPath,
    configuration,
    today: new Date().toISOString().slice(0, 10),
    warnings,
  };
}

/** For a second look at the project, which must not restart the user's counter. */
export function withoutProgress(run: Run): Run {
  return { ...run, options: { ...run.options, onProgress: undefined } };
}
