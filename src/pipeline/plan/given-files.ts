// The lists of Bake and Compose files that the user spells out, with `--file` or in the config.
import type { BuildFile } from '../../discovery/build-files';
import { callOf, toOverrides } from '../../invocations/given-calls';
import { parseOverride } from '../../invocations/overrides';
import type { ToolCall } from '../../invocations/tool-call';
import { UserError } from '../../messages/user-error';
import { code } from '../../messages/wording';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';
import type { LintRun } from '../run';

/** The call that `--file` stands for. Undefined without that flag. */
export function callFromFlags({ options, project, cwd }: LintRun): ToolCall | undefined {
  const { files = [], overrides = [], targets = [] } = options;
  if (files.length === 0) return undefined;
  const paths = files.map((typed) => project.toWorkspacePath(typed));
  return callOf({ folder: cwd, files: paths }, overrides.length + targets.length > 0);
}

export function filesOf({ tool, files }: ToolCall): BuildFile[] {
  return files.map((path) => ({ path, kind: tool }));
}

/** A list that the user wrote and that cannot be followed is misuse, and not a finding. */
export function checkGivenFiles(run: LintRun, workspace: Workspace): void {
  const { options, configuration, project } = run;
  const lists = [{ origin: '--file', files: callFromFlags(run)?.files ?? [] }, ...configuration.fileLists];
  for (const { origin, files } of lists) {
    for (const path of files) {
      const loaded = loadSource(workspace, path);
      if (loaded.kind !== 'text')
        throw new UserError(`${origin}: Cannot read ${project.toDisplayPath(path)}: ${loaded.cause}.`);
    }
  }
  const invalid = toOverrides(options.overrides).find((override) => parseOverride(override) === undefined);
  if (invalid) {
    const key = invalid.value.shape.replace(/=.*/s, '');
    throw new UserError(`--set: ${code(key)} is no override. Write TARGET.KEY=VALUE, as in \`*.args.VERSION=2\`.`);
  }
}
