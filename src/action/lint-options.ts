import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { UserError } from '../messages/user-error';
import { code } from '../messages/wording';
import { locateProject, type DiskProject, relativePath } from '../node/disk-project';
import type { LintOptions } from '../pipeline/options';
import { leavesProject } from '../workspace/paths';
import { pathList } from './input-values';
import type { Inputs } from './inputs';

/** A checkout made without git has no `.git`, and its root is the runner's workspace. */
export function projectOf(inputs: Inputs, workspace: string): DiskProject {
  const cwd = resolve(workspace, inputs['working-directory']);
  if (!existsSync(cwd) || !statSync(cwd).isDirectory()) {
    throw new UserError(`Input \`working-directory\`: ${code(inputs['working-directory'])} is not a folder.`);
  }
  return locateProject(cwd, leavesProject(relativePath(workspace, cwd)) ? cwd : workspace);
}

export function lintOptionsOf(inputs: Inputs, { cwd, root }: DiskProject): LintOptions {
  const paths = (value: string): string[] => pathList(value, (path) => existsSync(resolve(cwd, path)));
  return {
    cwd,
    fallbackRoot: root,
    paths: paths(inputs.paths),
    exclude: paths(inputs.exclude),
    allowEmpty: inputs['allow-empty'],

    failLevel: inputs['fail-level'],
    config: inputs.config,
    preset: inputs.preset,
    select: inputs.select,
    extendSelect: inputs['extend-select'],
    ignore: inputs.ignore,
    directives: inputs.directives,
    plugins: paths(inputs.plugins),

    files: paths(inputs.files),
    overrides: inputs.set.split('\n').flatMap((line) => line.trim() || []),
    targets: inputs.targets,
    services: inputs.services,
    profiles: inputs.profiles,
    variables: inputs.variables,
    varFiles: inputs['var-files'] === '' ? undefined : paths(inputs['var-files']),
    envFiles: inputs['env-files'] === '' ? undefined : paths(inputs['env-files']),
    useEnv: inputs['use-env'],
    standalone: inputs.standalone,
    buildArgs: inputs['build-args'],
    buildTarget: inputs['build-target'],
    context: inputs.context,
    platforms: inputs.platforms,

    online: inputs.online,
    registries: inputs.registries,
    registryMirror: inputs['registry-mirror'],
    image: inputs.image,

    baseline: inputs.baseline,
    failOnStale: inputs['fail-on-stale'],
    since: inputs.since,
  };
}
